package org.stringattractors.internal.cli.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Execution;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ProgressLine;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.problem.StopReason;

/** Shows how far a count or a listing is, and ends it at the time limit or on Ctrl-C. */
final class EnumerationWatch implements AutoCloseable {
  private final Console console;
  private final Optional<Duration> timeLimit;
  private final BooleanSupplier isInterrupted;
  private final ProgressLine line;
  private final Execution execution = Execution.defaults().withCancellation(this::look);
  private final boolean isCount;
  private final boolean sharesTerminal;
  private volatile long reached;
  private @Nullable StopReason stopReason;

  EnumerationWatch(
      Console console, OutputOptions output, Optional<Duration> timeLimit, boolean isCount) {
    this.console = console;
    this.timeLimit = timeLimit;
    this.isCount = isCount;
    isInterrupted = console.windUpOnInterrupt();
    line = new ProgressLine(console);
    sharesTerminal = output.target().isEmpty() && Console.printsToTerminal();
  }

  /** Returns what a call of the library gives, or nothing if it was stopped. */
  <T> Optional<T> attempt(Supplier<T> call) {
    try {
      return Optional.of(execution.call(call));
    } catch (CancellationException e) {
      stopReason = console.causeOf(isPastLimit() ? StopReason.TIME_LIMIT : StopReason.CANCELLED);
      return Optional.empty();
    } finally {
      if (sharesTerminal) {
        line.close();
      }
    }
  }

  /** Takes the steps of a count, or the attractors listed. */
  void reach(long number) {
    reached = number;
  }

  Optional<StopReason> stopReason() {
    return Optional.ofNullable(stopReason);
  }

  static String describe(StopReason reason) {
    return switch (reason) {
      case TIME_LIMIT -> "at the time limit";
      case OUT_OF_MEMORY -> "for lack of memory";
      default -> "by an interrupt";
    };
  }

  private boolean look() {
    Duration elapsed = console.elapsed();
    if (line.isDue(elapsed)) {
      line.show(
          isCount ? "counting: " + reached + " steps" : "listing: " + reached + " found", elapsed);
    }
    return isInterrupted.getAsBoolean() || isPastLimit();
  }

  private boolean isPastLimit() {
    return timeLimit.isPresent() && console.elapsed().compareTo(timeLimit.get()) >= 0;
  }

  @Override
  public void close() {
    line.close();
  }
}
