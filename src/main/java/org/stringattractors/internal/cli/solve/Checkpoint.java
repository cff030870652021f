package org.stringattractors.internal.cli.solve;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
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
  private final Optional<ResumeOptions.Start> stored;
  private boolean needsCopy;
  private @Nullable Solution latest;
  private int lowerBound;
  private boolean isBehind;
  private boolean hasFailed;
  private long nextWriteNanos = System.nanoTime();

  Checkpoint(
      Path file,
      Optional<ResumeOptions.Start> start,
      Function<Solution, JsonObject> fields,
      Console console) {
    this.file = file;
    stored = start.filter(ResumeOptions.Start::isCheckpoint);
    needsCopy = stored.isPresent() && !stored.get().subject().namesWholeProblem();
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
    if (latest != null
        && isBehind
        && start - nextWriteNanos >= 0
        && isNews(latest.size(), lowerBound)) {
      tryToWrite(fields.apply(latest).put("lowerBound", lowerBound));
      long end = System.nanoTime();
      nextWriteNanos = end + Math.max(PAUSE_NANOS, end - start);
    }
  }

  /** Writes the run's answer, unless it stopped before it had a real one. */
  void finish(Solution answer) {
    if (latest != null
        && SolutionWriter.hasAttractor(answer)
        && isNews(answer.size(), answer.lowerBound())) {
      write(fields.apply(answer));
    }
  }

  /**
   * The bound is proved afresh, so it may lag behind the file's. A larger size shows that the
   * stored positions were no attractor.
   */
  private boolean isNews(int size, int bound) {
    return stored.isEmpty()
        || size != stored.get().positions().length
        || bound == size
        || bound > stored.get().subject().claimedBound();
  }

  private void write(JsonObject result) {
    if (needsCopy) {
      keepCopy();
      needsCopy = false;
    }
    AtomicFile.write(file, result::writeLine);
  }

  /** A file that does not name its whole problem may be the best result of another. */
  private void keepCopy() {
    Path copy = Path.of(file + ".old");
    while (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
      copy = Path.of(copy + ".old");
    }
    AtomicFile.write(copy, out -> Files.copy(file, out));
    console.notice(file + " did not name its whole problem, so a copy of it is kept as " + copy);
  }

  /** A full disk must not end the search, whose result may go elsewhere. */
  private void tryToWrite(JsonObject result) {
    try {
      write(result);
      isBehind = false;
    } catch (UncheckedIOException | InputException e) {
      if (!hasFailed) {
        console.tell(e.getMessage() + "; the search goes on, and tries again");
      }
      hasFailed = true;
    }
  }
}
