package org.stringattractors.internal.exact.engine;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Cancellation;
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
      requireSettings(name, options, (key, value) -> Backends.NO_SETTINGS);
      return new AutoEngine(stop, name.equals(Backends.AUTO), notices);
    }
    Backend backend = given == null ? Backends.named(name) : given;
    Optional<String> refusal = backend.whyRefused(problem, options.backendSettings());
    if (refusal.isPresent()) {
      throw new InputException("backend " + backend.name() + " cannot be used: " + refusal.get());
    }
    // These may start a process. A mistake is reported however short the time limit is.
    Cancellation.runUnder(
        () -> false,
        () -> {
          Backends.requireAvailable(backend);
          requireSettings(backend.name(), options, backend::whySettingRefused);
        });
    return new BackendEngine(backend, options, stop);
  }

  private static void requireSettings(
      String name, SolveOptions options, BiFunction<String, String, Optional<String>> whyRefused) {
    for (Map.Entry<String, String> setting : new TreeMap<>(options.backendSettings()).entrySet()) {
      Optional<String> why = whyRefused.apply(setting.getKey(), setting.getValue());
      if (why.isPresent()) {
        throw new InputException(
            "backend " + name + " refuses the setting '" + setting + "': " + why.get());
      }
    }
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
