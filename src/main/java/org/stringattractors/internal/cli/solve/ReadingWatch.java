package org.stringattractors.internal.cli.solve;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.StopReason;

/**
 * Reads on a thread of its own, so that the time limit and Ctrl-C hold whatever a reader or a pipe
 * does.
 */
final class ReadingWatch {
  private static final long POLL_MILLIS = 50;

  /** Under any limit, an input that is read this quickly gets an answer. */
  private static final Duration LEAST_TIME = Duration.ofMillis(1500);

  /** A pipe that ends sooner was hardly ended by hand. */
  private static final Duration REACTION_TIME = Duration.ofMillis(300);

  private static final long SIGNAL_DELAY_MILLIS = 100;

  private final Console console;
  private final Supplier<Optional<Duration>> limit;
  private final BooleanSupplier isInterrupted;
  private final Duration start;
  private StopReason reason = StopReason.CANCELLED;

  /** Takes a limit on the whole run, which may depend on what is being read. */
  ReadingWatch(Console console, Supplier<Optional<Duration>> limit) {
    this.console = console;
    this.limit = limit;
    isInterrupted = console.windUpOnInterrupt();
    start = console.elapsed();
  }

  /** Returns what was read, or says that the run was stopped and returns nothing. */
  <T> Optional<T> read(Supplier<T> reader) {
    FutureTask<T> reading = new FutureTask<>(reader::get);
    Thread thread = Workers.startDaemon("attractor-reader", reading);
    try {
      while (thread.isAlive() && !isDue()) {
        thread.join(POLL_MILLIS);
      }
      if (reading.isDone() && console.files.readsPipe() && hasLasted(REACTION_TIME)) {
        // Ctrl-C also ends the pipe's writer, and that may show first, as the end of the text.
        Thread.sleep(SIGNAL_DELAY_MILLIS);
      }
      if (reading.isDone() && !isInterrupted.getAsBoolean()) {
        return Optional.of(reading.get());
      }
    } catch (ExecutionException e) {
      Workers.rethrow(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    reading.cancel(true);
    if (console.causeOf(reason) == StopReason.OUT_OF_MEMORY) {
      throw new OutOfMemoryError();
    }
    console.tell(
        "stopped %s while reading, so there is no result and no file is written"
            .formatted(EnumerationWatch.describe(reason)));
    return Optional.empty();
  }

  /** Prints the fields of a stopped run, if JSON is wanted on standard output. */
  void printStop(OutputOptions output, JsonObject fields) throws IOException {
    if (output.json && output.target().isEmpty()) {
      fields.put("stopped", reason).writeLine(console.out);
    }
  }

  private boolean hasLasted(Duration time) {
    return console.elapsed().minus(start).compareTo(time) >= 0;
  }

  private boolean isDue() {
    if (hasLasted(LEAST_TIME)
        && limit.get().filter(most -> console.elapsed().compareTo(most) >= 0).isPresent()) {
      reason = StopReason.TIME_LIMIT;
      return true;
    }
    return isInterrupted.getAsBoolean();
  }
}
