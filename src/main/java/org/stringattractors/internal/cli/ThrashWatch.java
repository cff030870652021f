package org.stringattractors.internal.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.process.ProcessTree;

/**
 * Ends a run whose heap is so full that the collector frees a little, again and again. The serial
 * collector can go on like that for minutes without running out.
 */
final class ThrashWatch {
  private static final long POLL_NANOS = 100_000_000;
  private static final long WINDOW_NANOS = 2_000_000_000;

  /** One collection of a large heap may take seconds and still be worth it. */
  private static final int COLLECTIONS_IN_WINDOW = 8;

  private static final int WINDOWS_TO_WIND_UP = 3;
  private static final long CLEAN_UP_MILLIS = 1000;
  private static final double LARGEST_SHARE_OF_TIME = 0.95;

  private final GarbageCollectorMXBean[] collectors =
      ManagementFactory.getGarbageCollectorMXBeans().toArray(new GarbageCollectorMXBean[0]);

  // Made beforehand, since nothing can be allocated when it is needed.
  private final Thread cleanUp = new Thread(ProcessTree::killOwnDescendants);

  private ThrashWatch() {}

  /** Watches for as long as the JVM runs. */
  static void run(Console console) {
    // The management classes are slow to load, and most runs never need them.
    while (Runtime.getRuntime().totalMemory() < HeapLimit.size() / 2) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    try {
      new ThrashWatch().haltWhenThrashing(console);
    } catch (OutOfMemoryError | LinkageError e) {
      // The command is running out too, and says so itself.
      return;
    }
  }

  private void haltWhenThrashing(Console console) {
    cleanUp.setUncaughtExceptionHandler((thread, noRoom) -> {});
    awaitThrashing();
    // A search that winds up frees its memory, and prints what it has.
    if (console.runOutOfMemory()) {
      for (int window = 0; window < WINDOWS_TO_WIND_UP; window++) {
        awaitThrashing();
      }
    }
    try {
      console.tellOutOfMemory();
      cleanUp.start();
      cleanUp.join(CLEAN_UP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      Runtime.getRuntime().halt(ExitCodes.BAD_INPUT);
    }
  }

  private void awaitThrashing() {
    boolean isThrashing = false;
    while (!isThrashing) {
      isThrashing = shareOfNextWindow() > LARGEST_SHARE_OF_TIME;
    }
  }

  private double shareOfNextWindow() {
    long start = System.nanoTime();
    long countBefore = count();
    long millisBefore = millis();
    while (System.nanoTime() - start < WINDOW_NANOS
        || count() - countBefore < COLLECTIONS_IN_WINDOW) {
      LockSupport.parkNanos(POLL_NANOS);
      if (System.nanoTime() - start > 2e6 * (millis() - millisBefore) + WINDOW_NANOS) {
        // Too calm to become a bad window, and a long calm would hide what follows.
        break;
      }
    }
    return 1e6 * (millis() - millisBefore) / (System.nanoTime() - start);
  }

  // Plain loops, since there may be no room for a stream.
  private long count() {
    long count = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      count += collector.getCollectionCount();
    }
    return count;
  }

  private long millis() {
    long millis = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      millis += collector.getCollectionTime();
    }
    return millis;
  }
}
