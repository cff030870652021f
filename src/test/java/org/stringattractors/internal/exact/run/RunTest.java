package org.stringattractors.internal.exact.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.Attractors;
import org.stringattractors.Graphs;
import org.stringattractors.Trees;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.listed.LazyRows;
import org.stringattractors.internal.graph.StringRows;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tree.PathRows;
import org.stringattractors.problem.Graph;
import org.stringattractors.problem.GraphProblem;
import org.stringattractors.problem.PhaseReport;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.HardCases;

/** What one search promises, whatever its input. */
class RunTest {
  private static final Text BASES = Text.of(HardCases.randomText(4000, 4, 1));
  private static final int[] NODES = IntSets.range(BASES.length());
  private static final int[] ABOVE = IntStream.range(-1, BASES.length() - 1).toArray();

  /** Cancels once the rows are made, before the first round has done anything. */
  private static SearchResult stoppedInRoundOne(Problem labels, LazyRows rows) {
    AtomicBoolean hasBegun = new AtomicBoolean();
    LazyRows watched =
        (LazyRows)
            Proxy.newProxyInstance(
                RunTest.class.getClassLoader(),
                new Class<?>[] {LazyRows.class},
                (proxy, method, args) -> {
                  try {
                    return method.invoke(rows, args);
                  } catch (InvocationTargetException e) {
                    throw e.getCause();
                  } finally {
                    hasBegun.compareAndSet(false, method.getName().equals("firstRows"));
                  }
                });
    return Solver.solveListed(
        labels, () -> watched, SolveOptions.defaults().withCancellation(hasBegun::get));
  }

  @Example
  void aTreeThatIsStoppedInRoundOneGetsARealAnswer() {
    TreeProblem path = TreeProblem.of(Tree.of(ABOVE, BASES.toArray()));
    SearchResult stopped = stoppedInRoundOne(path.onLabels(), new PathRows(path));
    assertThat(stopped.statistics()).containsEntry("rounds", 1L);
    assertThat(stopped.size()).isLessThan(2 * Attractors.solve(BASES).size());
    assertThat(Trees.verify(path, stopped.positions()).isValid()).isTrue();
  }

  @Example
  void aGraphThatIsStoppedInRoundOneGetsARealAnswer() {
    GraphProblem path = GraphProblem.of(Graph.of(ABOVE, NODES, BASES.toArray())).withK(8);
    SearchResult stopped = stoppedInRoundOne(Problem.of(BASES), new StringRows(path));
    assertThat(stopped.statistics()).containsEntry("rounds", 1L);
    assertThat(stopped.size()).isLessThan(2 * Attractors.solve(BASES).size());
    assertThat(Graphs.verify(path, stopped.positions()).isValid()).isTrue();
  }

  @Property(seed = Generators.SEED, tries = 3)
  void aGapGivesOneAnswerWhateverTheThreadsAndTheClock(@ForAll long seed) {
    Problem problem = Problem.of(Text.of(HardCases.randomText(30_000, 4, seed))).withK(6);
    SolveOptions options = SolveOptions.defaults().withGap(14);
    Solution alone = Attractors.solve(problem, options.withThreads(1));
    // A listener sets work going at times that the clock decides.
    Solution watched =
        Attractors.solve(
            problem,
            options
                .withThreads(3)
                .withAttractorListener(found -> {})
                .withTimeLimit(Duration.ofMinutes(5)));
    assertThat(alone.stopReason()).contains(StopReason.GAP);
    assertThat(watched.positions()).isEqualTo(alone.positions());
    assertThat(watched.lowerBound()).isEqualTo(alone.lowerBound());
  }

  @Example
  void aSearchThatIsSlowToStopIsWaitedFor() {
    AtomicBoolean hasEnded = new AtomicBoolean();
    TreeProblem path = TreeProblem.of(Tree.of(ABOVE, BASES.toArray()));
    Supplier<LazyRows> slow =
        () -> {
          for (Deadline busy = Deadline.after(Duration.ofMillis(1200)); !busy.isPast(); ) {
            LockSupport.parkNanos(10_000_000);
          }
          hasEnded.set(true);
          return new PathRows(path);
        };
    Solver.solveListed(path.onLabels(), slow, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
    assertThat(hasEnded).isTrue();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("attractor-worker"));
  }

  @Example
  void thePhasesCountTheSameWorkOnAnyThreads() {
    Problem problem = Problem.of(Generators.recombined(new Random(1), 20_000, 3, 0.01));
    Function<Integer, Map<String, Long>> workOn =
        threads ->
            Attractors.solve(problem, SolveOptions.defaults().withThreads(threads))
                .phases()
                .stream()
                .collect(Collectors.toMap(PhaseReport::name, PhaseReport::work));
    Map<String, Long> alone = workOn.apply(1);
    assertThat(alone).containsEntry("index", (long) problem.text().length());
    assertThat(alone.get("kernel")).isPositive();
    assertThat(workOn.apply(3)).isEqualTo(alone);
  }
}
