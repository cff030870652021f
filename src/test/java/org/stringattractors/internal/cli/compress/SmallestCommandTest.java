package org.stringattractors.internal.cli.compress;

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

class SmallestCommandTest {
  private static final String FIBONACCI = "abaababaabaab";
  private static final String IRREGULAR = "abbabaaabbbabbaababbbbaaabaabbab";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"scheme, 4", "slp, 7"})
  void itPrintsTheSizeAndWritesAFileThatExtractReads(String kind, int size) {
    Path file = directory.resolve("smallest");
    Cli plain = Cli.run("smallest", kind, "--text", FIBONACCI, "-o", file, "--threads", 1);
    assertThat(plain.exit()).isZero();
    assertThat(plain.out()).isEqualTo("size " + size + ", optimal (proved minimum)\n");
    assertThat(Cli.run("extract", file).out()).isEqualTo(FIBONACCI);
    Cli piped = Cli.run("smallest", kind, "--text", FIBONACCI, "-o", "-");
    assertThat(file).hasBinaryContent(piped.bytes());
    Cli json = Cli.run("smallest", kind, "--text", FIBONACCI, "--json");
    assertThat(json.field("status")).isEqualTo("optimal");
    assertThat(json.number("size")).isEqualTo(json.number("lowerBound")).isEqualTo(size);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme", "slp"})
  void recordsAndTheEmptyTextComeBack(String kind) throws IOException {
    Path file = directory.resolve("smallest");
    Path records = Files.writeString(directory.resolve("a.fa"), ">x\nACGACGT\n>y\nCGACGTT\n");
    assertThat(Cli.run("smallest", kind, records, "-o", file).exit()).isZero();
    assertThat(Cli.run("extract", file).out()).isEqualTo("ACGACGT\nCGACGTT");
    assertThat(Cli.run("smallest", kind, "--text", "", "-o", file, "--json").number("size"))
        .isZero();
    assertThat(Cli.run("extract", file).out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme", "slp"})
  void aStoppedRunStillWritesItsBest(String kind) {
    Path file = directory.resolve("smallest");
    Cli run =
        Cli.run("smallest", kind, "--text", IRREGULAR, "--time-limit", 0, "-o", file, "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.field("status")).isEqualTo("feasible");
    assertThat(run.number("lowerBound")).isLessThan(run.number("size"));
    assertThat(Cli.run("extract", file).out()).isEqualTo(IRREGULAR);
  }

  @Test
  void badRequestsAreRefused() throws IOException {
    Path input = Files.writeString(directory.resolve("a.txt"), FIBONACCI);
    Cli.run("smallest", "grammar", input).assertRefused("grammar");
    Cli.run("smallest", "slp").assertRefused("no input");
    Cli.run("smallest", "slp", input, "-o", input).assertRefused("also the input");
    Cli.run("smallest", "slp", input, "--time-limit", -1).assertRefused("--time-limit");
    Cli.run("smallest", "slp", input, "--threads", 0).assertRefused("threads");
    Cli.run("smallest", "slp", input, "--json", "-o", "-").assertRefused("needs a file");
  }

  @Test
  void measureGivesTheExactSizesOnlyWhenAskedAndProved() {
    Cli exact = Cli.run("measure", "--text", FIBONACCI, "--exact", "--json");
    assertThat(exact.exit()).isZero();
    assertThat(List.of("gamma", "b", "z", "smallestSlp").stream().map(exact::number))
        .containsExactly(2, 4, 6, 7);
    Cli stopped = Cli.run("measure", "--text", IRREGULAR, "--exact", "--time-limit", 0, "--json");
    assertThat(stopped.exit()).isEqualTo(3);
    assertThat(stopped.out()).doesNotContain("\"b\"", "\"smallestSlp\"");
    assertThat(stopped.number("bLowerBound")).isLessThan(stopped.number("bUpperBound"));
    assertThat(Cli.run("measure", "--text", FIBONACCI, "--exact", "--csv").out())
        .contains(",b,bLowerBound,bUpperBound,smallestSlp,", ",4,4,4,7,7,7");
    assertThat(Cli.run("measure", "--text", FIBONACCI, "--csv").out())
        .doesNotContain("smallestSlp");
  }
}
