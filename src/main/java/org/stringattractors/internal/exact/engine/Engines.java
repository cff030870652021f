package org.stringattractors.internal.exact.engine;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.search.Means;
import org.stringattractors.internal.cover.solve.BackendEngine;
import org.stringattractors.internal.cover.solve.ComponentEngine;
import org.stringattractors.internal.cover.solve.OwnEngine;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.Backend;

/** Chooses what works on the components. */
public final class Engines {
  private Engines() {}

  /**
   * Returns the engine for a given backend, or else for the one that the options name.
   *
   * @param problem what the backend is asked whether it takes
   */
  public static ComponentEngine chosenBy(
      SolveOptions options,
      @Nullable Backend given,
      Problem problem,
      Deadline deadline,
      boolean willProve,
      Consumer<String> notices) {
    String name = options.backend();
    if (given == null && isOurOwn(name)) {
      requireSettings(name, options, (key, value) -> Backends.NO_SETTINGS);
      return name.equals(Backends.AUTO) ? auto(willProve, notices) : new OwnEngine(Means.OWN);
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
    return new BackendEngine(
        backend,
        options.backendSettings(),
        options.seed(),
        options.model() == ModelKind.KERNEL,
        deadline,
        notices);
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
  public static boolean isOurOwn(String name) {
    return name.equals(Backends.AUTO) || name.equals(Backends.BNB);
  }

  /** Returns our own search, with the simplex code of HiGHS if that can run here. */
  public static ComponentEngine auto(boolean willProve, Consumer<String> notices) {
    return new OwnEngine(new Means(new OptionalSimplex(notices), !willProve));
  }
}
