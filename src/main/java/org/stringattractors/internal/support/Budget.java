package org.stringattractors.internal.support;

import org.jspecify.annotations.Nullable;

/** An allowance of work, counted in matrix entries and not in time, so that runs repeat exactly. */
public final class Budget {
  private static final long POLL_INTERVAL = 200_000;

  public final Stop stop;
  private final @Nullable Budget parent;
  private long left;
  private long sincePoll;
  private boolean stopped;

  public Budget(long work, Stop stop) {
    this(work, stop, null);
  }

  private Budget(long work, Stop stop, @Nullable Budget parent) {
    this.left = work;
    this.stop = stop;
    this.parent = parent;
    this.stopped = parent == null ? stop.isDue() : parent.stopped;
  }

  /** Returns an allowance of its own whose use also counts here. */
  public Budget portion(long work) {
    return new Budget(work, stop, this);
  }

  public void spend(long work) {
    left -= work;
    if (parent != null) {
      parent.spend(work);
      stopped = parent.stopped;
    } else if ((sincePoll += work) > POLL_INTERVAL) {
      sincePoll = 0;
      stopped = stop.isDue();
    }
  }

  public boolean isStopped() {
    return stopped;
  }

  public boolean isSpent() {
    return left <= 0 || stopped;
  }
}
