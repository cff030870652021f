package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.testing.Cli;

class NativeCommandsTest {
  private static final String PAPER = "CDABCCDABCCA";

  private static Cli run(String line) {
    return Cli.run((Object[]) line.split(" "));
  }

  @Test
  void verifyListsRedundantPositions() {
    Cli minimal = run("verify --text " + PAPER + " --positions 4,7,11,12 --minimal --json");
    assertThat(minimal.exit()).isZero();
    assertThat(minimal.field("minimal")).isEqualTo("true");
    Cli wasteful = run("verify --text aab --positions 1,2,3 --minimal --json");
    assertThat(wasteful.exit()).isEqualTo(1);
    assertThat(wasteful.field("valid")).isEqualTo("true");
    assertThat(wasteful.field("redundant")).isEqualTo("[1,2]");
    assertThat(run("verify --text aab --positions 1,2,3 --minimal").out())
        .contains("not minimal", "1,2");
  }

  @Test
  void lowMemoryPrintsTheSame(@TempDir Path directory) throws IOException {
    Path fasta = Files.writeString(directory.resolve("x.fa"), ">a\nACGT\nac\n>empty\n>b\nGTT\n");
    for (String list : List.of("1 2 3 4 5 8", "1 2 3")) {
      Path positions = Files.writeString(directory.resolve("positions"), list);
      Cli plain = Cli.run("verify", fasta, "--positions-file", positions, "--json");
      Cli compact =
          Cli.run("verify", fasta, "--positions-file", positions, "--json", "--low-memory");
      assertThat(compact.number("records")).isEqualTo(3);
      assertThat(compact.out()).isEqualTo(plain.out());
      assertThat(compact.exit()).isEqualTo(plain.exit());
    }
  }

  @Test
  void approxPrintsItsGuarantee() {
    Cli greedy = run("approx --text " + PAPER + " --json");
    assertThat(greedy.exit()).isZero();
    assertThat(greedy.field("method")).isEqualTo("greedy");
    assertThat(greedy.number("lowerBound")).isEqualTo(4);
    assertThat(run("approx --text mississippi -k 2 --method minimal").out())
        .contains("at most 2 times the minimum");
    assertThat(run("approx --text aab --positions 1,2,3 --json").field("positions"))
        .isEqualTo("[1,3]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz77", "bwt", "grammar", "cdawg"})
  void approxRunsCompressors(String method) {
    Cli result = run("approx --text " + PAPER + " --json --method " + method);
    assertThat(result.field("method")).isEqualTo(method);
    assertThat(result.number("lowerBound")).isEqualTo(4);
    assertThat(run("verify --text " + PAPER + " --positions " + result.field("positions")).exit())
        .isZero();
  }

  @Test
  void enumerateListsAndCounts() {
    assertThat(run("enumerate --text aab").out().lines()).containsExactlyInAnyOrder("1,3", "2,3");
    assertThat(run("enumerate --text ab --json --zero-based").field("positions"))
        .isEqualTo("[0,1]");
    assertThat(run("enumerate --text mississippi --minimal --limit 4").out()).hasLineCount(4);
    assertThat(run("enumerate --text mississippi --minimal --count").out()).isEqualTo("21\n");
    assertThat(run("enumerate --text " + PAPER + " --minimum --count --json").number("count"))
        .isEqualTo(16);
  }

  @Test
  void occurrencesTakeAPatternOrARange() {
    String command = "occurrences --text " + PAPER + " --positions 4,7,11,12 ";
    assertThat(run(command + "--pattern BCC").out()).isEqualTo("4\n9\n");
    assertThat(run(command + "--range 1:2 --json").field("occurrences")).isEqualTo("[6]");
    assertThat(run(command + "--range 12:1 --circular").out()).isEqualTo("12\n");
    assertThat(run(command + "--pattern BCC --limit 1").out()).hasLineCount(1);
    assertThat(run(command + "--pattern X --json").number("count")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "verify --text ab --positions 1 --minimal --low-memory, --low-memory",
    "verify --text ab --low-memory, --positions",
    "approx --text ab --positions 1, not an attractor",
    "approx --text ab --positions 1 --method greedy, --method minimal",
    "enumerate --text ab --minimal --minimum, not both",
    "enumerate --text ab --count --limit 1, --limit",
    "enumerate --text ab --limit -1, at least 0",
    "occurrences --text ab --positions 1, --pattern",
    "occurrences --text ab --positions 1 --pattern=, at least one symbol",
    "occurrences --text ab --positions 1 --range 2:1, ends before",
    "occurrences --text ab --positions 1 --range 1:3, out of range",
    "occurrences --text ab --positions 1 --range 1-2, I:J"
  })
  void badRequestsAreRefused(String line, String cause) {
    run(line).assertRefused(cause);
  }

  @Test
  void aStoppedEnumerationSaysSoAndPrintsNoCount() {
    Object[] stopped = {"enumerate", "--text", "mississippi", "--time-limit", 0};
    Cli count = Cli.run(stopped, "--count");
    assertThat(count.exit()).isEqualTo(3);
    assertThat(count.out()).isEmpty();
    assertThat(count.err()).contains("at the time limit", "no count");
    Cli json = Cli.run(stopped, "--count", "--minimal", "--json");
    assertThat(json.field("stopped")).isEqualTo("time-limit");
    assertThat(json.out()).doesNotContain("count");
    Cli list = Cli.run(stopped);
    assertThat(list.exit()).isEqualTo(3);
    assertThat(list.err()).contains("incomplete");
    assertThat(Cli.run("enumerate", "--text", "banana", "--count", "--time-limit", 600).out())
        .isEqualTo("6\n");
  }
}
