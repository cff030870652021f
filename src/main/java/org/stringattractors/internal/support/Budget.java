package org.stringattractors.internal.support;

import org.jspecify.annotations.Nullable;

/**
 * An allowance of work, counted in matrix entries and not in time, so that runs repeat exactly.
 * Spending it also looks for a {@link Cancellation} now and then.
 */
public final class Budget {
  private static final long WORK_PER_LOOK = 200_000;

  private final @Nullable Budget parent;
  private final long allowed;
  private long spent;
  private long sinceLook;

  public Budget(long work) {
    this(work, null);
  }

  private Budget(long work, @Nullable Budget parent) {
    allowed = work;
    this.parent = parent;
  }

  /** Returns an allowance of its own whose use also counts here. */
  public Budget portion(long work) {
    return new Budget(work, this);
  }

  public void spend(long work) {
    spent += work;
    if (parent != null) {
      parent.spend(work);
    } else if ((sinceLook += work) > WORK_PER_LOOK) {
      sinceLook = 0;
      Cancellation.check();
    }
  }

  public long spent() {
    return spent;
  }

  public long left() {
    return allowed - spent;
  }

  public boolean isSpent() {
    return spent >= allowed;
  }
}
