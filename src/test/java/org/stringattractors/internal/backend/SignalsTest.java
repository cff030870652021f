package org.stringattractors.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Launched;

/** What signals do to a run and to its worker processes. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class SignalsTest {
  /** A worker that has computed for this long is past its start and inside the engine. */
  private static final Duration SEARCHING = Duration.ofMillis(1200);

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc", "cp-sat"})
  void controlCEndsInTheBestAnswer(String backend) throws Exception {
    Launched run = startHardSearch(backend);
    try {
      ProcessHandle worker = awaitSearching(run);
      // A terminal signals both, and the worse order is the worker first.
      String kill = "kill -INT " + worker.pid() + " " + run.process().pid();
      assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
      Cli outcome = run.outcome();
      assertThat(outcome.exit()).as(outcome.err()).isEqualTo(3);
      assertThat(outcome.field("status")).isEqualTo("feasible");
      awaitEnd(worker);
    } finally {
      run.process().destroyForcibly();
    }
  }

  @Test
  void aBusyWorkerGoesWithAKilledParent() throws Exception {
    Launched run = startHardSearch("highs");
    ProcessHandle worker;
    try {
      worker = awaitSearching(run);
    } finally {
      run.process().destroyForcibly();
    }
    awaitEnd(worker);
  }

  private Launched startHardSearch(String backend) throws IOException {
    String text = HardCases.randomText(1500, 4, 1);
    ProcessBuilder builder =
        Launched.java(
            Launched.classPath(),
            Main.class,
            "solve",
            "--text",
            text,
            "-k",
            4,
            "--json",
            "--no-reduce",
            "--backend",
            backend);
    // A build that runs in the background would pass on an ignored SIGINT.
    builder.command().addAll(0, List.of("env", "--default-signal=INT"));
    return Launched.start(builder, directory);
  }

  private static ProcessHandle awaitSearching(Launched run) throws InterruptedException {
    while (true) {
      assertThat(run.process().isAlive()).isTrue();
      for (ProcessHandle child : run.process().children().toList()) {
        if (child.info().totalCpuDuration().orElse(Duration.ZERO).compareTo(SEARCHING) > 0) {
          return child;
        }
      }
      Thread.sleep(50);
    }
  }

  /** An orphan that nobody reaps counts as alive, but has no command any more. */
  private static void awaitEnd(ProcessHandle worker) throws InterruptedException {
    while (worker.isAlive() && worker.info().command().isPresent()) {
      Thread.sleep(20);
    }
  }
}
