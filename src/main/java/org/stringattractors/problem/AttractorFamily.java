package org.stringattractors.problem;

import java.math.BigInteger;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * All minimal, or all minimum, attractors of a problem. Only the library implements it.
 *
 * <p>Counting and listing can take exponential time. A cancellation or an interrupt ends either
 * with a {@link java.util.concurrent.CancellationException}.
 */
public interface AttractorFamily {
  /** Returns how many there are, without listing them. */
  BigInteger count();

  /** Does the same, and tells a listener on this thread how many steps it has taken so far. */
  BigInteger count(LongConsumer progress);

  /** Lists each once, as ascending positions, in a fixed order. They are found as they are read. */
  Stream<int[]> stream();
}
