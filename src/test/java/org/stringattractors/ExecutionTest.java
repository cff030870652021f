package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Graph;
import org.stringattractors.problem.GraphProblem;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.HardCases;

/** A cancelled call ends, and leaves no thread behind. */
class ExecutionTest {
  /** Long enough to be cut into tasks and to pass several looks at the cancellation. */
  private static final Text TEXT = Text.of(HardCases.randomText(150_000, 4, 1));

  private static final Problem PROBLEM = Problem.of(TEXT);
  private static final int[] ALL = IntStream.range(0, TEXT.length()).toArray();

  private static final int[] SPARSE = IntStream.of(ALL).filter(edge -> edge % 8 == 0).toArray();
  private static final int[] NEXT = IntStream.rangeClosed(1, TEXT.length()).toArray();
  private static final GraphProblem GRAPH = GraphProblem.of(Graph.of(ALL, NEXT, TEXT.toArray()));
  private static final TreeProblem TREE =
      TreeProblem.of(Tree.of(IntStream.of(ALL).map(edge -> edge - 1).toArray(), TEXT.toArray()));

  private static byte[] certificate;

  static Stream<Named<Supplier<?>>> calls() {
    BitSet marks = new BitSet();
    marks.set(0, TEXT.length());
    return Stream.of(
        Named.of("verify", () -> Attractors.verify(PROBLEM, ALL)),
        Named.of("verifyMinimal", () -> Attractors.verifyMinimal(PROBLEM, ALL)),
        Named.of("verifyInLowMemory", () -> Attractors.verifyInLowMemory(PROBLEM, marks)),
        Named.of("greedy", () -> Attractors.greedy(PROBLEM)),
        Named.of("induced", () -> Attractors.induced(PROBLEM, Compressor.LZ77)),
        Named.of("allMinimum", () -> Attractors.allMinimum(PROBLEM.withK(2))),
        Named.of(
            "count",
            () ->
                Attractors.allMinimum(Problem.of(Text.of(HardCases.randomText(3000, 4, 1))))
                    .count()),
        Named.of("edges", () -> Models.of(PROBLEM.withK(3), ModelKind.EDGES)),
        Named.of("convert", () -> Compression.toProgram(TEXT, ALL)),
        Named.of("model", () -> Models.of(PROBLEM, ModelKind.KERNEL)),
        Named.of("measure", () -> Compression.measure(TEXT)),
        Named.of("minimal", () -> Attractors.minimal(PROBLEM)),
        Named.of("occurrences", () -> Attractors.occurrences(PROBLEM, ALL)),
        Named.of("index", () -> IndexedText.of(PROBLEM).verify(PROBLEM, ALL)),
        Named.of("tree verify", () -> Trees.verify(TREE, ALL)),
        Named.of("tree greedy", () -> Trees.greedy(TREE)),
        Named.of("tree model", () -> Trees.model(TREE, ModelKind.KERNEL)),
        Named.of("graph verify", () -> Graphs.verify(GRAPH, SPARSE)),
        Named.of("graph greedy", () -> Graphs.greedy(GRAPH)),
        Named.of("check", ExecutionTest::check));
  }

  @BeforeAll
  static void prove() throws IOException {
    certificate =
        Expect.fullProof(PROBLEM, SolveOptions.defaults()).getBytes(StandardCharsets.US_ASCII);
  }

  private static CertificateCheck check() {
    try {
      return Certificates.check(TEXT, new ByteArrayInputStream(certificate));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> workingThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.equals("attractor-worker"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aCallIsCancelledEarlyOrLate(Supplier<?> call) {
    for (int looksAllowed : new int[] {0, 3, 12}) {
      AtomicInteger looks = new AtomicInteger();
      Execution execution =
          Execution.defaults().withCancellation(() -> looks.incrementAndGet() > looksAllowed);
      assertThatThrownBy(() -> execution.call(call)).isInstanceOf(CancellationException.class);
      assertThat(workingThreads()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("calls")
  void anInterruptCancelsAndStaysSet(Supplier<?> call) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(call::get).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void oneThreadMeansTheCallersAlone() {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    Execution execution =
        Execution.defaults()
            .withThreads(1)
            .withCancellation(() -> seen.add(Thread.currentThread()) && seen.isEmpty());
    assertThat(execution.call(() -> Attractors.greedy(PROBLEM)).solution().positions())
        .isEqualTo(Attractors.greedy(PROBLEM).solution().positions());
    assertThat(seen).containsExactly(Thread.currentThread());
    assertThatThrownBy(() -> execution.withThreads(0)).isInstanceOf(InputException.class);
  }

  /** Each phase is known by a class on the stack of the thread that asks. */
  @ParameterizedTest
  @CsvSource({
    "TextIndex, 12",
    "Rows, 12",
    "IntervalModel, 12",
    "RowWatch, 12",
    "CoverSearch, 7",
    "MarkerSearch, 8",
    "MarkerRelaxation, 8"
  })
  void aSearchThatIsCancelledInAnyPhaseAnswersAndEnds(String phase, int k) {
    AtomicBoolean hasBegun = new AtomicBoolean();
    BooleanSupplier inPhase =
        () -> {
          if (StackWalker.getInstance()
              .walk(
                  frames ->
                      frames.anyMatch(
                          frame ->
                              frame.getClassName().endsWith("." + phase)
                                  || frame.getClassName().contains("." + phase + "$")))) {
            hasBegun.set(true);
          }
          return hasBegun.get();
        };
    Problem problem =
        Problem.of(Text.of(HardCases.randomText(k == 8 ? 1_000_000 : 300_000, 4, 1))).withK(k);
    Solution solution =
        Attractors.solve(
            problem,
            SolveOptions.defaults()
                .withBackend(phase.equals("CoverSearch") ? "bnb" : "auto")
                .withTimeLimit(Duration.ofMinutes(2))
                .withCancellation(inPhase));

    assertThat(solution.stopReason()).contains(StopReason.CANCELLED);
    assertThat(Attractors.verify(problem, solution.positions()).isValid()).isTrue();
    assertThat(solution.notices().toString().contains("before the first real answer"))
        .isEqualTo(solution.size() == problem.text().length());
    assertThat(workingThreads()).isEmpty();
  }
}
