package org.stringattractors.internal.exact.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.Backend;

/** Works on the components of a round. */
public interface ComponentEngine {
  /**
   * Returns the engine for a given backend, or else for the one that the options name.
   *
   * @param problem what the backend is asked whether it takes
   */
  static ComponentEngine chosenBy(
      SolveOptions options,
      @Nullable Backend given,
      Problem problem,
      Stop stop,
      Consumer<String> notices) {
    String name = options.backend();
    if (given == null && isOurOwn(name)) {
      return new AutoEngine(stop, name.equals(Backends.AUTO), notices);
    }
    Backend backend = given == null ? Backends.named(name) : given;
    Optional<String> refusal = backend.whyRefused(problem, options.backendSettings());
    if (refusal.isPresent()) {
      throw new InputException("backend " + backend.name() + " cannot be used: " + refusal.get());
    }
    Backends.requireAvailable(backend);
    return new BackendEngine(backend, options, stop);
  }

  /** Returns whether the engine of this name is our own search, which keeps its proofs. */
  static boolean isOurOwn(String name) {
    return name.equals(Backends.AUTO) || name.equals(Backends.BNB);
  }

  /** Returns whether one call does all that it ever will, so that more effort is no use. */
  boolean isExhaustive();

  /** Returns whether a component still needs a call. */
  boolean isDue(CoverSearch search);

  /**
   * Improves a component's cover and bound. Higher effort, counted from 1, allows more work.
   *
   * @param workers the threads that this call may use
   */
  void improve(CoverSearch search, int effort, Workers workers);
}
