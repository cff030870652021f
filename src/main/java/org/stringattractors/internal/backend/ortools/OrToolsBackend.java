package org.stringattractors.internal.backend.ortools;

import java.io.IOException;
import java.util.Optional;
import org.stringattractors.internal.io.IoErrors;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/**
 * Hands each instance to a worker process. Neither this class nor any that it calls names a class
 * of OR-Tools, so it loads without those jars. Every engine gets one thread, which makes its answer
 * depend on the seed alone.
 */
abstract class OrToolsBackend implements Backend {
  private final NativeEngine engine;

  OrToolsBackend(NativeEngine engine) {
    this.engine = engine;
  }

  @Override
  public String name() {
    return engine.backendName;
  }

  @Override
  public String description() {
    return engine.description + ", from OR-Tools";
  }

  @Override
  public String version() {
    try {
      return "OR-Tools " + WorkerPool.shared().version();
    } catch (IOException e) {
      return Backend.super.version();
    }
  }

  @Override
  public Optional<String> whyUnavailable() {
    try {
      WorkerPool.shared();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(IoErrors.describe(e));
    }
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    if (instance.rowCount() == 0) {
      return BackendResult.optimal(new int[0]);
    }
    if (context.shouldStop()) {
      return BackendResult.unknown(0);
    }
    return onWorker(worker -> worker.solve(engine, instance, context));
  }

  /** Something asked of a worker. */
  interface Task<T> {
    T runOn(Worker worker) throws IOException;
  }

  <T> T onWorker(Task<T> task) {
    try {
      WorkerPool pool = WorkerPool.shared();
      Worker worker = pool.borrow();
      try {
        return task.runOn(worker);
      } finally {
        pool.giveBack(worker);
      }
    } catch (IOException e) {
      throw new BackendException("backend " + name() + " failed: " + IoErrors.describe(e), e);
    }
  }
}
