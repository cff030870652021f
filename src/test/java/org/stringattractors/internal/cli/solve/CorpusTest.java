package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Outside;

/** Every known optimum of the public corpora, with a certificate. */
class CorpusTest {
  @TempDir Path directory;

  static Stream<Arguments> optima() throws IOException {
    return Files.readAllLines(Outside.data("optima.tsv")).stream()
        .skip(1)
        .filter(line -> !line.contains("kennedy.xls"))
        .map(line -> Arguments.of((Object[]) line.split("\t")));
  }

  /** Its largest component is a long chain of short rows, which only folds can prove. */
  @Test
  void kennedyGetsAFullCertificateWithFolds() throws IOException {
    theOptimumIsProvedAndItsCertificateChecks(
        "corpus/canterbury/kennedy.xls", "-", "plain", 80_694);
    assertThat(Files.readString(directory.resolve("proof"))).contains("\nfold ");
  }

  @ParameterizedTest
  @CsvSource({"hla, -, 35715", "hla, 21, 35628", "sars418, -, 5890"})
  void aRealCollectionIsProvedAndCertified(String name, String k, int minimum) {
    theOptimumIsProvedAndItsCertificateChecks(
        "corpus/collections/" + name + ".fa.xz", k, "plain", minimum);
  }

  @Test
  void verboseGivesALineForEachRoundWithBoundsThatClose() {
    Cli solved = Cli.run("solve", Outside.data("corpus/calgary/bib"), "--verbose", "--json");
    List<String> lines = solved.err().lines().filter(line -> line.startsWith("round ")).toList();
    assertThat(lines).hasSizeGreaterThan(1);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i)).startsWith("round " + (i + 1) + ": ").contains("active rows");
    }
    assertThat(lines.get(lines.size() - 1)).contains("between 10371 and 10371");
  }

  @ParameterizedTest
  @MethodSource("optima")
  void theOptimumIsProvedAndItsCertificateChecks(
      String file, String k, String variant, int minimum) {
    Path certificate = directory.resolve("proof");
    List<Object> args =
        new ArrayList<>(
            List.of("solve", Outside.data(file), "--json", "--certificate", certificate));
    if (!k.equals("-")) {
      args.addAll(variant.equals("sharp") ? List.of("-k", k, "--sharp") : List.of("-k", k));
    }
    Cli solved = Cli.run(args.toArray());
    assertThat(solved.field("status")).isEqualTo("optimal");
    assertThat(solved.number("size")).isEqualTo(minimum);
    Cli checked = Cli.run("check", Outside.data(file), "--certificate", certificate, "--json");
    assertThat(checked.exit()).as(checked.out()).isZero();
    assertThat(checked.number("lowerBound")).isEqualTo(minimum);
  }
}
