package org.stringattractors.internal.cli.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Packers;

/** What the rows of --lines hold, and how lines are read. */
@Timeout(300)
class LinesTest {
  @TempDir Path directory;

  private static Cli piped(String input, String command, Object... more) {
    return Cli.runWithInput(input.getBytes(UTF_8), command.split(" "), "-", "--lines", more);
  }

  private static List<Cli> rows(Cli run) {
    return run.out().lines().map(row -> new Cli(run.exit(), row.getBytes(UTF_8), "")).toList();
  }

  private static List<String> wordsAndLengths(Cli run) {
    return rows(run).stream().map(row -> row.field("word") + ":" + row.field("length")).toList();
  }

  /** Expects the same from a file and from a pipe. */
  private void assertReads(byte[] content, String options, String... expected) throws IOException {
    Object[] common = ("--lines --json " + options).split(" ");
    Path file = Files.write(directory.resolve("words"), content);
    assertThat(wordsAndLengths(Cli.run("solve", file, common))).containsExactly(expected);
    assertThat(wordsAndLengths(Cli.runWithInput(content, "solve", "-", common)))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "solve, status size lowerBound positions textCrc32",
    "solve --circular -k 2 --zero-based, size positions k circular",
    "solve --exclude 1 --at-most 2, status lowerBound excluded",
    "verify --positions 2-3 --minimal, valid minimal redundant size",
    "enumerate --minimal --count, count kind",
    "measure, delta z r g chi upperBound linguisticComplexity",
    "measure --exact, gamma b smallestSlp",
    "smallest scheme, kind status size",
    "smallest slp, kind status size",
    "sensitivity --new-symbol, size substitution insertion deletion status"
  })
  void aRowSaysWhatTheCommandSaysOfOneText(String command, String fields) {
    List<String> words = List.of("abab", "mississippi", "0110100110010110", "αβα");
    Cli run = piped(String.join("\n", words), command, "--json");
    List<Cli> rows = rows(run);
    assertThat(rows).extracting(row -> row.field("word")).isEqualTo(words);
    int highest = 0;
    for (Cli row : rows) {
      Cli alone = Cli.run(command.split(" "), "--text", row.field("word"), "--json");
      highest = Math.max(highest, alone.exit());
      for (String field : fields.split(" ", -1)) {
        assertThat(row.field(field)).as(field).isEqualTo(alone.field(field));
      }
    }
    assertThat(run.exit()).isEqualTo(highest);
  }

  @Test
  void plainRowsAreSeparatedByTabs() {
    assertThat(piped("ab\n\nabc\n", "solve --at-most 2").out())
        .isEqualTo("optimal\t2\t2\t1,2\noptimal\t0\t0\t\ninfeasible\t-\t3\t\n");
    assertThat(piped("a\ta\n", "enumerate").out())
        .matches("a\\\\ta\tlength=3\tcount=2\tattractors=(1,2\\|2,3|2,3\\|1,2)\n");
  }

  @Test
  void aWordStaysTextInCsv() {
    assertThat(piped("0101\n=1+1\na\",b\n\n", "enumerate --count --csv").out().lines())
        .containsExactly(
            "word,length,count,stopped,error",
            "\"0101\",4,3,,",
            "\"'=1+1\",4,2,,",
            "\"a\"\",b\",4,1,,",
            "\"\",0,1,,");
  }

  @Test
  void aCutListHasNoCount() {
    List<Cli> rows = rows(piped("ab\nbanana\n", "enumerate --limit 1 --json"));
    assertThat(rows.get(0).field("attractors")).isEqualTo("[[1,2]]");
    assertThat(rows.get(0).number("count")).isEqualTo(1);
    assertThat(rows.get(1).out()).contains("attractors").doesNotContain("count", "],[");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void marksAndLineEndsAreNoSymbols(String encoding) throws IOException {
    byte[] content = "\ufeffab\r\n\r\nαβ\rc😀\nd".getBytes(Charset.forName(encoding));
    assertReads(content, "", "ab:2", ":0", "αβ:2", "c😀:2", "d:1");
  }

  @Test
  void theOptionsSayWhatASymbolIs() throws IOException {
    assertReads("ab\rαβ\r\n".getBytes(UTF_8), "", "ab:2", "αβ:2");
    assertReads("a\rα\r\n".getBytes(UTF_8), "--input bytes", "a\rα:4");
    assertReads("café\n".getBytes(ISO_8859_1), "", "caf\\xe9:4");
    assertReads("café\n".getBytes(ISO_8859_1), "--encoding windows-1252", "café:4");
    assertReads("10 2\n3\n".getBytes(UTF_8), "--input ints", "10 2:2", "3:1");
    piped("1 2\n3 4\n", "solve").assertRefused("--input ints");
    piped(">a\nACGT\n", "solve").assertRefused("FASTA");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "zst", "bz2", "zip", "tar"})
  void packedInputIsUnpacked(String format) throws IOException {
    byte[] words = "01\nαβ\n".getBytes(UTF_8);
    boolean isStream = Packers.STREAMS.contains(format);
    assertReads(
        isStream ? Packers.pack(format, words) : Packers.archive(format, words, "words.txt"),
        "",
        "01:2",
        "αβ:2");
  }

  @Test
  void wordsWithTheirPositionsAreNotTakenForATable() {
    for (String word : List.of("0101", "ACAC")) {
      assertThat(rows(piped(word + "\t2,3\n" + word + "\t1\n", "verify --json")))
          .extracting(row -> row.field("valid"))
          .containsExactly("true", "false");
    }
  }

  @Test
  void aBadLineGetsARowAndTheRunGoesOn() {
    byte[] input = ("é\n".repeat(12) + "ab\t1,2\nab\t3\nab\nab\t1\n").getBytes(ISO_8859_1);
    Cli run = Cli.runWithInput(input, "verify", "-", "--lines", "--input", "text", "--json");
    List<Cli> rows = rows(run);
    assertThat(rows).hasSize(16);
    assertThat(rows.get(0).field("error")).startsWith("line 1: ").contains("UTF-8");
    assertThat(rows.get(12).field("valid")).isEqualTo("true");
    assertThat(rows.get(13).field("error")).startsWith("line 14: ").contains("out of range");
    assertThat(rows.get(14).field("error")).contains("tab");
    assertThat(rows.get(15).field("valid")).isEqualTo("false");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(11).contains("14 lines in all");
  }

  @ParameterizedTest
  @CsvSource({
    "solve --sharp, -k",
    "solve --backend none-such, none-such",
    "solve --include x, --include",
    "solve --csv --json, not both",
    "enumerate -k 0, k",
    "verify --positions x, --positions",
    "verify --positions-file f, --positions-file",
    "sensitivity --acgt --new-symbol, DNA"
  })
  void badOptionsAreRefusedOnce(String command, String cause) {
    piped("ab\nba\n", command).assertRefused(cause);
  }

  @Test
  void anEarlierOutputIsReplacedOnlyByAnswers() throws IOException {
    Path result = Files.writeString(directory.resolve("result"), "earlier");
    byte[] packed = Packers.pack("gz", "ab\n".repeat(500_000).getBytes(UTF_8));
    Path cut = Files.write(directory.resolve("cut"), Arrays.copyOf(packed, packed.length - 4));
    Cli.run("solve", cut, "--lines", "-o", result).assertRefused("truncated");
    Cli.run("solve", directory.resolve("missing"), "--lines", "--csv").assertRefused("missing");
    Cli.run("solve", result, "--lines", "-o", result).assertRefused("also the input");
    piped("x\n", "solve --input ints", "-o", result).assertRefused("line 1");
    assertThat(result).hasContent("earlier");
    assertThat(piped("a\n", "solve", "-o", result).exit()).isZero();
    assertThat(result).hasContent("optimal\t1\t1\t1");
  }

  @Test
  void allWordsComeInOrder() {
    Object[] all = {"generate", "word", "all", "--length"};
    assertThat(Cli.run(all, 2, "--alphabet", "βα").out()).isEqualTo("ββ\nβα\nαβ\nαα\n");
    assertThat(Cli.run(all, 0).out()).isEqualTo("\n");
    assertThat(Cli.run(all, 5, "--alphabet", 3).out().lines().toList())
        .hasSize(243)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(Cli.run(all, 2, "--alphabet", 100).out()).startsWith("0 0\n").endsWith("\n99 99\n");
    Cli.run(all, 1_000_000_000).assertRefused("limit");
    Cli.run(all, 1_000_000_000, "--alphabet", 1).assertRefused("at most");
  }
}
