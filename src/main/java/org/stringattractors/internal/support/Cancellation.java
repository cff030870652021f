package org.stringattractors.internal.support;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one way to stop work: an exception from within. Each thread has a test, which its {@link
 * Workers} inherit; by default it is whether the thread was interrupted. Work that has something to
 * hand in publishes it as it goes.
 */
public final class Cancellation {
  /** A hot loop looks once in so many steps, so short work is never cancelled. */
  private static final int STEPS_PER_LOOK = 1 << 14;

  private static final ThreadLocal<@Nullable BooleanSupplier> TEST = new ThreadLocal<>();

  private Cancellation() {}

  /** Returns this thread's test, which any thread may ask. */
  public static BooleanSupplier current() {
    BooleanSupplier test = TEST.get();
    return test == null ? Thread.currentThread()::isInterrupted : test;
  }

  /** Does some work under another test, in place of this thread's. */
  public static <T extends @Nullable Object> T under(BooleanSupplier test, Supplier<T> work) {
    BooleanSupplier outer = TEST.get();
    TEST.set(test);
    try {
      return work.get();
    } finally {
      TEST.set(outer);
    }
  }

  public static void runUnder(BooleanSupplier test, Runnable work) {
    under(
        test,
        () -> {
          work.run();
          return true;
        });
  }

  /** Does some work until it ends or a test cancels it. Returns whether it has ended. */
  public static boolean runUntil(BooleanSupplier test, Runnable work) {
    try {
      runUnder(test, work);
      return true;
    } catch (CancellationException e) {
      if (!test.getAsBoolean()) {
        throw e;
      }
      return false;
    }
  }

  /** Throws a {@link CancellationException} if the work is cancelled. */
  public static void check() {
    if (current().getAsBoolean()) {
      throw new CancellationException("the call was cancelled");
    }
  }

  /** Does the same now and then, given the counter of a loop. */
  public static void checkAt(int step) {
    if ((~step & STEPS_PER_LOOK - 1) == 0) {
      check();
    }
  }
}
