package org.stringattractors.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;

/** Checks the worked examples of docs/certificates.md. */
class SpecificationTest {
  private static final Pattern PROOF =
      Pattern.compile(
          "For\\s+`(\\w+)`(?:\\s+with\\s+`([^`]+)`)?,\\s+this\\s+(?:shows\\s+(\\d+)|is\\s+rejected):\\s+```text\\n(.*?)```",
          Pattern.DOTALL);
  private static final Pattern BLOCK = Pattern.compile("```(\\w+)\\n(.*?)```", Pattern.DOTALL);

  @TempDir Path directory;

  private static String page() throws IOException {
    return Files.readString(Path.of("docs/certificates.md"));
  }

  static Stream<Arguments> proofs() throws IOException {
    return PROOF
        .matcher(page())
        .results()
        .map(
            found ->
                Arguments.of(
                    found.group(1),
                    Objects.toString(found.group(2), ""),
                    found.group(3),
                    found.group(4)));
  }

  @ParameterizedTest
  @MethodSource("proofs")
  void aProofShowsJustWhatThePageSays(String word, String options, Integer bound, String proof)
      throws IOException {
    SmallInput input = new SmallInput(Text.of(word), null);
    Problem problem = problem(input.symbols, List.of(options.split("\\s+")));
    IntFunction<String> claiming =
        claim -> String.join("\n", input.header(problem, claim)) + "\n" + proof + "end\n";
    if (bound == null) {
      assertThat(input.check(claiming.apply(0)).isAccepted()).isFalse();
    } else {
      assertThat(input.check(claiming.apply(bound)).rejection()).isEmpty();
      assertThat(input.check(claiming.apply(bound + 1)).rejection().orElseThrow())
          .containsAnyOf("shows a lower bound of " + bound, "must be from 0 to " + bound);
    }
  }

  private static Problem problem(Text text, List<String> options) {
    Function<String, int[]> values =
        name ->
            options.contains(name)
                ? Stream.of(options.get(options.indexOf(name) + 1).split(","))
                    .mapToInt(value -> Integer.parseInt(value) - 1)
                    .toArray()
                : new int[0];
    Problem problem =
        Problem.of(text)
            .withCircular(options.contains("--circular"))
            .withIncluded(values.apply("--include"))
            .withExcluded(values.apply("--exclude"));
    return options.contains("--sharp") ? problem.withSharpK(values.apply("-k")[0] + 1) : problem;
  }

  private static List<String> blocks() throws IOException {
    return BLOCK
        .matcher(page())
        .results()
        .filter(block -> block.group(1).equals("text"))
        .map(block -> block.group(2))
        .toList();
  }

  @Test
  void everyKindOfStepHasAnExample() throws IOException {
    assertThat(
            proofs()
                .flatMap(example -> example.get()[3].toString().lines())
                .map(line -> line.strip().replaceFirst(" .*", "")))
        .contains("row", "split", "weights", "branch", "prune", "blend", "fold", "joined");
    // The others are the two whole certificates and the tree.
    assertThat(blocks()).hasSize((int) proofs().count() + 3);
  }

  @Test
  void theWholeCertificatesAreAccepted() throws IOException {
    List<String> whole = blocks().stream().filter(block -> block.startsWith("attractor-")).toList();
    String edges =
        blocks().stream().filter(block -> block.startsWith("root")).findFirst().orElseThrow();
    Path tree = Files.writeString(directory.resolve("small.tree"), edges);

    Cli ofText =
        Cli.runWithInput(
            whole.get(0).getBytes(StandardCharsets.US_ASCII),
            "check",
            "--text",
            "banana",
            "--certificate",
            "-",
            "--exactly");
    Cli ofTree =
        Cli.runWithInput(
            whole.get(1).getBytes(StandardCharsets.US_ASCII),
            "check",
            tree,
            "--certificate",
            "-",
            "--exactly");

    assertThat(List.of(ofText.exit(), ofTree.exit()))
        .as(ofText.out() + ofTree.out())
        .containsOnly(0);
    assertThat(page()).contains(ofText.out());
  }
}
