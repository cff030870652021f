package org.stringattractors.internal.cli.lines;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Execution;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.lines.Backlog.Harvest;
import org.stringattractors.internal.cli.lines.Backlog.Job;
import org.stringattractors.internal.cli.lines.Rows.Row;
import org.stringattractors.internal.cli.option.LineSource;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.sequence.LineReading;
import org.stringattractors.internal.io.ArrivingInput;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.LineSplitter;
import org.stringattractors.internal.io.LineSplitter.Line;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.StopReason;

/**
 * One run over the lines of an input. A thread reads, so that Ctrl-C holds whatever a pipe does;
 * others answer a line each; and the caller's writes the rows in order.
 */
final class LineRun {
  /** A script may not read standard error, and a full pipe would block the run. */
  private static final int MOST_ERRORS_TOLD = 10;

  /** A pipe that ends sooner was hardly ended by hand. */
  private static final long REACTION_MILLIS = 300;

  private static final long SIGNAL_DELAY_MILLIS = 100;

  private final Console console;
  private final LineSource source;
  private final Rows rows;
  private final BooleanSupplier isInterrupted;
  private final Backlog backlog = new Backlog();
  private volatile boolean isOver;
  private long written;
  private long errors;
  private int exitCode = ExitCodes.DONE;
  private boolean isComplete;
  private volatile @Nullable Throwable failure;

  /** Leaves an output file as it was. */
  private static final class NothingToKeep extends IOException {
    private static final long serialVersionUID = 1;
  }

  LineRun(Console console, LineSource source, Rows rows) {
    this.console = console;
    this.source = source;
    this.rows = rows;
    isInterrupted = console.windUpOnInterrupt();
  }

  int run(OutputOptions output, int threads) throws IOException {
    Workers.startDaemon("attractor-reader", this::read);
    List<Thread> answerers = new ArrayList<>();
    try {
      for (int i = 0; i < threads; i++) {
        answerers.add(Workers.startDaemon("attractor-lines", this::answer));
      }
      output.write(console, out -> write(out, output.target().isPresent()));
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof NothingToKeep)) {
        throw e;
      }
    } finally {
      isOver = true;
      backlog.close();
      answerers.forEach(Workers::joinUninterruptibly);
    }
    return conclude();
  }

  private void read() {
    try (ArrivingInput input = source.open(console)) {
      LineReading reading = rows.readingOf(input);
      LineSplitter splitter = reading.lines(source.longest());
      for (List<Line> lines = splitter.next(); !lines.isEmpty(); lines = splitter.next()) {
        if (!backlog.add(lines, reading)) {
          return;
        }
      }
      Optional<Line> last = splitter.unended();
      if (!source.isFile() && console.elapsed().toMillis() >= REACTION_MILLIS) {
        // Ctrl-C also ends the pipe's writer, and that may show first, as the end of a line.
        Thread.sleep(SIGNAL_DELAY_MILLIS);
      }
      if (!isInterrupted.getAsBoolean()) {
        backlog.add(last.stream().toList(), reading);
        backlog.endLines(null);
      }
    } catch (IOException e) {
      backlog.endLines(InputFiles.unreadable(source.name(), e));
    } catch (InterruptedException | RuntimeException | Error e) {
      backlog.endLines(e);
    }
  }

  private void answer() {
    Execution execution =
        Execution.defaults()
            .withThreads(1)
            .withCancellation(() -> isOver || isInterrupted.getAsBoolean());
    try {
      execution.call(this::answerUntilClosed);
    } catch (OutOfMemoryError e) {
      // Waiting takes memory too. The rows so far are still written.
      failure = e;
      backlog.close();
    }
  }

  private boolean answerUntilClosed() {
    for (Job job; !isInterrupted.getAsBoolean() && (job = backlog.take()) != null; ) {
      try {
        backlog.finish(job, rows.of(job.line, job.reading), null);
      } catch (RuntimeException | Error e) {
        backlog.finish(job, null, e instanceof CancellationException ? null : e);
      }
    }
    return true;
  }

  /** Ends normally after a stop or a failure too, so that a file gets the rows so far. */
  private void write(OutputStream out, boolean isToFile) throws IOException {
    // A script may read the header before it asks. A file is looked at first, and may be refused.
    boolean hasHeader = !source.isFile();
    if (hasHeader) {
      out.write(rows.header());
      out.flush();
    }
    Harvest harvest;
    do {
      harvest = collect();
      if (!hasHeader && (!harvest.rows().isEmpty() || harvest.isComplete())) {
        out.write(rows.header());
        hasHeader = true;
      }
      for (Row row : harvest.rows()) {
        out.write(row.bytes());
        count(row);
      }
      out.flush();
    } while (!harvest.isLast());
    isComplete = harvest.isComplete();
    if (harvest.failure() != null) {
      failure = harvest.failure();
    }
    if (isToFile && written == errors && (errors > 0 || !isComplete)) {
      throw new NothingToKeep();
    }
  }

  private Harvest collect() {
    if (isInterrupted.getAsBoolean()) {
      backlog.close();
    }
    try {
      return backlog.collect();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Harvest(List.of(), true, false, null);
    }
  }

  private void count(Row row) {
    written++;
    exitCode = Math.max(exitCode, row.exitCode());
    if (row.error() != null && ++errors <= MOST_ERRORS_TOLD) {
      console.tell(source.name() + ", " + row.error());
    }
  }

  private int conclude() {
    if (errors > MOST_ERRORS_TOLD) {
      console.tell(errors + " lines in all have an error in place of an answer");
    }
    if (isComplete) {
      return exitCode;
    }
    boolean isHeapFull = console.causeOf(StopReason.CANCELLED) == StopReason.OUT_OF_MEMORY;
    String cause = failure != null || isHeapFull ? "stopped" : "stopped by an interrupt";
    if (written > 0) {
      console.tell(cause + " after line " + written + ", so the later lines have no row");
    }
    Workers.rethrow(failure == null && isHeapFull ? new OutOfMemoryError() : failure);
    if (written == 0) {
      console.tell(cause + " while reading, so there is no result and no file is written");
    }
    return ExitCodes.STOPPED;
  }
}
