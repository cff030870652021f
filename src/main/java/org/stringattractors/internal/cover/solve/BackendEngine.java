package org.stringattractors.internal.cover.solve;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;

/** Hands each component to one backend, and checks what comes back. */
public final class BackendEngine implements ComponentEngine {
  private final Backend backend;
  private final Map<String, String> settings;
  private final long seed;
  private final boolean mustRepeat;
  private final Deadline deadline;
  private final Consumer<String> notices;
  private final AtomicInteger running = new AtomicInteger();

  /** If its answers must repeat, a backend that is {@link ThreadSensitive} gets one thread. */
  public BackendEngine(
      Backend backend,
      Map<String, String> settings,
      long seed,
      boolean mustRepeat,
      Deadline deadline,
      Consumer<String> notices) {
    this.backend = backend;
    this.settings = settings;
    this.seed = seed;
    this.mustRepeat = mustRepeat;
    this.deadline = deadline;
    this.notices = notices;
  }

  @Override
  public boolean isInPlugin() {
    return running.get() > 0 && !(backend instanceof BuiltIn);
  }

  @Override
  public boolean isExhaustive() {
    return true;
  }

  /** Even a component that the greedy start has solved goes to the backend that the user chose. */
  @Override
  public boolean isDue(CoverSearch search) {
    return !search.hasOutsideBound();
  }

  @Override
  public void improve(CoverSearch search, int effort, Workers workers) {
    int threads = mustRepeat && backend instanceof ThreadSensitive ? 1 : workers.threads();
    BackendResult result = call(search.matrix(), search.state().cover(), threads);
    result.notice().ifPresent(notices);
    int smallest = search.state().cover().length;
    Optional<int[]> cover = result.cover().map(IntSets::sortedDistinct);
    if (cover.isPresent()) {
      if (!search.matrix().isCoveredBy(cover.get())) {
        throw failure("returned columns that are not a cover");
      }
      smallest = Math.min(smallest, cover.get().length);
    }
    if (result.lowerBound() > smallest) {
      throw failure(
          "claimed a lower bound of " + result.lowerBound() + ", but " + smallest + " suffice");
    }
    cover.ifPresent(search::offerCover);
    search.trustBound(result.lowerBound());
  }

  private BackendResult call(Matrix matrix, int[] cover, int threads) {
    BackendCall context =
        new BackendCall(
            Cancellation.current(), deadline, threads, seed, settings, Optional.of(cover));
    running.incrementAndGet();
    try {
      return Objects.requireNonNull(backend.solve(matrix, context), "it returned null");
    } catch (BackendException | InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (e instanceof CancellationException && context.shouldStop()) {
        return BackendResult.unknown(0);
      }
      throw new BackendException("backend " + backend.name() + " failed: " + e, e);
    } finally {
      running.decrementAndGet();
    }
  }

  private BackendException failure(String what) {
    return new BackendException("backend " + backend.name() + " " + what);
  }
}
