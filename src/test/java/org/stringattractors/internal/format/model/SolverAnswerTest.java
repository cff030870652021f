package org.stringattractors.internal.format.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Damage;
import org.stringattractors.testing.Generators;

class SolverAnswerTest {
  /** Holds what each solver wrote for format-1.lp, or for the same model in its own format. */
  private static final Path SAMPLES = Path.of("src/test/resources/models");

  private static final int SAMPLE_COLUMNS = 11;

  static List<String> samples() {
    return List.of(
        "cbc",
        "clasp-opb",
        "clasp-wcnf",
        "glpsol",
        "glpsol-report",
        "highs",
        "highs-pretty",
        "scip");
  }

  private static String sample(String name) throws IOException {
    return Files.readString(SAMPLES.resolve(name + ".sol"));
  }

  private static SolverAnswer read(String text, int columns) {
    return SolverAnswer.read(
        new InputBytes("answer", text.getBytes(StandardCharsets.UTF_8)), columns);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsWhatSolversWriteHoweverItIsSaved(String name) throws IOException {
    String text = sample(name);
    for (byte[] bytes :
        List.of(
            text.getBytes(StandardCharsets.UTF_8),
            ("\ufeff\n" + text).getBytes(StandardCharsets.UTF_8),
            ("\u001b[1;32m" + text.replace("\n", "\u001b[0m\n")).getBytes(StandardCharsets.UTF_8),
            text.replace(' ', '\u00a0').getBytes(StandardCharsets.UTF_8),
            text.replace("\n", " \r\n").getBytes(StandardCharsets.UTF_16))) {
      SolverAnswer answer = SolverAnswer.read(new InputBytes(name, bytes), SAMPLE_COLUMNS);

      assertThat(answer.columns()).containsExactly(0, 5, 7, 9);
      assertThat(answer.claimsOptimal()).isTrue();
      assertThat(answer.claimedBound()).isEqualTo(4);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void refusesAnAnswerToASmallerModel(String name) {
    assertThatThrownBy(() -> read(sample(name), 9))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("another model");
  }

  @ParameterizedTest
  @CsvSource({
    "cbc, Optimal, Optimal (within gap tolerance)",
    "cbc, Optimal, Stopped on time",
    "clasp-opb, OPTIMUM FOUND, SATISFIABLE",
    "clasp-wcnf, s OPTIMUM FOUND, c s OPTIMUM FOUND",
    "glpsol, 11 o 4, 11 f 4",
    "glpsol-report, INTEGER OPTIMAL, INTEGER NON-OPTIMAL",
    "highs, Optimal, Time limit reached",
    "highs-pretty, Optimal, Time limit reached",
    "scip, optimal solution found, gap limit reached"
  })
  void anyOtherStatusClaimsNothing(String name, String optimal, String other) throws IOException {
    SolverAnswer answer = read(sample(name).replace(optimal, other), SAMPLE_COLUMNS);

    assertThat(answer.columns()).containsExactly(0, 5, 7, 9);
    assertThat(answer.claimsOptimal()).isFalse();
    assertThat(answer.claimedBound()).isZero();
  }

  @Test
  void highsIsTakenToProveOnlyWhatItsDefaultGapAllows() {
    String values =
        IntStream.rangeClosed(1, 25_000)
            .mapToObj(i -> "x" + i + " 1\n")
            .collect(Collectors.joining());

    assertThat(read("Model status\nOptimal\n# Columns 25000\n" + values, 25_000).claimedBound())
        .isEqualTo(24_998);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v 0101",
        "v 01|v 01",
        "v 1111|v 0101",
        "o 4|v 1111|o 2|s OPTIMUM FOUND|v 0101",
        "v -1 2 -3 4",
        "v -1 2|c more follow|v -3 4 0",
        "v 1 2 3 4 0|v -1 2 -3 4 0",
        "v 4 2",
        "# Solution for model size|# Objective value = 2|x1 -0|x2 9.9999999999999989e-01|x3 0|x4 1",
        "<CPLEXSolutions><CPLEXSolution><variables><variable name='x1' value='1'/><variable name='x2' value='1'/><variable name='x3' value='1'/></variables></CPLEXSolution>|<CPLEXSolution><variables><variable name='x2' value='1'/><variable name='x4' value='1'/></variables></CPLEXSolution></CPLEXSolutions>",
        "v -x1 x2|v -x3 x4",
        "c PACE|2|4|2",
        "objective value: 2|x2 0.9999999|x3 -1e-09|x4 1",
        "Optimal - objective value 2|0 r1 1 0|** 1 x2 1.0000001 1|3 x4 1 1",
        "Model status|Optimal|# Columns -2|x2 1 1|x4 1 3",
        "Model status|Optimal|# Columns 4|x1 0|x2 1|x3 0|x4 1|# Dual solution values|# Columns 4|x1 1"
      })
  void readsEachStyle(String lines) {
    assertThat(read(lines.replace('|', '\n'), 4).columns()).containsExactly(1, 3);
  }

  @ParameterizedTest
  @CsvSource({"model, 24998", "'', 25000"})
  void theGapOfHighsAppliesToTheStylesThatItSharesWithGlpk(String name, int bound) {
    String raw =
        IntStream.rangeClosed(1, 25_000)
            .mapToObj(i -> "j " + i + " 1\n")
            .collect(Collectors.joining());
    assertThat(
            read("c Problem:    " + name + "\ns mip 1 25000 o 25000\n" + raw, 25_000)
                .claimedBound())
        .isEqualTo(bound);
    String report =
        "Problem:    "
            + name
            + "\nStatus: INTEGER OPTIMAL\nNo. Column name\n"
            + raw.replaceAll("j (\\d+)", "$1 x$1 *");
    assertThat(read(report, 25_000).claimedBound()).isEqualTo(bound);
  }

  @ParameterizedTest
  @CsvSource({"101, true", "102, false", "107, false"})
  void cplexProvesOnlyWithNoTolerance(int status, boolean isProof) {
    String xml =
        "<?xml version = \"1.0\"?><CPLEXSolution><header objectiveValue='1' solutionStatusValue='"
            + status
            + "'/><variables><variable name='x2' value='1'/></variables></CPLEXSolution>";
    assertThat(read(xml, 4).claimsOptimal()).isEqualTo(isProof);
  }

  @Test
  void xmlOpensNoOtherFile(@TempDir Path directory) throws IOException {
    Path other = Files.writeString(directory.resolve("other"), "<variable name='x2' value='1'/>");
    String xml =
        "<!DOCTYPE a [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><CPLEXSolution><variables>&e;</variables></CPLEXSolution>";
    assertThatThrownBy(() -> read(xml, 4)).hasMessageContaining("no DOCTYPE");
  }

  @Test
  void tellsALoneLiteralFromBits() {
    assertThat(read("v 10", 2).columns()).containsExactly(0);
    assertThat(read("v 10", 12).columns()).containsExactly(9);
    assertThat(read("v 1 10 11", 12).columns()).containsExactly(0, 9, 10);
    assertThat(read("v 10 0", 3 * 100).columns()).containsExactly(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|; is empty",
        "hello; no answer in a known format",
        "v 010; sets 3 variables, but the model has 4",
        "v 01010; sets 5 variables",
        "v -1 2 -3; sets 3 variables",
        "v 1 -1; line 1: variable 1 is given twice",
        "c|v 1 two; line 2: expected a whole number, not 'two'",
        "o 3|s OPTIMUM FOUND|v 0101; objective value is 3",
        "s UNSATISFIABLE; the solver says 'UNSATISFIABLE'",
        "s UNKNOWN; holds no solution",
        "o 2|s OPTIMUM FOUND; must be told to print them",
        "# Objective value = 1|x1 1|x2 0; sets 2 variables",
        "<CPLEXSolution><variables>; bad XML",
        "<CPLEXSolution><header solutionStatusString=\"integer infeasible\"/></CPLEXSolution>; 'integer infeasible'",
        "3|1|2; announces 3 vertices",
        "Infeasible - objective value 1|0 x1 1 0; 'Infeasible'",
        "Stopped on time (no integer solution - continuous used) - objective value 1|0 x1 1 0; no solution",
        "Optimal - objective value 0.5|0 x1 0.5 0; line 2: x1 is '0.5', not 0 or 1",
        "Optimal - objective value 1|0 y1 1 0; no variable 'y1'",
        "solution status: infeasible|no solution available; 'infeasible'",
        "Model status|Infeasible|# Primal solution values|None; 'Infeasible'",
        "Problem:|Status: INTEGER EMPTY; 'INTEGER EMPTY'"
      })
  void namesTheFault(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('|', '\n'), 4))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = Generators.SEED, tries = 3000)
  void aDamagedAnswerIsReadOrRefused(@ForAll Random random) throws IOException {
    String text = Damage.to(sample(samples().get(random.nextInt(samples().size()))), random);
    try {
      assertThat(Arrays.stream(read(text, SAMPLE_COLUMNS).columns()))
          .isSorted()
          .allMatch(column -> column < SAMPLE_COLUMNS);
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("answer").hasLineCount(1);
    }
  }

  @Property(seed = Generators.SEED, tries = 2000)
  void aDamagedModelHeaderIsReadOrRefused(@ForAll Random random) throws IOException {
    Text text = Text.of("mississippi");
    String start = Files.readString(SAMPLES.resolve("format-1.lp")).substring(0, 300);
    InputStream in =
        new ByteArrayInputStream(Damage.to(start, random).getBytes(StandardCharsets.UTF_8));
    try {
      assertThat(Arrays.stream(ModelHeader.read(in, text, TextHash.of(text)).positions()))
          .isSorted()
          .allMatch(position -> position >= 0 && position < SAMPLE_COLUMNS);
    } catch (InputException e) {
      assertThat(e.getMessage()).hasLineCount(1);
    }
  }
}
