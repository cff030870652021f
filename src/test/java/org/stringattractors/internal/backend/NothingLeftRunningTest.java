package org.stringattractors.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Attractors;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Launched;
import org.stringattractors.testing.Outside;

/** When a stopped search returns, no thread or process of its backend is left. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class NothingLeftRunningTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {"auto", "bnb", "sat4j", "enumerate", "highs", "scip", "cbc", "cp-sat", "external"})
  void afterATimeLimitACancellationOrAnInterrupt(String backend) throws Exception {
    String command =
        backend.equals("external")
            ? Outside.program("cbc") + " {model} solve solution {solution}"
            : "";
    Cli run =
        Launched.start(
                Launched.java(Launched.classPath(), StoppedSearches.class, backend, command),
                directory)
            .outcome();
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out().lines())
        .containsExactly("at once: []", "time limit: []", "cancelled: []", "interrupted: []");
  }

  /** Runs in a JVM of its own, where no other test has left anything. */
  static final class StoppedSearches {
    private static final Duration SEARCH = Duration.ofMillis(1000);

    public static void main(String[] args) {
      SolveOptions options =
          SolveOptions.defaults().withBackend(args[0]).withThreads(2).withModel(ModelKind.MINIMAL);
      if (!args[1].isEmpty()) {
        options = options.withBackendSetting("command", args[1]).withBackendSetting("format", "lp");
      }
      Set<Thread> before = Thread.getAllStackTraces().keySet();
      report("at once", options.withTimeLimit(Duration.ZERO), before);
      report("time limit", options.withTimeLimit(SEARCH.multipliedBy(2)), before);
      AtomicBoolean isCancelled = new AtomicBoolean();
      report(
          "cancelled",
          whenSearching(options, () -> isCancelled.set(true)).withCancellation(isCancelled::get),
          before);
      report("interrupted", whenSearching(options, Thread.currentThread()::interrupt), before);
    }

    private static SolveOptions whenSearching(SolveOptions options, Runnable stop) {
      return options.withProgress(
          progress -> {
            if (progress.phase().endsWith("components")
                && progress.elapsed().compareTo(SEARCH) > 0) {
              stop.run();
            }
          });
    }

    private static void report(String how, SolveOptions options, Set<Thread> before) {
      Solution solution =
          Attractors.solve(Problem.of(Text.of(HardCases.randomText(6000, 4, 1))).withK(5), options);
      // The JDK keeps its own threads that wait for processes.
      Stream<String> threads =
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> !before.contains(thread))
              .map(Thread::getName)
              .filter(name -> !name.startsWith("process reaper"));
      List<String> left =
          Stream.concat(
                  threads,
                  ProcessHandle.current().descendants().map(child -> child.info().toString()))
              .toList();
      System.out.println(
          how + ": " + (solution.status() == Status.FEASIBLE ? left : solution.status()));
    }
  }
}
