package org.stringattractors.internal.backend.external;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.ModelWriter;
import org.stringattractors.internal.format.model.SolverAnswer;
import org.stringattractors.internal.format.model.StatedBound;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.process.Logs;
import org.stringattractors.internal.process.ProcessTree;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/** One run of a solver, with its files in a directory of its own. */
final class SolverRun {
  private static final long MAX_OUTPUT_BYTES = 1 << 29;
  private static final int LOG_TAIL_BYTES = 200;

  /** The exit code after Ctrl-C, which can reach the solver before it reaches us. */
  private static final int INTERRUPTED = 130;

  /** A solver states its bound near the end of its log. */
  private static final int BOUND_TAIL_BYTES = 1 << 20;

  private final CommandTemplate command;
  private final ModelFormat format;
  private final BackendContext context;
  private final Path directory;
  private final Path model;
  private final Path output;
  private final Path errors;
  private final Path answer;
  private boolean wasInterrupted;

  SolverRun(CommandTemplate command, ModelFormat format, BackendContext context, Path directory) {
    this.command = command;
    this.format = format;
    this.context = context;
    this.directory = directory;
    model = directory.resolve("model" + ModelWriter.extension(format));
    output = directory.resolve("stdout");
    errors = directory.resolve("stderr");
    answer = command.uses("solution") ? directory.resolve("model.sol") : output;
  }

  /** Returns the solver's cover and bound, with a notice if it was stopped or had no cover. */
  BackendResult solve(SetCover instance) throws IOException, InterruptedException {
    IntFunction<int[]> rows = row -> columnsUnlessStopped(instance, row);
    CoverModel written =
        new CoverModel(
            instance.rowCount(), instance.columnCount(), rows, OptionalInt.empty(), List.of());
    try (OutputStream out = Files.newOutputStream(model)) {
      ModelWriter.write(written, format, out);
    } catch (CancellationException e) {
      return BackendResult.unknown(0);
    }
    TimeShare share = TimeShare.of(context.remainingTime());
    int knownSize = context.knownCover().map(cover -> cover.length).orElse(instance.columnCount());
    Deadline clock = Deadline.none();
    OptionalInt exitCode;
    try (ProcessTree solver = start(knownSize, share.seconds())) {
      exitCode = await(solver, () -> share.isOverdue(clock.elapsed()));
    }
    if (hasWrittenTooMuch()) {
      throw command.failure("wrote more than " + (MAX_OUTPUT_BYTES >> 20) + " MB");
    }
    return resultOf(instance, exitCode, command.uses("seconds") && share.isUsedUp(clock.elapsed()));
  }

  /**
   * CBC counts processor time, so on a busy machine it overruns any limit. Like other solvers that
   * write a solution file, it still writes it after Ctrl-C, but not after SIGTERM.
   */
  private OptionalInt await(ProcessTree solver, BooleanSupplier isOverdue)
      throws InterruptedException {
    BooleanSupplier mustEnd = () -> context.shouldStop() || hasWrittenTooMuch();
    if (command.uses("seconds") && command.uses("solution")) {
      while (!solver.poll() && !mustEnd.getAsBoolean() && !wasInterrupted) {
        if (isOverdue.getAsBoolean()) {
          wasInterrupted = true;
          solver.interrupt();
        }
      }
    }
    return solver.await(mustEnd);
  }

  private BackendResult resultOf(SetCover instance, OptionalInt exitCode, boolean isOutOfTime)
      throws IOException {
    int bound = StatedBound.in(Logs.tail(output, BOUND_TAIL_BYTES), instance.columnCount());
    boolean wasStopped = exitCode.orElse(INTERRUPTED) == INTERRUPTED || wasInterrupted;
    SolverAnswer read;
    try {
      read = SolverAnswer.read(readAnswer(), instance.columnCount());
    } catch (InputException e) {
      if (!wasStopped && !isOutOfTime && !context.shouldStop()) {
        throw command.failure(
            "ended with exit code "
                + exitCode.getAsInt()
                + ", and "
                + e.getMessage()
                + lastError());
      }
      return unanswered(bound, wasStopped ? "was killed" : "ran out of time");
    }
    if (!Matrix.of(instance).isCoveredBy(read.columns())) {
      if (wasStopped) {
        // Its answer was cut short.
        return unanswered(bound, "was killed");
      }
      throw new BackendException("backend external returned columns that are not a cover");
    }
    BackendResult result =
        BackendResult.feasible(read.columns(), Math.max(bound, read.claimedBound()));
    return wasStopped
        ? result.withNotice(command.report("was stopped by a signal, and its last answer is taken"))
        : result;
  }

  private BackendResult unanswered(int bound, String how) {
    return BackendResult.unknown(bound)
        .withNotice(command.report(how + " and left no answer; our own cover stands in"));
  }

  private int[] columnsUnlessStopped(SetCover instance, int row) {
    if (context.shouldStop()) {
      throw new CancellationException();
    }
    return instance.columnsOf(row);
  }

  private ProcessTree start(int knownSize, long seconds) {
    Map<String, Object> values =
        Map.of(
            "model",
            model,
            "solution",
            directory.resolve("model.sol"),
            "seconds",
            seconds,
            "upper",
            knownSize,
            "threads",
            context.threads(),
            "seed",
            context.seed());
    ProcessBuilder builder =
        new ProcessBuilder(command.fill(values))
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    if (!command.uses("model")) {
      // Solvers take the model either as their last argument or on standard input.
      builder.redirectInput(model.toFile()).command().add(model.toString());
    }
    try {
      return new ProcessTree(builder);
    } catch (IOException e) {
      throw command.failure(
          "cannot be started: " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }
  }

  private boolean hasWrittenTooMuch() {
    return Stream.of(output, errors, answer)
        .anyMatch(file -> file.toFile().length() > MAX_OUTPUT_BYTES);
  }

  private InputBytes readAnswer() throws IOException {
    if (!Files.isRegularFile(answer)) {
      throw new InputException("it wrote no solution file");
    }
    return new InputBytes(
        answer.equals(output) ? "its output" : "its solution file", Files.readAllBytes(answer));
  }

  /** Returns the last line that the solver wrote besides its answer, as the end of a message. */
  private String lastError() throws IOException {
    Path log = Files.size(errors) > 0 || answer.equals(output) ? errors : output;
    String line = Logs.lastLine(log, LOG_TAIL_BYTES);
    return line.isEmpty() ? "" : "; its last line: " + Quoting.escape(line);
  }
}
