package org.stringattractors.internal.backend.ortools.child;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.backend.ortools.protocol.Reply;
import org.stringattractors.internal.backend.ortools.protocol.Request;
import org.stringattractors.internal.support.Deadline;

/** A call as an engine sees it inside the worker: what to solve, and where to report. */
final class Call {
  /** The engines' bounds carry rounding errors, which must not be rounded up. */
  private static final double ABSOLUTE_SLACK = 1e-4;

  private static final double RELATIVE_SLACK = 1e-7;

  /** SCIP and CBC overshoot a limit, so theirs is a tenth early, and at most by this much. */
  private static final long MAX_LEAD_MILLIS = 1000;

  private final Request request;
  private final PrintStream out;
  private final long startNanos = System.nanoTime();
  private final int[] start;
  private int coverSize;
  private int lowerBound;
  private @Nullable Runnable interrupter;

  Call(Request request, PrintStream out) {
    this.request = request;
    this.out = out;
    start = request.goal() instanceof Request.Search search ? search.start() : new int[0];
    coverSize = start.length;
  }

  Request request() {
    return request;
  }

  /** Returns the cover to start from, as each column's value. */
  double[] startValues() {
    double[] values = new double[request.columnCount()];
    for (int column : start) {
      values[column] = 1;
    }
    return values;
  }

  /** Returns the size of the best cover so far. */
  synchronized int coverSize() {
    return coverSize;
  }

  /** Returns whether the user has set parameters, which may end a search early in any way. */
  boolean isTuned() {
    return !request.settings().isEmpty();
  }

  /** Returns the time limit for an engine that tells nothing until it ends. */
  Optional<Duration> engineLimit() {
    return request
        .timeLimit()
        .map(limit -> shortened(limit.minusNanos(System.nanoTime() - startNanos)));
  }

  /** Returns a signal that is set shortly before that limit. */
  Deadline nearEngineLimit() {
    return new Deadline(engineLimit().map(Call::shortened));
  }

  /** Never 0, which would mean no limit. */
  private static Duration shortened(Duration time) {
    long millis = time.toMillis();
    return Duration.ofMillis(Math.max(1, millis - Math.min(millis / 10, MAX_LEAD_MILLIS)));
  }

  /** Stopped before it has a bound, an engine may give the objective in its place. */
  synchronized void offerUnfinishedBound(double bound) {
    offerBound(bound <= coverSize - 1 ? bound : 0);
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
