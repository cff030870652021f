package org.stringattractors.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.stringattractors.internal.format.FlatJson;
import org.stringattractors.internal.format.Heap;
import org.stringattractors.internal.process.Logs;

/** Makes one run in a process of its own, verifies its answer, and returns its record. */
final class Runner {
  private static final String MESSAGE_PREFIX = "attractor: ";
  private static final int LONGEST_MESSAGE = 300;
  private static final int LOG_BYTES_READ = 1 << 16;

  /** A signal to the whole process group reaches the run a moment before it is noticed here. */
  private static final long SIGNAL_DELAY_MILLIS = 250;

  private static final List<Column> FROM_ANSWER =
      List.of(
          Column.SIZE,
          Column.LOWER_BOUND,
          Column.LENGTH,
          Column.ROUNDS,
          Column.MODEL_ROWS,
          Column.MODEL_COLUMNS,
          Column.MODEL_ENTRIES);

  private final Program program;
  private final Path answer;
  private final Path log;
  private final BooleanSupplier isCancelled;
  private final Machine machine = new Machine();

  /** The run's output goes to two files whose names start with that of the scratch path. */
  Runner(Program program, Path scratch, BooleanSupplier isCancelled) {
    this.program = program;
    this.answer = Path.of(scratch + ".out");
    this.log = Path.of(scratch + ".err");
    this.isCancelled = isCancelled;
  }

  /** Returns nothing if cancelled, since a run that was cut short must be made again. */
  Optional<Run> run(Job job) throws IOException, InterruptedException {
    Run run =
        job.blankRun()
            .set(Column.VERSION, program.version())
            .set(Column.BACKEND_VERSION, program.backendVersion(job.backend()))
            .set(Column.STARTED, Instant.now().truncatedTo(ChronoUnit.SECONDS));
    machine.describe(run);
    List<String> command = new ArrayList<>(program.command(job.limits().heapMegabytes()));
    command.addAll(job.solveArguments());
    deleteOutput();
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectOutput(answer.toFile()).redirectError(log.toFile());
      Execution execution = Execution.of(builder, job.limits(), isCancelled);
      if (execution.exitCode() != 0 && execution.wallSeconds() < job.limits().seconds()) {
        Thread.sleep(SIGNAL_DELAY_MILLIS);
      }
      if (isCancelled.getAsBoolean()) {
        return Optional.empty();
      }
      run.setDecimal(Column.WALL_SECONDS, execution.wallSeconds())
          .setDecimal(Column.CPU_SECONDS, execution.cpuSeconds());
      if (execution.peakMegabytes() > 0) {
        run.set(Column.PEAK_MEGABYTES, Math.round(execution.peakMegabytes()));
      }
      return Optional.of(run.set(Column.STATUS, judge(job, execution, run).label()));
    } finally {
      deleteOutput();
    }
  }

  private Outcome judge(Job job, Execution execution, Run run) throws IOException {
    if (execution.killedFor().isPresent()) {
      return execution.killedFor().get();
    }
    Map<String, String> fields = readAnswer();
    Optional<Outcome> outcome = Outcome.of(fields.getOrDefault(Column.STATUS.label, ""));
    if (outcome.isEmpty()) {
      return explainFailure(execution.exitCode(), run);
    }
    FROM_ANSWER.forEach(column -> run.set(column, fields.getOrDefault(column.label, "")));
    if (outcome.get() != Outcome.OPTIMAL && outcome.get() != Outcome.FEASIBLE) {
      return outcome.get();
    }
    Optional<String> fault =
        outcome.get() == Outcome.OPTIMAL
                && !run.text(Column.SIZE).equals(run.text(Column.LOWER_BOUND))
            ? Optional.of("it is called optimal, but its bounds differ")
            : program.whyInvalid(job.instance(), answer, run.text(Column.SIZE));
    fault.ifPresent(why -> run.set(Column.MESSAGE, why));
    return fault.isPresent() ? Outcome.INVALID : outcome.get();
  }

  private Map<String, String> readAnswer() {
    try {
      return FlatJson.read(Files.readString(answer));
    } catch (IOException noAnswer) {
      return Map.of();
    }
  }

  private Outcome explainFailure(int exitCode, Run run) throws IOException {
    String last = Logs.lastLine(log, LOG_BYTES_READ);
    boolean isExplained = last.startsWith(MESSAGE_PREFIX);
    String message =
        isExplained
            ? last.substring(MESSAGE_PREFIX.length())
            : "exit code " + exitCode + (last.isEmpty() ? "" : ": " + last);
    run.set(Column.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    if (Heap.isAdviceIn(message)) {
      run.set(Column.MESSAGE, "the heap is too small; raise --memory-limit");
      return Outcome.MEMORY;
    }
    return isExplained ? Outcome.ERROR : Outcome.CRASH;
  }

  /**
   * A run of a campaign that was killed may still write to the old files, so they are not reused.
   */
  private void deleteOutput() throws IOException {
    Files.deleteIfExists(answer);
    Files.deleteIfExists(log);
  }
}
