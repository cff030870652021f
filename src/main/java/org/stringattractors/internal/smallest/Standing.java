package org.stringattractors.internal.smallest;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.Smallest;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;

/** The best scheme or program so far, and the lower bound. */
final class Standing<T> {
  private final ToIntFunction<T> sizeOf;
  private final Deadline clock;
  private final Consumer<Progress> listener;
  private T best;
  private int lowerBound;

  private record Result<T>(
      T best, int size, int lowerBound, Optional<StopReason> stopReason, boolean isTooLarge)
      implements Smallest<T> {
    @Override
    public Status status() {
      return lowerBound == size ? Status.OPTIMAL : Status.FEASIBLE;
    }
  }

  Standing(T first, ToIntFunction<T> sizeOf, Deadline clock, Consumer<Progress> listener) {
    best = first;
    this.sizeOf = sizeOf;
    this.clock = clock;
    this.listener = listener;
  }

  T best() {
    return best;
  }

  int size() {
    return sizeOf.applyAsInt(best);
  }

  int lowerBound() {
    return lowerBound;
  }

  boolean isOpen() {
    return lowerBound < size();
  }

  void offer(T found) {
    if (sizeOf.applyAsInt(found) < size()) {
      best = found;
    }
  }

  void raise(int bound) {
    lowerBound = Math.max(lowerBound, bound);
    listener.accept(new Progress("searching", lowerBound, size(), clock.elapsed()));
  }

  /** Ends the search. If it is open and nothing stopped it, the text was too large. */
  Smallest<T> result(Optional<StopReason> stop) {
    if (lowerBound > size()) {
      throw new IllegalStateException("the lower bound " + lowerBound + " exceeds " + size());
    }
    return new Result<>(
        best, size(), lowerBound, stop.filter(any -> isOpen()), isOpen() && stop.isEmpty());
  }
}
