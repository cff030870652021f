package org.stringattractors.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.TextFiles;
import org.stringattractors.problem.ReadOptions;
import org.stringattractors.problem.TextFile;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.HardCases;

/** Several inputs, samples and masks. */
class GenomeCommandsTest {
  @TempDir Path directory;

  private Path file(String name, String content) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    return Files.writeString(file, content);
  }

  private Object[] namesakes() throws IOException {
    return new Object[] {
      file("x/contigs.fa", ">c1\nAA\n>c2\nCC\n"), file("y/contigs.fa", ">c1\n--G\n")
    };
  }

  @Test
  void recordsOfOneNameStayApartInBed() throws IOException {
    Object[] files = namesakes();
    Path bed = directory.resolve("out.bed");
    Cli solved = Cli.run("solve", files, "--include", "1,3", "--bed", bed, "--json");
    assertThat(solved.field("positions")).isEqualTo("[1,3,5]");
    assertThat(bed).hasContent("x/contigs#c1\t0\t1\nx/contigs#c2\t0\t1\ny/contigs#c1\t2\t3\n");
    assertThat(Cli.run("verify", files[1], files[0], "--positions-file", bed).exit()).isZero();
    assertThat(Cli.run("approx", files, "--json").number("size")).isEqualTo(3);

    Path plain = file("plain.bed", "c2\t0\t1\n");
    assertThat(Cli.run("solve", files, "--exclude-file", plain, "--json").field("excluded"))
        .isEqualTo("[3]");
    Cli.run("solve", files, "--exclude-file", file("vague.bed", "c1\t0\t1\n"))
        .assertRefused("several records called 'c1'", "'x/contigs#c1'");
  }

  @Test
  void namesThatDifferAreKeptAndFormatsMayBeMixed() throws IOException {
    List<Path> files = List.of(file("a.fa", ">p\nAC\n"), file("b.gfa", "S\t1\tGG\nP\tq\t1-\t*\n"));
    TextFile all = TextFiles.readAll(files, ReadOptions.defaults());
    assertThat(all.recordNames()).containsExactly("p", "q");
    assertThat(all.sampleNames()).containsExactly("a", "b");
    assertThat(all.text()).isEqualTo(TextFiles.read(file("c.fa", ">p\nAC\n>q\nCC\n")).text());
    assertThat(all.readPositions(file("m.bed", "b#q\t1\t2\n"), notice -> {})).containsExactly(3);
    assertThat(TextFiles.readAll(files, ReadOptions.defaults().withConcatenation(true)).text())
        .isEqualTo(TextFiles.read(file("d.fa", ">p\nACCC\n")).text());
  }

  @Test
  void aStoredFileSaysHowSeveralInputsWereRead() throws IOException {
    Object[] files = namesakes();
    Path proof = directory.resolve("proof");
    Path result = directory.resolve("result.json");
    Cli.run("solve", files, "--keep-gaps", "--certificate", proof, "--json", "-o", result);
    assertThat(Cli.run("check", files, "--certificate", proof).out()).startsWith("accepted");
    assertThat(Cli.run("check", files, "--certificate", proof, "--exactly").exit()).isEqualTo(1);
    assertThat(Cli.run("check", files[0], "--certificate", proof).exit()).isEqualTo(1);
    assertThat(Cli.run("verify", files, "--positions-file", result).exit()).isZero();
  }

  @Test
  void whatIsNoCollectionIsRefused() throws IOException {
    Object[] files = namesakes();
    Cli.run("solve", files, files[0]).assertRefused("is given twice");
    Cli.run("solve", files, file("README", "Two strains.\nBoth are small.\n"))
        .assertRefused("holds sequences", "README holds text");
    Cli.run("solve", files, file("t.tree", "r a x\n")).assertRefused("is a tree");
    Cli.run("solve", files, "--lines").assertRefused("--lines");
    Cli.run("solve", files, "--bed", files[1]).assertRefused("also the input");
    Cli.run("profile", files, "--over", "samples", "--concatenate").assertRefused("--concatenate");
    Cli.run("profile", files, "--over", "samples", "--to", 3).assertRefused("samples is 2");
  }

  @Test
  void samplesAreNamedInEveryOutputAndStayText() throws IOException {
    Path genomes = file("all.fa", ">a#1\nAA\n>=<b>#1\nCG\n>a#2\nTT\n");
    Path page = directory.resolve("page.html");
    Object[] profile = {"profile", genomes, "--over", "samples"};
    assertThat(Cli.run(profile, "--html", page).out())
        .isEqualTo("samples  minimum  name\n1              2  a\n2              4  =<b>\n");
    assertThat(page).content().contains("=&lt;b&gt;</text>", "=&lt;b&gt;</td>");
    assertThat(Cli.run(profile, "--csv").out())
        .isEqualTo("at,status,size,lowerBound,name\n1,optimal,2,2,a\n2,optimal,4,4,'=<b>\n");
    assertThat(Cli.run("profile", namesakes(), "--over", "samples", "--json").field("points"))
        .contains("\"size\":2,\"lowerBound\":2,\"name\":\"x/contigs\"");
  }

  @Test
  void listsAndFilesTakeRanges() throws IOException {
    Object[] solve = {"solve", "--text", "a".repeat(300), "--json"};
    assertThat(Cli.run(solve, "--exclude", "5,100-102", "--exclude", "1-2").field("excluded"))
        .isEqualTo("[1,2,5,100,101,102]");
    Path ranges = file("ranges", "# kept\n0-1\n299\n");
    assertThat(
            Cli.run(solve, "--include-file", ranges, "--include", 7, "--zero-based")
                .field("positions"))
        .isEqualTo("[0,1,7,299]");
    Cli.run(solve, "--exclude", "9-5").assertRefused("ends before it starts");
    Cli.run(solve, "--exclude", "5-301").assertRefused("301 is out of range");
    Cli.run(solve, "--exclude", "1,000-2,000").assertRefused("plain digits");
    Cli.run(solve, "--exclude-file", ranges, "--lines").assertRefused("--lines");
  }

  @Test
  void aLargeMaskIsWrittenAsRangesAndStillBindsACheckpoint() throws IOException {
    Path text = file("twice.txt", HardCases.randomText(1500, 4, 1).repeat(2));
    Path checkpoint = directory.resolve("best.json");
    Object[] solve = {"solve", text, "-k", 2, "--checkpoint", checkpoint, "--exclude"};
    Cli first = Cli.run(solve, "1-1200,1300", "--json");
    assertThat(first.field("excludedRanges")).isEqualTo("[[1,1200],[1300,1300]]");
    assertThat(first.out()).doesNotContain("\"excluded\"");
    Cli again = Cli.run(solve, "1-1200,1300");
    assertThat(again.err()).contains("going on from");
    assertThat(again.out()).endsWith("excluded: 1-1200,1300\n");
    Cli.run(solve, "1-1200").assertRefused("another --include or --exclude");
    Cli.run(solve, "1").assertRefused("another --include or --exclude");
  }

  @Test
  void aMaskOverEveryOccurrenceHasAWitness() throws IOException {
    Path mask = file("mask.bed", "y/contigs#c1\t0\t3\n");
    Cli result = Cli.run("solve", namesakes(), "--exclude-file", mask);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out()).contains("infeasible", "\"G\"", "record 'y/contigs#c1', offset 3");
  }
}
