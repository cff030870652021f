package org.stringattractors.internal.backend.ortools;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.stringattractors.internal.backend.OwnBackend;
import org.stringattractors.internal.backend.ortools.protocol.NativeEngine;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.solve.ThreadSensitive;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.io.IoErrors;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/**
 * Hands each instance to a worker process. Neither this class nor any that it calls names a class
 * of OR-Tools, so it loads without those jars.
 */
abstract class OrToolsBackend extends OwnBackend implements ThreadSensitive {
  private final NativeEngine engine;

  OrToolsBackend(NativeEngine engine) {
    super(engine.backendName, engine.description + ", from OR-Tools");
    this.engine = engine;
  }

  @Override
  public String version() {
    try {
      return "OR-Tools " + WorkerPool.shared().version();
    } catch (IOException e) {
      return "unknown";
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

  /** Only the engine knows its parameters, so it tries the setting on the smallest instance. */
  @Override
  public Optional<String> whySettingRefused(String key, String value) {
    BackendContext context = BackendContext.builder().setting(key, value).build();
    return refusalOf(() -> solve(SetCover.of(1, new int[] {0}), context));
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    context.settings().forEach(this::checkForm);
    int[] start = startOf(Matrix.of(instance), context);
    if (instance.rowCount() == 0) {
      return BackendResult.optimal(new int[0]);
    }
    BackendResult result =
        onWorker(context, worker -> worker.solve(engine, instance, start, context))
            .orElseGet(() -> BackendResult.feasible(start, 0));
    if (context.shouldStop()) {
      Backends.endIdleProcesses();
    }
    return result;
  }

  private void checkForm(String key, String value) {
    if (!key.matches("[A-Za-z][\\w/.()-]{0,200}") || !value.matches("\\P{Cntrl}{1,4000}")) {
      throw new InputException("it needs the name of a parameter and a value on one line");
    }
    if (key.matches(engine.reservedKeys)) {
      throw new InputException(
          "the solver keeps this parameter to itself, to stop in time with a true bound");
    }
  }

  /** Something asked of a worker. */
  interface Task<T> {
    T runOn(Worker worker) throws IOException;
  }

  /** Returns what the task gives, or nothing if a stop comes before there is a worker. */
  <T> Optional<T> onWorker(BackendContext context, Task<T> task) {
    try {
      return Optional.of(Cancellation.under(context::shouldStop, () -> run(task)));
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  private <T> T run(Task<T> task) {
    Cancellation.check();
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
