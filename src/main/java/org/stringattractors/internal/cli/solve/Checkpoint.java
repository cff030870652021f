package org.stringattractors.internal.cli.solve;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;

/** Keeps the best verified result of a run in a file, which is replaced whole. */
final class Checkpoint {
  /** The least time between two writes. A slow disk gets as long again as a write takes. */
  private static final long PAUSE_NANOS = 1_000_000_000;

  private final Path file;
  private final Function<Solution, JsonObject> fields;
  private final Console console;
  private @Nullable Solution latest;
  private int lowerBound;
  private boolean isBehind;
  private boolean hasFailed;
  private long nextWriteNanos = System.nanoTime();

  Checkpoint(Path file, Function<Solution, JsonObject> fields, Console console) {
    this.file = file;
    this.fields = fields;
    this.console = console;
  }

  /** Returns options that keep the file up to date. */
  SolveOptions listeningTo(SolveOptions options) {
    return options
        .withAttractorListener(this::take)
        .withProgress(options.progress().andThen(this::follow));
  }

  private void take(Solution better) {
    latest = better;
    isBehind = true;
    lowerBound = Math.max(lowerBound, better.lowerBound());
    writeIfDue();
  }

  /** Only the search's own last word may call an attractor optimal. */
  private void follow(Progress progress) {
    if (latest != null
        && progress.lowerBound() > lowerBound
        && progress.lowerBound() < latest.size()) {
      lowerBound = progress.lowerBound();
      isBehind = true;
    }
    writeIfDue();
  }

  private void writeIfDue() {
    long start = System.nanoTime();
    if (latest != null && isBehind && start - nextWriteNanos >= 0) {
      write(fields.apply(latest).put("lowerBound", lowerBound));
      long end = System.nanoTime();
      nextWriteNanos = end + Math.max(PAUSE_NANOS, end - start);
    }
  }

  /** Writes the run's answer, unless it stopped before it had a real one. */
  void finish(Solution answer) {
    if (latest != null && SolutionWriter.hasAttractor(answer)) {
      write(fields.apply(answer));
    }
  }

  /** A full disk must not end the search, whose result may go elsewhere. */
  private void write(JsonObject result) {
    try {
      AtomicFile.write(file, result::writeLine);
      isBehind = false;
    } catch (UncheckedIOException | InputException e) {
      if (!hasFailed) {
        console.tell(e.getMessage() + "; the search goes on, and tries again");
      }
      hasFailed = true;
    }
  }
}
