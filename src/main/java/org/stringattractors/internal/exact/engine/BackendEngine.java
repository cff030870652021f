package org.stringattractors.internal.exact.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;

/** Hands each component to one backend, and checks what comes back. */
final class BackendEngine implements ComponentEngine {
  private final Backend backend;
  private final SolveOptions options;
  private final Stop stop;

  BackendEngine(Backend backend, SolveOptions options, Stop stop) {
    this.backend = backend;
    this.options = options;
    this.stop = stop;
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
    int threads =
        options.model() == ModelKind.KERNEL && backend instanceof ThreadSensitive
            ? 1
            : workers.threads();
    BackendResult result = call(search.matrix(), search.state().cover(), threads);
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
    try {
      BackendCall context =
          new BackendCall(
              stop, threads, options.seed(), options.backendSettings(), Optional.of(cover));
      return Objects.requireNonNull(backend.solve(matrix, context), "it returned null");
    } catch (BackendException | InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (e instanceof CancellationException && stop.isDue()) {
        return BackendResult.unknown(0);
      }
      throw new BackendException("backend " + backend.name() + " failed: " + e, e);
    }
  }

  private BackendException failure(String what) {
    return new BackendException("backend " + backend.name() + " " + what);
  }
}
