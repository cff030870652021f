package org.stringattractors.internal.support;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on a few threads. Work is cut up the same way at any thread count, so results
 * do not depend on it. A {@link Cancellation} takes effect between tasks.
 */
public final class Workers {
  /** Everything on the calling thread. */
  public static final Workers SERIAL = new Workers(1);

  /** The stack of a working thread: enough for the deepest search. Untouched pages cost nothing. */
  private static final long STACK_BYTES = 64L << 20;

  private static final int SLICE = 1 << 17;

  private static final int MOST_SLICES = 16;
  private static final int FEWEST_IN_A_SLICE = 1024;

  private static final ThreadLocal<@Nullable Integer> ALLOWED = new ThreadLocal<>();

  private final int threads;

  /** If absent, each call has a pool of its own. */
  private final @Nullable ThreadPool pool;

  /** Work on a half-open range of indices. */
  public interface RangeTask {
    void run(int from, int to);
  }

  public Workers(int threads) {
    this(threads, null);
  }

  private Workers(int threads, @Nullable ThreadPool pool) {
    this.threads = threads;
    this.pool = pool;
  }

  /** Returns as many, which keep their threads from call to call. */
  public Workers in(ThreadPool lasting) {
    return new Workers(threads, lasting);
  }

  /** Returns as many as a call on this thread may use: one for each core, unless limited. */
  public static Workers onAllCores() {
    Integer allowed = ALLOWED.get();
    return new Workers(allowed == null ? Runtime.getRuntime().availableProcessors() : allowed);
  }

  /** Returns as many as were asked for, unless this thread's calls are limited to fewer. */
  public static Workers upTo(int threads) {
    Integer allowed = ALLOWED.get();
    return new Workers(allowed == null ? threads : Math.min(threads, allowed));
  }

  /** Does some work in which each call may use this many threads. */
  public <T extends @Nullable Object> T allowedIn(Supplier<T> work) {
    Integer outer = ALLOWED.get();
    ALLOWED.set(threads);
    try {
      return work.get();
    } finally {
      ALLOWED.set(outer);
    }
  }

  /** Starts a thread that cannot keep the JVM alive. */
  public static Thread startDaemon(String name, Runnable work) {
    Thread thread = daemon(name, work);
    thread.start();
    return thread;
  }

  static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Throws on this thread what another thread caught. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }
  }

  public int threads() {
    return threads;
  }

  /** Runs a task on consecutive slices of 0 to size. */
  public void forRanges(int size, RangeTask task) {
    if (size <= SLICE) {
      task.run(0, size);
      return;
    }
    int slices = (size - 1) / SLICE + 1;
    forEach(slices, i -> task.run(i * SLICE, (int) Math.min(size, (i + 1L) * SLICE)));
  }

  /** Does the same for items that are each much work, so that even a few are worth sharing. */
  public void forSlices(int size, RangeTask task) {
    int slices = Math.min(MOST_SLICES, size / FEWEST_IN_A_SLICE + 1);
    forEach(
        slices, i -> task.run((int) ((long) size * i / slices), (int) (size * (i + 1L) / slices)));
  }

  /** Returns those of the items from 0 to size - 1 that pass a test, ascending. */
  public int[] select(int size, IntPredicate test) {
    Map<Integer, int[]> slices = new ConcurrentSkipListMap<>();
    forSlices(size, (from, to) -> slices.put(from, select(from, to, test)));
    return IntSets.concat(new ArrayList<>(slices.values()));
  }

  private static int[] select(int from, int to, IntPredicate test) {
    IntArrayList selected = new IntArrayList();
    for (int item = from; item < to; item++) {
      if (test.test(item)) {
        selected.add(item);
      }
    }
    return selected.toIntArray();
  }

  /** Runs two tasks; on one thread, in this order. */
  public void both(Runnable first, Runnable second) {
    forEach(2, i -> (i == 0 ? first : second).run());
  }

  /** Runs tasks 0 to count - 1, started in order, and rethrows the first failure. */
  public void forEach(int count, IntConsumer task) {
    if (threads == 1 || count <= 1) {
      for (int i = 0; i < count; i++) {
        runTask(task, i);
      }
    } else if (pool != null) {
      share(count, task, pool);
    } else {
      try (ThreadPool own = new ThreadPool()) {
        share(count, task, own);
      }
    }
  }

  private void share(int count, IntConsumer task, ThreadPool others) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              runTask(task, i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Future<?>> helpers = new ArrayList<>(threads);
    try {
      for (int i = 1; i < Math.min(threads, count); i++) {
        helpers.add(others.start(Cancellation.current(), drain));
      }
    } catch (OutOfMemoryError e) {
      failure.compareAndSet(null, e);
    }
    drain.run();
    helpers.forEach(helper -> failure.compareAndSet(null, ThreadPool.failureOf(helper)));
    rethrow(failure.get());
  }

  private static void runTask(IntConsumer task, int number) {
    if (number > 0) {
      Cancellation.check();
    }
    task.accept(number);
  }

  /** Waits for a thread, and keeps an interrupt for later. */
  public static void joinUninterruptibly(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
