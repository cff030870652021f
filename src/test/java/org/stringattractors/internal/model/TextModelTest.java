package org.stringattractors.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.Attractors;
import org.stringattractors.Models;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.DecodedAnswer;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class TextModelTest {
  @Provide
  Arbitrary<Problem> plain() {
    return Generators.problems(20);
  }

  @Provide
  Arbitrary<Problem> conditioned() {
    return Generators.conditionedProblems(20);
  }

  /** Reads the rows back from a written file, each as a bit for each text position. */
  private static List<Long> rowsOf(Model model) throws IOException {
    int[] positions = model.positions();
    return written(model)
        .lines()
        .filter(line -> Character.isDigit(line.charAt(0)))
        .map(
            line ->
                Oracle.mask(
                    Stream.of(line.split(" "))
                        .mapToInt(word -> positions[Integer.parseInt(word) - 1])
                        .toArray()))
        .toList();
  }

  private static String written(Model model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.write(ModelFormat.HGR, out);
    return out.toString(StandardCharsets.US_ASCII);
  }

  @Property(seed = Generators.SEED, tries = 1000)
  void theMinimumOfAModelIsThatOfItsProblem(
      @ForAll("conditioned") Problem problem, @ForAll ModelKind kind) throws IOException {
    Model model = Models.of(problem, kind);
    if (model.infeasibility().isPresent()) {
      assertThat(Oracle.minimum(problem)).isEmpty();
      assertThatThrownBy(() -> written(model)).isInstanceOf(InputException.class);
      return;
    }
    List<int[]> rows = rowsOf(model).stream().map(Oracle::positions).toList();
    int size = model.forced().length + Oracle.minimum(Matrix.ofRows(rows, problem.text().length()));

    assertThat(rows).hasSize(model.rowCount());
    assertThat(Oracle.minimum(problem))
        .isEqualTo(
            size <= problem.atMost().orElse(size) ? OptionalInt.of(size) : OptionalInt.empty());
  }

  @Property(seed = Generators.SEED, tries = 1000)
  void anAnswerDecodesExactlyWhenItIsASmallEnoughCover(
      @ForAll("conditioned") Problem problem, @ForAll ModelKind kind, @ForAll Random random)
      throws IOException {
    Model model = Models.of(problem, kind);
    Assume.that(model.infeasibility().isEmpty());
    int[] columns = Generators.subset(random, model.positions().length, random.nextDouble());
    long chosen = Oracle.mask(IntSets.lookUp(model.positions(), columns));
    int[] positions = Oracle.positions(chosen | Oracle.mask(model.forced()));
    String answer =
        columns.length
            + Arrays.stream(columns)
                .mapToObj(column -> "\n" + (column + 1))
                .collect(Collectors.joining());

    DecodedAnswer decoded =
        Models.decode(
            problem.text(),
            stream(written(model)),
            stream(answer),
            SolveOptions.defaults().withBackend("bnb"));

    boolean isCover = rowsOf(model).stream().allMatch(row -> (row & chosen) != 0);
    assertThat(decoded.problem()).hasToString(problem.toString());
    assertThat(decoded.witness().isEmpty()).isEqualTo(Oracle.isAttractor(problem, positions));
    assertThat(decoded.solution().isPresent())
        .isEqualTo(isCover && positions.length <= problem.atMost().orElse(Integer.MAX_VALUE));
    decoded
        .solution()
        .ifPresent(
            solution -> {
              assertThat(solution.positions()).isEqualTo(positions);
              assertThat(solution.lowerBound()).isEqualTo(Oracle.minimum(problem).orElseThrow());
            });
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII));
  }

  @Property(seed = Generators.SEED, tries = 500)
  void edgesAreTheSubstringsThatLeaveANodeOfTheSuffixTree(@ForAll("plain") Problem problem)
      throws IOException {
    Assume.that(problem.isCircular() || problem.text().recordCount() == 1);
    Model model = Models.of(problem, ModelKind.EDGES);
    long candidates = Oracle.mask(model.positions());
    List<Long> expected = new ArrayList<>();
    Map<List<Integer>, Long> covers = Oracle.covers(problem);
    covers.forEach(
        (substring, cover) -> {
          if (problem.isSharp()
              || isNode(problem, covers.keySet(), substring.subList(0, substring.size() - 1))) {
            expected.add(cover & candidates);
          }
        });

    assertThat(rowsOf(model)).containsExactlyInAnyOrderElementsOf(expected);
  }

  private static boolean isNode(
      Problem problem, Set<List<Integer>> substrings, List<Integer> path) {
    int n = problem.text().length();
    long children =
        substrings.stream()
            .filter(
                other ->
                    other.size() == path.size() + 1 && other.subList(0, path.size()).equals(path))
            .count();
    boolean isSuffix =
        !problem.isCircular()
            && Oracle.symbols(problem.text(), new Substring(n - path.size(), path.size()))
                .equals(path);
    return path.isEmpty() || children > 1 || isSuffix;
  }

  @Property(seed = Generators.SEED, tries = 500)
  void noRuleAppliesToAKernel(@ForAll("conditioned") Problem problem) throws IOException {
    Model model = Models.of(problem, ModelKind.KERNEL);
    Assume.that(model.infeasibility().isEmpty());
    List<Long> rows = rowsOf(model);

    for (long row : rows) {
      assertThat(Long.bitCount(row)).isGreaterThan(1);
      assertThat(rows.stream().filter(other -> (row & ~other) == 0)).hasSize(1);
    }
    for (int position : model.positions()) {
      long dominators =
          rows.stream().filter(row -> (row >>> position & 1) != 0).reduce(-1L, (a, b) -> a & b);
      assertThat(dominators).isEqualTo(1L << position);
    }
  }

  @Test
  void forFixedKTheEdgesModelStopsGrowing() {
    for (int length : new int[] {100_000, 400_000}) {
      Text bases = Text.of(new Random(length).ints(length, 0, 4).toArray());
      Model model = Models.of(Problem.of(bases).withK(3), ModelKind.EDGES);

      assertThat(model.rowCount()).isEqualTo(4 + 16 + 64);
      // One column for each window of 5 bases, and two at each border.
      assertThat(model.positions()).hasSize(1024 + 4);
    }
  }

  @Test
  void frequentSubstringsDoNotKeepAKernelLarge() {
    Problem problem = Problem.of(Text.of(new Random(1).ints(20_000, 0, 4).toArray()));
    Model kernel = Models.of(problem, ModelKind.KERNEL);
    int[] all = IntSets.concat(kernel.forced(), kernel.positions());

    assertThat(kernel.positions()).hasSizeLessThan(200);
    assertThat(Attractors.verify(problem, all).isValid()).isTrue();
  }

  @Test
  void periodicTextIsRefusedWithAnEstimateButHasAKernel() {
    Problem unary = Problem.of(Text.of(new byte[100_000]));

    assertThatThrownBy(() -> Models.of(unary, ModelKind.MINIMAL))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("about 10,000,000,000 entries", "--model kernel");
    assertThat(Models.of(unary, ModelKind.KERNEL).forced()).hasSize(1);
    assertThat(Models.of(unary.withK(100), ModelKind.EDGES).positions()).hasSize(199);
  }

  @Test
  void theEstimateIsCloseEvenWhereOccurrencesOverlap() throws IOException {
    Random random = new Random(1);
    Text runs =
        Text.of(IntStream.range(0, 3000).map(i -> random.nextInt(40) == 0 ? 1 : 0).toArray());
    Problem problem = Problem.of(runs);
    long entries =
        written(Models.of(problem, ModelKind.MINIMAL))
            .lines()
            .filter(line -> Character.isDigit(line.charAt(0)))
            .mapToLong(line -> line.chars().filter(c -> c == ' ').count() + 1)
            .sum();

    assertThat(Models.of(problem, ModelKind.MINIMAL, entries * 11 / 10).rowCount()).isPositive();
    assertThatThrownBy(() -> Models.of(problem, ModelKind.MINIMAL, entries * 9 / 10))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Models.of(problem, ModelKind.KERNEL, 10))
        .hasMessageContaining("occurrences");
  }
}
