package org.stringattractors.internal.backend.ortools;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A call as an engine sees it inside the worker: what to solve, and where to report. */
final class Call {
  /** The engines' bounds carry rounding errors, which must not be rounded up. */
  private static final double ABSOLUTE_SLACK = 1e-4;

  private static final double RELATIVE_SLACK = 1e-7;

  private final Request request;
  private final PrintStream out;
  private final long startNanos = System.nanoTime();
  private int coverSize = Integer.MAX_VALUE;
  private int lowerBound;
  private @Nullable Runnable interrupter;

  Call(Request request, PrintStream out) {
    this.request = request;
    this.out = out;
  }

  Request request() {
    return request;
  }

  Optional<Duration> remainingTime() {
    return request.timeLimit().map(limit -> limit.minusNanos(System.nanoTime() - startNanos));
  }

  /** Reports a solution, given as each column's value, if it is better. Returns its size. */
  synchronized int offerCover(IntToDoubleFunction value) {
    int[] cover =
        IntStream.range(0, request.columnCount())
            .filter(column -> value.applyAsDouble(column) > 0.5)
            .toArray();
    if (cover.length < coverSize) {
      coverSize = cover.length;
      Reply.of(Reply.Kind.COVER, cover).printTo(out);
    }
    return cover.length;
  }

  /**
   * Reports a bound if it is better. Engines use huge values and NaN to say that they have none.
   */
  synchronized void offerBound(double bound) {
    double rounded = Math.ceil(bound - ABSOLUTE_SLACK - RELATIVE_SLACK * bound);
    if (rounded > lowerBound && rounded <= Math.min(coverSize, request.columnCount())) {
      lowerBound = (int) rounded;
      Reply.of(Reply.Kind.BOUND, lowerBound).printTo(out);
    }
  }

  void reportVertex(int[] encoded) {
    Reply.of(Reply.Kind.VERTEX, encoded).printTo(out);
  }

  /** Sets the way to interrupt the engine. It must be cleared before the engine is freed. */
  synchronized void interruptWith(@Nullable Runnable action) {
    interrupter = action;
  }

  synchronized void interrupt() {
    if (interrupter != null) {
      interrupter.run();
    }
  }
}
