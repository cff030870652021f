package org.stringattractors.internal.bench.run;

import com.fasterxml.jackson.core.JsonParser;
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
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.process.Logs;
import org.stringattractors.internal.support.Version;

/** Makes one run in a process of its own, verifies its answer, and returns its record. */
public final class Runner {
  private static final String MESSAGE_PREFIX = "attractor: ";
  private static final int LONGEST_MESSAGE = 300;
  private static final int LOG_BYTES_READ = 1 << 16;

  /** A signal to the whole process group reaches the run a moment before it is noticed here. */
  private static final long SIGNAL_DELAY_MILLIS = 250;

  private static final List<RunField> FROM_ANSWER =
      List.of(
          RunField.SIZE,
          RunField.LOWER_BOUND,
          RunField.LENGTH,
          RunField.ROUNDS,
          RunField.MODEL_ROWS,
          RunField.MODEL_COLUMNS,
          RunField.MODEL_ENTRIES);

  private final SolverUnderTest program;
  private final Path answer;
  private final Path log;
  private final BooleanSupplier isCancelled;

  /** The run's output goes to two files whose names start with that of the scratch path. */
  public Runner(SolverUnderTest program, Path scratch, BooleanSupplier isCancelled) {
    this.program = program;
    this.answer = Path.of(scratch + ".out");
    this.log = Path.of(scratch + ".err");
    this.isCancelled = isCancelled;
  }

  /** Returns nothing if cancelled, since a run that was cut short must be made again. */
  public Optional<RunRecord> run(PlannedRun job) throws IOException, InterruptedException {
    RunRecord run =
        job.blankRun()
            .set(RunField.VERSION, Version.current())
            .set(RunField.BACKEND_VERSION, version(job.configuration()))
            .set(RunField.STARTED, Instant.now().truncatedTo(ChronoUnit.SECONDS));
    MachineFacts.describe(run);
    List<String> command = new ArrayList<>(program.command(job.limits().heapMegabytes()));
    command.addAll(job.command());
    command.addAll(job.instance().arguments());
    deleteOutput();
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectOutput(answer.toFile()).redirectError(log.toFile());
      LimitedProcess execution = LimitedProcess.of(builder, job.limits(), isCancelled);
      if (execution.exitCode() != 0 && execution.wallSeconds() < job.limits().seconds()) {
        Thread.sleep(SIGNAL_DELAY_MILLIS);
      }
      if (isCancelled.getAsBoolean()) {
        return Optional.empty();
      }
      run.setDecimal(RunField.WALL_SECONDS, execution.wallSeconds())
          .setDecimal(RunField.CPU_SECONDS, execution.cpuSeconds());
      if (execution.peakMegabytes() > 0) {
        run.set(RunField.PEAK_MEGABYTES, Math.round(execution.peakMegabytes()));
      }
      return Optional.of(run.set(RunField.STATUS, EnumLabels.of(judge(job, execution, run))));
    } finally {
      deleteOutput();
    }
  }

  private String version(Configuration configuration) {
    return configuration.version().orElseGet(() -> program.backendVersion(configuration.backend()));
  }

  private RunOutcome judge(PlannedRun job, LimitedProcess execution, RunRecord run)
      throws IOException {
    if (execution.killedFor().isPresent()) {
      return execution.killedFor().get();
    }
    Map<String, String> fields = readAnswer();
    Optional<RunOutcome> outcome = RunOutcome.of(fields.getOrDefault(RunField.STATUS.label, ""));
    if (outcome.isEmpty()) {
      return explainFailure(execution.exitCode(), run);
    }
    FROM_ANSWER.forEach(column -> run.set(column, fields.getOrDefault(column.label, "")));
    if (job.instance().isCover()) {
      run.set(RunField.LENGTH, fields.getOrDefault("setCount", ""));
    }
    run.set(RunField.MESSAGE, String.join("; ", readNotices()));
    if (outcome.get() != RunOutcome.OPTIMAL && outcome.get() != RunOutcome.FEASIBLE) {
      return outcome.get();
    }
    Optional<String> fault =
        outcome.get() == RunOutcome.OPTIMAL
                && !run.text(RunField.SIZE).equals(run.text(RunField.LOWER_BOUND))
            ? Optional.of("it is called optimal, but its bounds differ")
            : program.whyInvalid(job.instance(), answer, run.text(RunField.SIZE));
    fault.ifPresent(why -> run.set(RunField.MESSAGE, why));
    return fault.isPresent() ? RunOutcome.INVALID : outcome.get();
  }

  private Map<String, String> readAnswer() {
    try {
      return Json.plainValues(Files.readString(answer));
    } catch (IOException noAnswer) {
      return Map.of();
    }
  }

  private List<String> readNotices() throws IOException {
    List<String> notices = new ArrayList<>();
    try (JsonParser parser = Json.parser(Files.readString(answer))) {
      Json.readObject(
          parser,
          field -> {
            if (field.equals("notices")) {
              Json.readArray(parser, item -> notices.add(parser.getText()));
            }
          });
    }
    return notices;
  }

  private RunOutcome explainFailure(int exitCode, RunRecord run) throws IOException {
    String last = Logs.lastLine(log, LOG_BYTES_READ);
    boolean isExplained = last.startsWith(MESSAGE_PREFIX);
    String message =
        isExplained
            ? last.substring(MESSAGE_PREFIX.length())
            : "exit code " + exitCode + (last.isEmpty() ? "" : ": " + last);
    run.set(RunField.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    if (HeapLimit.isAdviceIn(message)) {
      run.set(RunField.MESSAGE, "the heap is too small; raise --memory-limit");
      return RunOutcome.MEMORY;
    }
    return isExplained ? RunOutcome.ERROR : RunOutcome.CRASH;
  }

  /**
   * A run of a campaign that was killed may still write to the old files, so they are not reused.
   */
  private void deleteOutput() throws IOException {
    Files.deleteIfExists(answer);
    Files.deleteIfExists(log);
  }
}
