package org.stringattractors.internal.verify;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Substring;

/**
 * Decides in O(n) whether positions are an attractor. As in Kempa, Policriti, Prezza and Rotenberg
 * (2018), a substring is met when one of its occurrences is nearer to a position than it is long.
 */
public final class Verifier {
  /** A part may have to read on far past its end, so they are few. */
  private static final int PARTS_PER_THREAD = 2;

  private static final int SMALLEST_PART = 1 << 16;

  private Verifier() {}

  /** Returns the verdict. A witness is the leftmost occurrence of a shortest missed substring. */
  public static Verdict verify(TextIndex index, int[] positions, Workers workers) {
    int parts = Math.min(index.length() / SMALLEST_PART + 1, PARTS_PER_THREAD * workers.threads());
    return verify(index, index.positionSet(positions), parts, workers);
  }

  /** The verdict does not depend on the number of parts. */
  static Verdict verify(TextIndex index, PositionSet attractor, int parts, Workers workers) {
    long n = index.length();
    AtomicLong least = new AtomicLong(UnmetPrefixes.NO_MISS);
    workers.forEach(
        parts,
        part ->
            least.accumulateAndGet(
                new UnmetPrefixes(index, index.onStrands(attractor))
                    .shortestMiss((int) (n * part / parts), (int) (n * (part + 1) / parts)),
                Math::min));
    if (least.get() == UnmetPrefixes.NO_MISS) {
      return new Verdict(Optional.empty());
    }
    int length = (int) (least.get() >> 32);
    int last = (int) least.get();
    int first = last;
    while (index.lcp(first) >= length) {
      first--;
    }
    return new Verdict(Optional.of(new Substring(index.leftmost(first, last, length), length)));
  }

  /** Guards an attractor that the library itself is about to return. */
  public static void require(TextIndex index, int[] positions, Workers workers) {
    Optional<Substring> missed = verify(index, positions, workers).witness();
    if (missed.isPresent()) {
      throw new IllegalStateException("a computed attractor misses " + missed.get());
    }
  }
}
