package org.stringattractors.internal.support;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An executor whose threads have all ended once it is closed. */
public final class ThreadPool implements AutoCloseable {
  private final Queue<Thread> started = new ConcurrentLinkedQueue<>();
  private final ExecutorService executor = Executors.newCachedThreadPool(this::newThread);

  private Thread newThread(Runnable work) {
    Thread thread = Workers.daemon("attractor-worker", work);
    started.add(thread);
    return thread;
  }

  /** Starts a task at once, under a test for cancellation. */
  public Future<?> start(BooleanSupplier isCancelled, Runnable task) {
    return executor.submit(() -> Cancellation.runUnder(isCancelled, task));
  }

  /** Waits for a task and returns what it threw. An interrupt is kept for later. */
  public static @Nullable Throwable failureOf(Future<?> task) {
    boolean wasInterrupted = false;
    try {
      while (true) {
        try {
          task.get();
          return null;
        } catch (ExecutionException e) {
          return e.getCause();
        } catch (InterruptedException e) {
          wasInterrupted = true;
        }
      }
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Lets the threads end when their tasks do, and does not wait for that. */
  public void abandon() {
    executor.shutdown();
    started.clear();
  }

  @Override
  public void close() {
    executor.shutdown();
    started.forEach(Workers::joinUninterruptibly);
  }
}
