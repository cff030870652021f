package org.stringattractors.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Packers.pack;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.TextFiles;
import org.stringattractors.problem.ReadOptions;
import org.stringattractors.problem.TextFile;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Launched;
import org.stringattractors.testing.Outside;
import org.stringattractors.testing.Packers;

/** The commands on packed files and collections, and their positions by record. */
class RealFilesTest {
  private static final String FASTA = ">chr1 first\nGATTACA\n>empty\n>2\nTTACAGG\n";

  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private Path packed(String name, String format, String text) throws IOException {
    return Files.write(
        directory.resolve(name), pack(format, text.getBytes(StandardCharsets.UTF_8)));
  }

  private String tool(Object... words) throws Exception {
    ProcessBuilder command = new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList());
    Cli run = Launched.start(command.directory(directory.toFile()), directory).outcome();
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "zst", "bz2", "zip", "tar"})
  void everyInputIsUnpacked(String format) throws IOException {
    Path input = packed("in.fa." + format, format, FASTA);
    Cli solved = Cli.run("solve", input, "--json");
    assertThat(solved.number("length")).isEqualTo(14);
    assertThat(solved.err()).isEmpty();
    assertThat(
            Cli.runWithInput(Files.readAllBytes(input), "solve", "-", "--input=fasta", "--json")
                .number("length"))
        .isEqualTo(14);
    assertThat(
            Cli.run("verify", input, "--positions-file", packed("p", format, solved.out())).exit())
        .isZero();
    assertThat(Cli.run("solve", input, "--no-unpack", "-k", 1, "--json").number("length"))
        .isEqualTo((int) Files.size(input));
    assertThat(
            Cli.run("generate", "gadget", "plain", "--cover", packed("c", format, "1 2 3\n3 4\n"))
                .exit())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"gz, gzip", "xz, xz", "zst, zstd", "bz2, bzip2"})
  void anOutputIsPackedAsItsNameSaysAndTheToolsFilesAreRead(String format, String program)
      throws Exception {
    Outside.program(program);
    Cli.run("solve", "--text", "banana", "-o", directory.resolve("out." + format));
    assertThat(tool(program, "-dc", "out." + format)).startsWith("size 3");
    tool(program, file("in.fa", FASTA));
    assertThat(Cli.run("solve", directory.resolve("in.fa." + format), "--json").number("length"))
        .isEqualTo(14);
  }

  @ParameterizedTest
  @ValueSource(strings = {".zip", ".BGZ", ".tar", ".tar.gz", ".7z"})
  void anOutputThatCannotBePackedAsItsNameSaysIsRefused(String ending) {
    Path out = directory.resolve("out" + ending);
    Cli.run("solve", "--text", "banana", "-o", out).assertRefused("does not pack as " + ending);
    Cli.run("solve", "--text", "banana", "--bed", out).assertRefused("does not pack as " + ending);
    assertThat(out).doesNotExist();
  }

  @Test
  void aTarOfSeveralFilesIsNoSetCover() throws IOException {
    byte[] sets = "a b c\n".getBytes(StandardCharsets.UTF_8);
    Path tar = Files.write(directory.resolve("c.tar"), Packers.archive("tar", sets, "a", "b"));
    Cli.run("generate", "gadget", "plain", "--cover", tar).assertRefused("tar of several files");
  }

  @Test
  void bedGoesToStandardOutputIfTheResultDoesNot() throws IOException {
    Path input = file("in.fa", ">a\nAC\n");
    assertThat(Cli.run("solve", input, "--bed", "-", "-o", directory.resolve("result")).out())
        .isEqualTo("a\t0\t1\na\t1\t2\n");
    Cli.run("solve", input, "--bed", "-").assertRefused("give -o FILE");
  }

  @Test
  void zstdWithItsLongestWindowIsRead() throws Exception {
    file("in", FASTA);
    tool("sh", "-c", "cat in | " + Outside.program("zstd") + " --long=31 >in.fa.zst");
    assertThat(Cli.run("solve", directory.resolve("in.fa.zst"), "--json").number("length"))
        .isEqualTo(14);
  }

  @ParameterizedTest
  @CsvSource({"in.fa.xz, xz, --no-unpack", "in.fa.xz, xz, --quiet", "in.fq.gz, gz, --input=bytes"})
  void theHashOfACertificateOrModelChoosesTheReading(String name, String format, String option)
      throws IOException {
    Path input = packed(name, format, FASTA);
    Path proof = directory.resolve("proof.zst");
    Path model = directory.resolve("model.hgr.bz2");
    Cli solved = Cli.run("solve", input, option, "--certificate", proof, "--json");
    assertThat(Cli.run("check", input, "--certificate", proof).out())
        .contains("minimum is " + solved.number("size"));
    assertThat(
            Cli.run("check", packed("other" + name, format, FASTA + "A"), "--certificate", proof)
                .exit())
        .isNotZero();
    Cli.run("export", input, option, "-o", model);
    Path answer = file("answer", "v " + solved.field("positions").replaceAll("\\D", " "));
    if (solved.field("input").equals("bytes")) {
      Cli decoded = Cli.run("decode", input, "--model-file", model, "--solution", answer, "--json");
      assertThat(decoded.number("size")).isEqualTo(solved.number("size"));
      assertThat(decoded.err()).contains("since that is the text that");
    }
  }

  @Test
  void aProofAboutPackedBytesIsNotTakenForOneAboutTheirContent() throws IOException {
    Path input = packed("in.xz", "xz", "banana");
    Path proof = directory.resolve("proof");
    Cli.run("solve", input, "--no-unpack", "--certificate", proof);
    Object[] check = {"check", input, "--certificate", proof};
    assertThat(Cli.run((Object) check).out()).startsWith("accepted").doesNotContain("γ");
    assertThat(Cli.run(check, "--exactly").exit()).isEqualTo(1);
    assertThat(Cli.run(check, "--exactly", "--no-unpack").out()).contains("so γ = ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "approx"})
  void bedNamesEachPositionAndIsReadBack(String command) throws Exception {
    Path input = file("in.fa", FASTA);
    Path bed = directory.resolve("out.bed");
    Cli run = Cli.run(command, input, "--bed", bed, "--json");
    int[] positions =
        Arrays.stream(run.field("positions").substring(1).split("\\D"))
            .mapToInt(Integer::parseInt)
            .toArray();
    assertThat(Files.readAllLines(bed))
        .isEqualTo(
            Arrays.stream(positions)
                .mapToObj(
                    p -> p <= 7 ? "chr1\t" + (p - 1) + "\t" + p : "2\t" + (p - 8) + "\t" + (p - 7))
                .toList());
    assertThat(
            Cli.runWithInput(
                    Files.readAllBytes(bed), "verify", input, "--positions-file", "-", "--json")
                .number("size"))
        .isEqualTo(positions.length);
    String bases =
        tool(
            Outside.program("bedtools"),
            "getfasta",
            "-fi",
            file("plain.fa", FASTA.replace(">empty\n", "")),
            "-bed",
            bed,
            "-tab");
    assertThat(bases.lines().map(line -> line.charAt(line.length() - 1)))
        .isEqualTo(Arrays.stream(positions).mapToObj(p -> "GATTACATTACAGG".charAt(p - 1)).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2\t0\t7\nchr1\t0\t3\tx\t0\t+\n",
        "track name=a\n#c\nchr1 0 3\n2 0 7",
        "\ufeffchrom,start,end\r\n\"chr1\",0,3\r\n\r\n2,0,7\r\n"
      })
  void bedAsOtherToolsWriteItGivesEveryPositionOfItsIntervals(String bed) throws IOException {
    TextFile text =
        TextFiles.read(file("in.fa", FASTA), ReadOptions.defaults().withConcatenation(true));
    assertThat(text.readPositions(file("p", bed), notice -> {}))
        .containsExactly(0, 1, 2, 7, 8, 9, 10, 11, 12, 13);
  }

  @Test
  void faultsNameTheRecord() throws IOException {
    Path input = file("in.fa", FASTA);
    Cli.run("verify", input, "--positions-file", file("a", "chr1\t7\t8\n"))
        .assertRefused("outside record 'chr1', of length 7");
    Cli.run("verify", input, "--positions-file", file("b", "chr9\t1\t2\n"))
        .assertRefused("no record 'chr9'");
    Cli.run("verify", input, "--positions-file", file("c", "chrom,pos\nchr1,2\n"))
        .assertRefused("as BED");
    Cli.run("solve", file("twice.fa", ">a 1\nA\n>a 2\nC\n"), "--bed", directory.resolve("x"))
        .assertRefused("several are called 'a'");
    Cli.run("solve", input, "--bed", input).assertRefused("also the input");
    Object[] verify = {"verify", file("g.fa", ">a\nAA\n>b\nAC\n"), "--positions", 1};
    assertThat(Cli.run((Object) verify).out())
        .contains("\"C\" (position 4, length 1; record 'b', offset 2)");
    assertThat(Cli.run(verify, "--json").field("witness"))
        .endsWith("\"record\":\"b\",\"offset\":2}");
  }

  @Test
  void thePageListsTheRecordsAndTheirNamesStayText() throws IOException {
    Path input = file("in.fa", "><img/src=x>\u001b[1m\nAC\n>b\nCG\n");
    Path page = directory.resolve("page.html");
    Cli run = Cli.run("verify", input, "--positions", "2,4", "--html", page);
    assertThat(run.out()).contains("<img/src=x>\\x1b[1m");
    assertThat(page)
        .content()
        .doesNotContain("<img", "\u001b")
        .contains("<tr><td>&lt;img/src=x&gt;\\x1b[1m<td>2<td>1<td>2", "<tr><td>b<td>2<td>1<td>2");
  }

  @Test
  void aColumnGoesToIntsOrElseToThePositionsAndIntoTheCertificate() throws IOException {
    Path table = file("table.csv", "0,1\n1,2\n2,1\n");
    Path proof = directory.resolve("proof");
    assertThat(
            Cli.run("solve", table, "--column", 2, "--certificate", proof, "--json")
                .number("length"))
        .isEqualTo(3);
    assertThat(Cli.run("check", table, "--certificate", proof).out()).contains("minimum is 2");
    assertThat(Cli.run("verify", "--text", "ab", "--positions-file", table, "--column", 2).exit())
        .isZero();
    Cli.run("solve", file("in.fa", FASTA), "--column", 2).assertRefused("--column applies");
  }

  @Test
  void theLibraryReadsAsTheCommandsDo() throws IOException {
    TextFile read = TextFiles.read(packed("in.fa.xz", "xz", "Title\n" + FASTA));
    assertThat(read.text().recordCount()).isEqualTo(3);
    assertThat(read.recordNames()).containsExactly("chr1", "empty", "2");
    assertThat(read.notices()).singleElement().asString().contains("skipped");
    ByteArrayOutputStream bed = new ByteArrayOutputStream();
    read.writeBed(new int[] {6, 7}, bed);
    assertThat(bed.toString(StandardCharsets.UTF_8)).isEqualTo("chr1\t6\t7\n2\t0\t1\n");
    assertThat(
            TextFiles.read(file("t", "0 5\n1 6\n"), ReadOptions.defaults().withColumn(2))
                .text()
                .toArray())
        .containsExactly(5, 6);
  }

  @Test
  void anAlignmentKeepsItsOwnCoordinates() throws IOException {
    Path input = file("in", ">a\n--A-C\n>b\n.G--\n");
    Path bed = directory.resolve("out.bed");
    Path page = directory.resolve("page.html");
    assertThat(Cli.run("solve", input, "--bed", bed, "--html", page, "--json").number("length"))
        .isEqualTo(3);
    assertThat(bed).hasContent("a\t2\t3\na\t4\t5\nb\t1\t2\n");
    assertThat(page).content().contains("<tr><td>a<td>2<td>2<td>3, 5");
    Object[] verify = {
      "verify", input, "--positions-file", file("p", "a\t0\t4\na\t5\t5\nb\t0\t4\n")
    };
    assertThat(Cli.run((Object) verify).out())
        .contains("(position 2, length 1; record 'a', offset 5)");
    assertThat(Cli.run(verify, "--json").field("witness")).endsWith("\"offset\":5}");
    assertThat(Cli.run(verify, "--keep-gaps", "--json").number("size")).isEqualTo(8);
    assertThat(TextFiles.read(input, ReadOptions.defaults().withGaps(true)).text().length())
        .isEqualTo(9);
    assertThat(Cli.run("occurrences", input, "--positions", "1,2,3", "--pattern", "a-c").out())
        .isEqualTo("1\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "approx",
        "measure",
        "enumerate",
        "verify --positions=1",
        "convert --to=slp",
        "pack"
      })
  void everyCommandReadsAPipeAsItReadsAFile(String command) {
    Object[] words = {command.split(" "), "-", "--json"};
    assertThat(Cli.runWithInput(FASTA.getBytes(StandardCharsets.UTF_8), words).number("length"))
        .isEqualTo(14);
    assertThat(Cli.runWithInput("aβa\n".getBytes(StandardCharsets.UTF_8), words).number("length"))
        .isEqualTo(3);
    Cli.runWithInput("ab\nba\n".getBytes(StandardCharsets.UTF_8), words)
        .assertRefused("--input lines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pack", "convert --to=parse"})
  void gapsAreNotLeftOutOfAStoredTextUnasked(String command) throws IOException {
    Path stored = directory.resolve("stored");
    Object[] store = {command.split(" "), file("in", ">a\nA-C\n>b\nG\n"), "-o", stored};
    Cli.run((Object) store).assertRefused("has gaps", "--keep-gaps");
    Map.of(
            "--keep-gaps", "A-C\nG",
            "--input=fasta", "AC\nG",
            "--input=lines", ">a\nA-C\n>b\nG",
            "--input=bytes", ">a\nA-C\n>b\nG\n")
        .forEach(
            (option, restored) -> {
              assertThat(Cli.run(store, option).exit()).isZero();
              assertThat(Cli.run("extract", stored).out()).isEqualTo(restored);
            });
  }

  @Test
  void theSharedFaultsOfReadingGiveTheirExpectedSizes() throws IOException {
    Path faults = Outside.data("faults").resolve("reading");
    List<String> rows = Files.readAllLines(faults.resolve("expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    SoftAssertions all = new SoftAssertions();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      String[] command = cells[0].split(" < ");
      byte[] piped =
          command.length > 1 ? Files.readAllBytes(faults.resolve(command[1])) : new byte[0];
      Cli run = Cli.runWithInput(piped, inDirectory(faults, command[0]), "--json");
      String outcome =
          run.exit() == 0 ? run.field("size") : run.exit() == 2 ? "refused" : run.err();
      all.assertThat(outcome).as(row + " " + run.err()).isIn(List.of(cells[1].split(" or ")));
    }
    all.assertAll();
  }

  private static Object[] inDirectory(Path files, String command) {
    return Arrays.stream(command.split(" "))
        .map(word -> Files.exists(files.resolve(word)) ? files.resolve(word) : word)
        .toArray();
  }

  @Test
  void theSharedFaultsGiveTheirExpectedResults() throws IOException {
    Path faults = Outside.data("faults");
    List<String> rows = Files.readAllLines(faults.resolve("expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Cli run = Cli.run(inDirectory(faults, cells[0]), "--json");
      String[] expected = cells[2].split("=", 2);
      assertThat(run.exit()).as(row + run.err()).isEqualTo(Integer.parseInt(cells[1]));
      if (expected[0].equals("says")) {
        assertThat(run.err().replaceAll("\\S*faults/\\S*", "")).as(row).contains(expected[1]);
      } else {
        assertThat(run.field(expected[0])).as(row).isEqualTo(expected[1]);
      }
    }
  }
}
