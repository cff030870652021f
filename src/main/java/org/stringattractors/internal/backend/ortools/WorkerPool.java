package org.stringattractors.internal.backend.ortools;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.io.IoErrors;

/**
 * Keeps workers between calls, since starting one costs as much as solving a hundred small
 * components. It starts them on demand and ends those that stay idle.
 */
final class WorkerPool {
  private static final Duration IDLE_LIMIT = Duration.ofSeconds(30);

  /** Most calls are short, so a busy worker is often free sooner than a new one would be. */
  private static final long PATIENCE_MILLIS = 100;

  private static @Nullable WorkerPool shared;
  private static @Nullable String sharedFailure;

  private final Installation installation;
  private final Duration idleLimit;
  private final String version;

  /** The most recently used comes first. Whoever removes a worker owns it. */
  private final BlockingDeque<Worker> idle = new LinkedBlockingDeque<>();

  /** Starts a first worker, which shows that the installation works. */
  WorkerPool(Installation installation, Duration idleLimit) throws IOException {
    this.installation = installation;
    this.idleLimit = idleLimit;
    Worker first = start();
    version = first.version();
    idle.add(first);
  }

  /** Returns the pool of this JVM. The first call opens it, and a failure is remembered. */
  static synchronized WorkerPool shared() throws IOException {
    if (sharedFailure != null) {
      throw new IOException(sharedFailure);
    }
    if (shared == null) {
      try {
        shared = open(WorkerPool.class.getClassLoader(), NativeFiles.userCache());
      } catch (IOException e) {
        sharedFailure = IoErrors.describe(e);
        throw e;
      }
      Backends.keepsProcesses(shared::endIdleWorkers);
    }
    return shared;
  }

  /** Opens a pool on the native files in a cache or, if that fails, in a temporary directory. */
  static WorkerPool open(ClassLoader loader, Optional<Path> cache) throws IOException {
    List<Path> classPath = Installation.classPath(loader);
    NativeFiles files = NativeFiles.find(loader);
    IOException cacheFailure = null;
    if (cache.isPresent()) {
      try {
        return new WorkerPool(new Installation(classPath, files.unpack(cache.get())), IDLE_LIMIT);
      } catch (IOException e) {
        cacheFailure = e;
      }
    }
    try {
      return new WorkerPool(new Installation(classPath, files.unpackUntilExit()), IDLE_LIMIT);
    } catch (IOException e) {
      if (cacheFailure != null) {
        e.addSuppressed(cacheFailure);
      }
      throw e;
    }
  }

  /** Returns the version of OR-Tools. */
  String version() {
    return version;
  }

  /** Returns a worker for the caller alone, until it is given back. */
  Worker borrow() throws IOException {
    try {
      for (Worker worker;
          (worker = idle.pollFirst(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) != null; ) {
        if (worker.isReady()) {
          return worker;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return start();
  }

  /** Takes a worker back, and kills it unless it has finished its call. */
  void giveBack(Worker worker) {
    if (worker.isReady()) {
      idle.addFirst(worker);
    } else {
      worker.kill();
    }
  }

  /** Ends the workers that nobody has borrowed. */
  void endIdleWorkers() {
    for (Worker worker; (worker = idle.poll()) != null; ) {
      worker.kill();
    }
  }

  private Worker start() throws IOException {
    Worker worker = Worker.start(installation);
    // It would end by itself, but a JVM with a live child takes 300 ms longer to exit.
    Thread atExit = new Thread(() -> endIfIdle(worker));
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(atExit));
    worker.watchWith(
        () -> {
          endWhenIdle(worker);
          unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(atExit));
        });
    return worker;
  }

  /** A host such as Maven interrupts the threads that a program leaves, and waits for them. */
  private void endWhenIdle(Worker worker) {
    boolean isUnwanted = false;
    while (!worker.endsWithin(
        isUnwanted ? Duration.ofMillis(PATIENCE_MILLIS) : idleLimit.dividedBy(4))) {
      isUnwanted |= Thread.interrupted();
      if (isUnwanted || worker.sinceLastUse().compareTo(idleLimit) > 0) {
        endIfIdle(worker);
      }
    }
  }

  private void endIfIdle(Worker worker) {
    if (idle.remove(worker)) {
      worker.kill();
    }
  }

  private static void unlessExiting(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException alreadyExiting) {
      // The worker ends with this JVM in any case.
    }
  }
}
