package org.stringattractors.problem;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to search: backend, limits and listeners.
 *
 * <p>Immutable: each {@code with} method returns a changed copy, or throws {@link InputException}
 * for a value out of range.
 */
public final class SolveOptions {
  private static final SolveOptions DEFAULTS = new SolveOptions(new Values());

  // Reached only through a final field and never changed afterwards, so safely shared.
  private final Values values;

  private static final class Values implements Cloneable {
    String backend = "auto";
    Map<String, String> backendSettings = Map.of();
    ModelKind model = ModelKind.KERNEL;
    @Nullable Duration timeLimit;
    int threads = Runtime.getRuntime().availableProcessors();
    long seed;
    int @Nullable [] start;
    double gap;
    @Nullable Consumer<Solution> attractorListener;
    Consumer<Progress> progress = ignored -> {};
    Consumer<RoundReport> roundListener = ignored -> {};
    BooleanSupplier cancellation = () -> false;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private SolveOptions(Values values) {
    this.values = values;
  }

  /** Returns the {@code auto} backend on all cores, with reductions, seed 0 and no time limit. */
  public static SolveOptions defaults() {
    return DEFAULTS;
  }

  private SolveOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new SolveOptions(copy);
  }

  /** Chooses a backend by name. */
  public SolveOptions withBackend(String name) {
    return with(copy -> copy.backend = Objects.requireNonNull(name));
  }

  /** Adds a setting that is passed to the backend as it is. */
  public SolveOptions withBackendSetting(String key, String value) {
    Map<String, String> settings = new HashMap<>(values.backendSettings);
    settings.put(key, value);
    return with(copy -> copy.backendSettings = Map.copyOf(settings));
  }

  /**
   * Chooses the model that the backend gets. The default is the kernel, with lazy rows. The others
   * are handed over whole, and the minimal one has a column for every position.
   */
  public SolveOptions withModel(ModelKind model) {
    return with(copy -> copy.model = Objects.requireNonNull(model));
  }

  /** Stops the search after this long, with the best attractor and lower bound so far. */
  public SolveOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InputException("the time limit must not be negative");
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /** Sets how many threads may work at once. The answer does not depend on it. */
  public SolveOptions withThreads(int threads) {
    if (threads < 1) {
      throw new InputException("the number of threads must be at least 1, not " + threads);
    }
    return with(copy -> copy.threads = threads);
  }

  /** Sets the seed of the randomised heuristics. */
  public SolveOptions withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Starts from these positions, in any order. They are repaired if they are no attractor, or break
   * a condition. A search refuses one that is outside its text.
   */
  public SolveOptions withStart(int... positions) {
    return with(copy -> copy.start = positions.clone());
  }

  /** Stops the search once the size is at most this many percent above the lower bound. */
  public SolveOptions withGap(double percent) {
    if (!(percent >= 0 && Double.isFinite(percent))) {
      throw new InputException("the gap must be a number of percent, 0 or more, not " + percent);
    }
    return with(copy -> copy.gap = percent);
  }

  /**
   * Sets a listener for each better attractor, which is verified first and comes with the lower
   * bound of that time. It is called on the thread that called solve. Of several that come in quick
   * succession it gets the last.
   */
  public SolveOptions withAttractorListener(Consumer<Solution> listener) {
    return with(copy -> copy.attractorListener = Objects.requireNonNull(listener));
  }

  /** Sets a listener. It is called on the thread that called solve, several times a second. */
  public SolveOptions withProgress(Consumer<Progress> listener) {
    return with(copy -> copy.progress = Objects.requireNonNull(listener));
  }

  /** Sets a listener for the end of each round. It is called on the thread that called solve. */
  public SolveOptions withRoundListener(Consumer<RoundReport> listener) {
    return with(copy -> copy.roundListener = Objects.requireNonNull(listener));
  }

  /**
   * Sets a test that is polled during the search, from any thread. Once it is true the search ends
   * as it does at a time limit. Interrupting the calling thread has the same effect.
   */
  public SolveOptions withCancellation(BooleanSupplier isCancelled) {
    return with(copy -> copy.cancellation = Objects.requireNonNull(isCancelled));
  }

  /** Returns the backend's name. */
  public String backend() {
    return values.backend;
  }

  /** Returns the settings for the backend. */
  public Map<String, String> backendSettings() {
    return values.backendSettings;
  }

  /** Returns the model that the backend gets. */
  public ModelKind model() {
    return values.model;
  }

  /** Returns the time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(values.timeLimit);
  }

  /** Returns how many threads may work at once. */
  public int threads() {
    return values.threads;
  }

  /** Returns the seed. */
  public long seed() {
    return values.seed;
  }

  /** Returns the positions to start from, if there are any. */
  public Optional<int[]> start() {
    return values.start == null ? Optional.empty() : Optional.of(values.start.clone());
  }

  /** Returns the gap to stop at, in percent. With 0 only a proof ends the search. */
  public double gap() {
    return values.gap;
  }

  /** Returns the listener for better attractors, if there is one. */
  public Optional<Consumer<Solution>> attractorListener() {
    return Optional.ofNullable(values.attractorListener);
  }

  /** Returns the progress listener. */
  public Consumer<Progress> progress() {
    return values.progress;
  }

  /** Returns the listener for rounds. */
  public Consumer<RoundReport> roundListener() {
    return values.roundListener;
  }

  /** Returns the cancellation test. */
  public BooleanSupplier cancellation() {
    return values.cancellation;
  }
}
