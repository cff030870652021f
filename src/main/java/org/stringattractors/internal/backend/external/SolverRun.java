package org.stringattractors.internal.backend.external;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.ModelWriter;
import org.stringattractors.internal.format.model.SolverAnswer;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.process.Logs;
import org.stringattractors.internal.process.ProcessTree;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.SetCover;

/** One run of a solver, with its files in a directory of its own. */
final class SolverRun {
  private static final long MAX_OUTPUT_BYTES = 1 << 29;
  private static final int LOG_TAIL_BYTES = 200;

  /** The exit code after Ctrl-C, which can reach the solver before it reaches us. */
  private static final int INTERRUPTED = 130;

  /** For a solver's own time limit when there is none: over a year. */
  private static final long UNLIMITED_SECONDS = 40_000_000;

  private final CommandTemplate command;
  private final ModelFormat format;
  private final BackendContext context;
  private final Path directory;
  private final Path model;
  private final Path output;
  private final Path errors;
  private final Path answer;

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

  /** Returns the solver's answer, or nothing if it was stopped before it had a whole one. */
  Optional<SolverAnswer> solve(SetCover instance) throws IOException, InterruptedException {
    IntFunction<int[]> rows = row -> columnsUnlessStopped(instance, row);
    CoverModel written =
        new CoverModel(
            instance.rowCount(), instance.columnCount(), rows, OptionalInt.empty(), List.of());
    try (OutputStream out = Files.newOutputStream(model)) {
      ModelWriter.write(written, format, out);
    } catch (CancellationException e) {
      return Optional.empty();
    }
    OptionalInt exitCode;
    try (ProcessTree solver =
        start(context.knownCover().map(cover -> cover.length).orElse(instance.columnCount()))) {
      exitCode = solver.await(() -> context.shouldStop() || hasWrittenTooMuch());
    }
    if (hasWrittenTooMuch()) {
      throw command.failure("wrote more than " + (MAX_OUTPUT_BYTES >> 20) + " MB");
    }
    try {
      return Optional.of(SolverAnswer.read(readAnswer(), instance.columnCount()));
    } catch (InputException e) {
      if (exitCode.orElse(INTERRUPTED) == INTERRUPTED
          || context.shouldStop()
          || hasRunOutOfTime()) {
        return Optional.empty();
      }
      throw command.failure(
          "ended with exit code " + exitCode.getAsInt() + ", and " + e.getMessage() + lastError());
    }
  }

  private int[] columnsUnlessStopped(SetCover instance, int row) {
    if (context.shouldStop()) {
      throw new CancellationException();
    }
    return instance.columnsOf(row);
  }

  private ProcessTree start(int knownSize) {
    Map<String, Object> values =
        Map.of(
            "model", model,
            "solution", directory.resolve("model.sol"),
            "seconds", secondsLeft(),
            "upper", knownSize,
            "threads", context.threads(),
            "seed", context.seed());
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

  /** Rounded down, so that a solver can write its answer before it is killed. */
  private long secondsLeft() {
    return Math.max(1, context.remainingTime().map(Duration::toSeconds).orElse(UNLIMITED_SECONDS));
  }

  /** A solver that was told the time left ends by itself just before the limit. */
  private boolean hasRunOutOfTime() {
    return command.uses("seconds") && secondsLeft() == 1;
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
