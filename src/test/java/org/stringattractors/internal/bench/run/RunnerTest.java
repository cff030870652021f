package org.stringattractors.internal.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.internal.process.JavaCommand;
import org.stringattractors.problem.ModelKind;

class RunnerTest {
  @TempDir Path folder;

  private static final class Fake implements SolverUnderTest {
    @Override
    public List<String> command(int heapMegabytes) {
      return JavaCommand.of(FakeSolver.class, heapMegabytes);
    }

    @Override
    public String backendVersion(String backend) {
      return "2";
    }

    @Override
    public Optional<String> whyInvalid(BenchInstance instance, Path answer, String size) {
      return Optional.of("size " + size + " is too good");
    }
  }

  private Optional<RunRecord> run(String backend, double seconds, boolean isCancelled)
      throws Exception {
    Path file = Files.writeString(folder.resolve("instance"), "banana");
    BenchInstance instance = BenchInstance.of(file, List.of(), OptionalInt.empty());
    PlannedRun job =
        new PlannedRun(
            instance,
            Configuration.of(backend),
            ModelKind.KERNEL,
            1,
            new RunLimits(seconds, 300, 1, 0, Map.of()));
    return new Runner(new Fake(), folder.resolve("scratch"), () -> isCancelled).run(job);
  }

  @ParameterizedTest
  @CsvSource({
    "crash,CRASH,exit code 139",
    "refuse,ERROR,backend refuse: not today",
    "liar,INVALID,size 1 is too good"
  })
  void aFailureCostsOneRecord(String backend, RunOutcome outcome, String message) throws Exception {
    RunRecord run = run(backend, 60, false).orElseThrow();
    assertThat(run.outcome()).isEqualTo(outcome);
    assertThat(run.text(RunField.MESSAGE)).startsWith(message);
    assertThat(run.par2()).isEqualTo(120);
  }

  @Test
  void aRunThatHangsIsKilled() throws Exception {
    assertThat(run("hang", 0.01, false).orElseThrow().outcome()).isEqualTo(RunOutcome.TIMEOUT);
  }

  @Test
  void aCancelledRunIsNotRecorded() throws Exception {
    assertThat(run("hang", 60, true)).isEmpty();
  }

  @Test
  void theMemoryOfDescendantsCountsAndTheyAreKilled() throws Exception {
    Assumptions.assumeTrue(Files.exists(Path.of("/proc/self/status")));
    RunRecord run = run("hog", 60, false).orElseThrow();
    assertThat(run.outcome()).isEqualTo(RunOutcome.MEMORY);
    assertThat(run.number(RunField.PEAK_MEGABYTES)).isGreaterThanOrEqualTo(300);
    Path status = Path.of("/proc", Files.readString(folder.resolve("instance")), "status");
    for (int i = 0; i < 500 && holdsMemory(status); i++) {
      Thread.sleep(20);
    }
    assertThat(holdsMemory(status)).isFalse();
  }

  /** An ended process may linger unreaped, but then it has no memory. */
  private static boolean holdsMemory(Path status) {
    try {
      return Files.readString(status).contains("VmRSS");
    } catch (IOException gone) {
      return false;
    }
  }

  @Test
  void theTimeOfDescendantsCounts() throws Exception {
    assertThat(run("spin", 60, false).orElseThrow().number(RunField.CPU_SECONDS))
        .isBetween(0.9, 1.9);
  }
}
