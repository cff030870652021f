package org.stringattractors.internal.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.stringattractors.problem.PhaseReport;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.RoundReport;

/** A line on the terminal that shows a long search's phase, bounds and elapsed time. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final Duration DELAY = Duration.ofMillis(500);
  private static final Duration PAUSE = Duration.ofMillis(40);
  private static final String CLEAR = "\r\u001b[K";

  private final PrintStream err;
  private final boolean enabled;
  private boolean shown;
  private volatile Duration lastShown = Duration.ZERO;

  public ProgressLine(Console console) {
    err = console.err;
    // Java 17 can tell only whether input and output both are terminals, so the launcher looks.
    enabled =
        !console.isQuiet && !console.hidesProgress && Boolean.getBoolean("attractor.terminal");
  }

  @Override
  public void accept(Progress progress) {
    if (enabled) {
      show(
          "%s: between %s and %s"
              .formatted(progress.phase(), progress.lowerBound(), progress.upperBound()),
          progress.elapsed());
    }
  }

  /** Shows any state of the work. It may be called often, from any thread. */
  public synchronized void show(String state, Duration elapsed) {
    if (isDue(elapsed)) {
      shown = true;
      lastShown = elapsed;
      err.printf(Locale.ROOT, "%s%s, %.1f s", CLEAR, state, elapsed.toMillis() / 1000.0);
      err.flush();
    }
  }

  /** Returns whether a line would be shown now. */
  public boolean isDue(Duration elapsed) {
    return enabled
        && elapsed.compareTo(DELAY) >= 0
        && elapsed.minus(lastShown).abs().compareTo(PAUSE) >= 0;
  }

  /** Prints a line that stays, whether or not there is a terminal. */
  public void printRound(RoundReport round) {
    close();
    err.printf(
        Locale.ROOT,
        "round %d: %.2f s, between %d and %d, %d active rows, %d open components, the largest of %d rows%n",
        round.number(),
        round.elapsed().toMillis() / 1000.0,
        round.lowerBound(),
        round.upperBound(),
        round.activeRows(),
        round.openComponents(),
        round.largestOpenRows());
    err.flush();
  }

  /** Does the same for what a phase took in all. */
  public void printPhase(PhaseReport phase) {
    close();
    err.printf(
        Locale.ROOT,
        "phase %s: %.2f s, work %d%n",
        phase.name(),
        phase.elapsed().toMillis() / 1000.0,
        phase.work());
    err.flush();
  }

  @Override
  public synchronized void close() {
    if (shown) {
      shown = false;
      err.print(CLEAR);
      err.flush();
    }
  }
}
