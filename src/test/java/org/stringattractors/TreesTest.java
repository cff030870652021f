package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.exact.listed.LazyGreedy;
import org.stringattractors.internal.exact.listed.LazyRows;
import org.stringattractors.internal.tree.PathRows;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.DecodedAnswer;
import org.stringattractors.problem.Gadget;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;
import org.stringattractors.testing.TreeOracle;

class TreesTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  @Provide
  Arbitrary<TreeProblem> problems() {
    return Arbitraries.randomValue(
        random -> {
          TreeProblem all = TreeProblem.of(TreeOracle.random(random, random.nextInt(14)));
          return random.nextInt(3) == 0 ? all.withK(1 + random.nextInt(4)) : all;
        });
  }

  @Provide
  Arbitrary<TreeProblem> conditioned() {
    return problems()
        .flatMap(problem -> Arbitraries.randomValue(random -> withConditions(problem, random)));
  }

  private static TreeProblem withConditions(TreeProblem problem, Random random) {
    int n = problem.tree().edgeCount();
    TreeProblem bound =
        problem
            .withIncluded(Generators.subset(random, n, random.nextInt(2) * 0.15))
            .withExcluded(Generators.subset(random, n, random.nextInt(3) * 0.12));
    return random.nextInt(4) == 0 ? bound.withAtMost(random.nextInt(n / 2 + 2)) : bound;
  }

  @Provide
  Arbitrary<Text> texts() {
    return Arbitraries.randomValue(
        random -> Text.of(random.ints(random.nextInt(150), 0, 2 + random.nextInt(2)).toArray()));
  }

  @Property(seed = Generators.SEED, tries = 1500)
  void verifiesAsTheDefinitionDoes(@ForAll("problems") TreeProblem problem, @ForAll long seed) {
    Random random = new Random(seed);
    int[] edges = Generators.subset(random, problem.tree().edgeCount(), random.nextDouble());
    TreeOracle oracle = new TreeOracle(problem);
    long mask = Oracle.mask(edges);
    Minimality verdict = Trees.verifyMinimal(problem, edges);

    assertThat(Trees.verify(problem, edges).witness()).isEqualTo(oracle.shortestMissed(mask));
    assertThat(verdict.isValid()).isEqualTo(oracle.isAttractor(mask));
    assertThat(verdict.redundant())
        .containsExactly(
            Arrays.stream(edges).filter(e -> oracle.isAttractor(mask ^ 1L << e)).toArray());
  }

  @Property(seed = Generators.SEED, tries = 1000)
  void findsTheMinimum(
      @ForAll("conditioned") TreeProblem problem, @ForAll ModelKind model, @ForAll long seed) {
    TreeOracle oracle = new TreeOracle(problem);
    List<Solution> found = new ArrayList<>();
    SolveOptions options = OPTIONS.withModel(model).withAttractorListener(found::add);
    int[] start = Generators.subset(new Random(seed), problem.tree().edgeCount(), 0.4);
    Solution solution = Trees.solve(problem, seed % 3 == 0 ? options.withStart(start) : options);

    if (oracle.conditionedMinimum().isEmpty()) {
      assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(found).isEmpty();
      solution
          .witness()
          .ifPresent(
              path ->
                  assertThat(oracle.shortestMissed(~Oracle.mask(problem.excluded())))
                      .contains(path));
      return;
    }
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.size()).isEqualTo(oracle.minimum());
    found.add(solution);
    for (Solution each : found) {
      long chosen = Oracle.mask(each.positions());
      assertThat(oracle.isAttractor(chosen)).isTrue();
      assertThat(
              Oracle.mask(problem.included()) & ~chosen | Oracle.mask(problem.excluded()) & chosen)
          .isZero();
    }
  }

  @Property(seed = Generators.SEED, tries = 600)
  void everyTreeGetsAFullProof(
      @ForAll("conditioned") TreeProblem problem, @ForAll boolean reduce, @ForAll boolean byBackend)
      throws IOException {
    Certificate certificate =
        Certificates.solve(
            problem,
            OPTIONS
                .withModel(reduce ? ModelKind.KERNEL : ModelKind.MINIMAL)
                .withBackend(byBackend ? "sat4j" : "auto"));
    OptionalInt minimum = new TreeOracle(problem).conditionedMinimum();

    if (minimum.isPresent()) {
      CertificateCheck check = checked(problem, certificate);
      assertThat(check.size()).isEqualTo(check.lowerBound()).isEqualTo(minimum.getAsInt());
    } else if (certificate.size().isPresent()) {
      assertThat(checked(problem, certificate).lowerBound())
          .isGreaterThan(problem.atMost().orElseThrow());
    }
  }

  /** These are past brute force, and need several rounds, folds and branches. */
  @Property(seed = Generators.SEED, tries = 40)
  void largerTreesGetFullProofs(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int n = 200 + random.nextInt(600);
    TreeProblem problem =
        TreeProblem.of(TreeOracle.random(random, n))
            .withIncluded(Generators.subset(random, n, 0.01))
            .withExcluded(random.nextInt(n), random.nextInt(n));
    Certificate certificate = Certificates.solve(problem, OPTIONS);
    Assume.that(certificate.size().isPresent());

    assertThat(checked(problem, certificate).lowerBound()).isEqualTo(certificate.solution().size());
  }

  private static CertificateCheck checked(TreeProblem problem, Certificate certificate)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    certificate.writeTo(out, "tree");
    CertificateCheck check =
        Certificates.checkExactly(problem, new ByteArrayInputStream(out.toByteArray()));
    assertThat(check.rejection()).isEmpty();
    return check;
  }

  /** The rows have lost all paths but those of one edge. The tree's verifier has not. */
  @Test
  void anAnswerThatOnlyTheRowsAcceptNeverLeaves() {
    TreeProblem problem =
        TreeProblem.of(Tree.of(new int[] {-1, 0, -1, 2, -1, 4}, new int[] {0, 1, 1, 0, 0, 0}));
    LazyRows tooFew = new PathRows(problem.withK(1));
    LazyRows all = new PathRows(problem);
    LazyRows faulty =
        (LazyRows)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {LazyRows.class},
                (proxy, method, args) ->
                    method.invoke(method.getName().equals("isCover") ? all : tooFew, args));
    List<Solution> found = new ArrayList<>();

    assertThatThrownBy(
            () ->
                Solver.solveListed(
                    problem.onLabels(), () -> faulty, OPTIONS.withAttractorListener(found::add)))
        .hasMessageMatching(".*(fails its verification|the attractor meets every row)");
    assertThatThrownBy(() -> LazyGreedy.approximate(faulty))
        .hasMessageContaining("fails its verification");
    assertThat(found).isEmpty();
  }

  @Property(seed = Generators.SEED, tries = 400)
  void anyEdgesAreCompletedToAnAttractor(
      @ForAll("conditioned") TreeProblem problem, @ForAll long seed) {
    int[] some = Generators.subset(new Random(seed), problem.tree().edgeCount(), 0.2);
    int[] completed = new PathRows(problem).quickCompletion().orElseThrow().apply(some);
    assertThat(Arrays.copyOf(completed, some.length)).isEqualTo(some);
    assertThat(Trees.verify(problem, completed).isValid()).isTrue();
  }

  @Property(seed = Generators.SEED, tries = 500)
  void decodesAnyAnswerAsTheDefinitionDoes(
      @ForAll("conditioned") TreeProblem problem, @ForAll ModelKind kind, @ForAll long seed)
      throws IOException {
    Model model = Trees.model(problem, kind);
    Assume.that(model.infeasibility().isEmpty());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    model.write(ModelFormat.HGR, file);
    int[] columns = Generators.subset(new Random(seed), model.positions().length, 0.7);
    String answer =
        columns.length
            + "\n"
            + Arrays.stream(columns)
                .mapToObj(column -> column + 1 + "\n")
                .collect(Collectors.joining());
    long chosen =
        Oracle.mask(model.forced())
            | Oracle.mask(
                Arrays.stream(columns).map(column -> model.positions()[column]).toArray());
    TreeOracle oracle = new TreeOracle(problem);
    DecodedAnswer decoded =
        Trees.decode(
            problem.tree(),
            new ByteArrayInputStream(file.toByteArray()),
            new ByteArrayInputStream(answer.getBytes(StandardCharsets.US_ASCII)),
            OPTIONS);

    assertThat(decoded.witness()).isEqualTo(oracle.shortestMissed(chosen));
    assertThat(decoded.solution().isPresent())
        .isEqualTo(
            oracle.isAttractor(chosen)
                && (Oracle.mask(problem.included()) & ~chosen) == 0
                && Long.bitCount(chosen) <= problem.atMost().orElse(Long.SIZE));
    decoded
        .solution()
        .ifPresent(solution -> assertThat(solution.lowerBound()).isEqualTo(oracle.minimum()));
  }

  @Property(seed = Generators.SEED, tries = 400)
  void greedyKeepsItsGuarantee(@ForAll("problems") TreeProblem problem) {
    TreeOracle oracle = new TreeOracle(problem);
    Approximation greedy = Trees.greedy(problem);

    assertThat(oracle.isAttractor(Oracle.mask(greedy.solution().positions()))).isTrue();
    assertThat(greedy.solution().lowerBound()).isLessThanOrEqualTo(oracle.minimum());
    assertThat((double) greedy.solution().size())
        .isLessThanOrEqualTo(greedy.guarantee() * oracle.minimum() + 1e-9);
  }

  @Property(seed = Generators.SEED, tries = 300)
  void aModelHasTheSameMinimum(@ForAll("conditioned") TreeProblem problem, @ForAll ModelKind kind)
      throws IOException {
    Model model = Trees.model(problem, kind);
    if (model.infeasibility().isPresent()) {
      assertThat(new TreeOracle(problem).conditionedMinimum()).isEmpty();
      return;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.write(ModelFormat.HGR, out);
    List<int[]> rows =
        out.toString(StandardCharsets.US_ASCII)
            .lines()
            .filter(line -> line.matches("[0-9 ]+"))
            .limit(model.rowCount())
            .map(
                line -> Stream.of(line.split(" ")).mapToInt(v -> Integer.parseInt(v) - 1).toArray())
            .toList();

    assertThat(
            Oracle.minimum(Matrix.ofRows(rows, model.positions().length)) + model.forced().length)
        .isEqualTo(new TreeOracle(problem.withAtMost(Long.SIZE)).minimum());
  }

  @Property(seed = Generators.SEED, tries = 60)
  void aPathHasTheMinimumOfItsString(@ForAll("texts") Text text) {
    TreeProblem path = path(text.toArray());
    Solution solution = Trees.solve(path, OPTIONS);

    assertThat(solution.size()).isEqualTo(Attractors.solve(text).size());
    assertThat(Attractors.verify(Problem.of(text), solution.positions()).isValid()).isTrue();
    assertThat(Trees.model(path, ModelKind.MINIMAL).rowCount())
        .isEqualTo(Models.of(Problem.of(text), ModelKind.MINIMAL).rowCount());
  }

  @Property(seed = Generators.SEED, tries = 30)
  void theGadgetMeetsItsFormula(@ForAll long seed) {
    SetSystem sets = SetCovers.planted(7 + Math.floorMod(seed, 3), 7, 3, 3, seed);
    Gadget gadget = Gadgets.of(Gadget.Kind.TREE, sets);
    int[] parents = IntStream.range(0, gadget.length()).map(e -> gadget.parentOf(e) - 1).toArray();
    Solution solution =
        Trees.solve(TreeProblem.of(Tree.of(parents, gadget.symbols().toArray())), OPTIONS);

    assertThat(solution.size()).isEqualTo(gadget.offset() + 2 * 3);
    assertThat(gadget.coverOf(solution.positions())).hasSize(3);
  }

  @Test
  void takesADeepUnaryPathWithoutItsQuadraticModel() {
    TreeProblem path = path(new int[100_000]);

    assertThat(Trees.greedy(path).solution().size()).isEqualTo(1);
    assertThat(Trees.verify(path, 500).isValid()).isTrue();
    assertThatThrownBy(() -> Trees.model(path, ModelKind.MINIMAL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("10,000,000,000 entries");
  }

  @Test
  void aStoppedSearchStillGivesAnAttractor() {
    TreeProblem problem = TreeProblem.of(TreeOracle.random(new Random(1), 5000));
    Solution solution = Trees.solve(problem, OPTIONS.withTimeLimit(Duration.ZERO));

    assertThat(Trees.verify(problem, solution.positions()).isValid()).isTrue();
    assertThat(solution.lowerBound()).isLessThanOrEqualTo(Trees.greedy(problem).solution().size());
  }

  @Test
  void refusesWhatIsNoTree() {
    int[] labels = new int[3];
    assertThatThrownBy(() -> Tree.of(new int[] {1, 2, 1}, labels)).hasMessageContaining("cycle");
    assertThatThrownBy(() -> Tree.of(new int[] {-1, 3, 0}, labels)).hasMessageContaining("no edge");
    assertThatThrownBy(() -> Tree.of(new int[] {-1}, labels)).hasMessageContaining("3 labels");
    assertThatThrownBy(() -> Trees.verify(path(labels), 3)).hasMessageContaining("outside");
    assertThatThrownBy(() -> path(labels).withExcluded(3)).hasMessageContaining("outside a tree");
    assertThatThrownBy(() -> Trees.greedy(path(labels).withIncluded(1)))
        .isInstanceOf(InputException.class);
  }

  private static TreeProblem path(int[] labels) {
    return TreeProblem.of(Tree.of(IntStream.range(-1, labels.length - 1).toArray(), labels));
  }
}
