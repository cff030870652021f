package org.stringattractors.spi;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.stringattractors.problem.SolveOptions;

/** The limits and settings of one call to a backend. Only the library implements it. */
public interface BackendContext {
  /** Returns whether the time is up or the user has cancelled. Cheap enough to poll often. */
  boolean shouldStop();

  /** Returns the time left, if there is a limit. */
  Optional<Duration> remainingTime();

  /** Returns how many threads this call may use. */
  int threads();

  /** Returns the seed for random choices. */
  long seed();

  /** Returns the settings that the user gave for the backend. */
  Map<String, String> settings();

  /**
   * Returns the smallest cover known before this call, ascending, in a new array. The solver always
   * has one. A backend may start from it and skip all covers that are no smaller. If there is no
   * smaller one, this is the optimal result.
   */
  Optional<int[]> knownCover();

  /**
   * Starts a context for testing a backend: no limit, one thread, seed 0, no settings and no cover.
   */
  static Builder builder() {
    return new Builder();
  }

  /** Makes a context without the solver. */
  final class Builder {
    private SolveOptions options = SolveOptions.defaults().withThreads(1);

    private Optional<int[]> knownCover = Optional.empty();

    private Builder() {}

    /** Sets the time that the call has, from {@link #build} on. */
    public Builder timeLimit(Duration limit) {
      options = options.withTimeLimit(limit);
      return this;
    }

    /** Sets a test that stops the call once it is true. */
    public Builder cancellation(BooleanSupplier isCancelled) {
      options = options.withCancellation(isCancelled);
      return this;
    }

    /** Sets how many threads the call may use. */
    public Builder threads(int threads) {
      options = options.withThreads(threads);
      return this;
    }

    /** Sets the seed. */
    public Builder seed(long seed) {
      options = options.withSeed(seed);
      return this;
    }

    /** Adds a setting. */
    public Builder setting(String key, String value) {
      options = options.withBackendSetting(key, value);
      return this;
    }

    /** Sets the known cover, in any order. It must be a cover of the instance to be solved. */
    public Builder knownCover(int... columns) {
      knownCover = Optional.of(IntStream.of(columns).distinct().sorted().toArray());
      return this;
    }

    /** Returns the context, and starts its clock. */
    public BackendContext build() {
      return new BuiltContext(
          options,
          System.nanoTime(),
          options.threads(),
          options.seed(),
          options.backendSettings(),
          knownCover);
    }
  }
}
