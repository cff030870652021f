package org.stringattractors.internal.audit;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;

/**
 * Verifies an attractor in O(n). The occurrences of a substring are a range of ranks, and it is
 * missed if no string of the range comes to a chosen position within its length. Ranges nest, so
 * one pass with a stack sees them all.
 */
final class MissedSubstrings {
  /** Distances are fetched for so many ranks at once, which lets the cache misses overlap. */
  private static final int BATCH = 1024;

  private final AuditedOrder order;
  private final Strings strings;
  private final int shortestRequired;
  private final int longestRequired;

  // The open ranges: the prefix that each shares, its least distance and its least position.
  private int[] depths = {0};
  private int[] nearests = {Strings.FAR};
  private int[] firsts = {Integer.MAX_VALUE};
  private int top;

  private int missedLength = Integer.MAX_VALUE;
  private int missedPosition;

  MissedSubstrings(AuditedOrder order, Strings strings, Problem lengths) {
    this.order = order;
    this.strings = strings;
    longestRequired = lengths.k().orElse(Integer.MAX_VALUE);
    shortestRequired = lengths.isSharp() ? longestRequired : 1;
  }

  Optional<Substring> shortest(int[] positions) {
    int count = strings.count();
    BitSet chosen = new BitSet(count);
    for (int position : positions) {
      chosen.set(position);
    }
    int[] distances = strings.distancesTo(chosen);
    int[] fetched = new int[Math.min(BATCH, count)];
    for (int from = 0; from < count; from += BATCH) {
      int size = Math.min(BATCH, count - from);
      for (int i = 0; i < size; i++) {
        fetched[i] = distances[order.positionAt(from + i)];
      }
      for (int i = 0, rank = from; i < size; i++, rank++) {
        Cancellation.checkAt(rank);
        visit(order.positionAt(rank), fetched[i], rank + 1 < count ? order.sharedAt(rank + 1) : 0);
      }
    }
    return missedLength == Integer.MAX_VALUE
        ? Optional.empty()
        : Optional.of(new Substring(missedPosition, missedLength));
  }

  /** Closes the ranges that end with a string, which shares so much with the next one. */
  private void visit(int position, int distance, int goesOn) {
    int nearest = distance;
    int first = position;
    int sharedWithOthers = Math.max(depths[top], goesOn);
    if (nearest > sharedWithOthers) {
      test(sharedWithOthers, strings.length(position), nearest, first);
    }
    while (depths[top] > goesOn) {
      nearest = Math.min(nearest, nearests[top]);
      first = Math.min(first, firsts[top]);
      top--;
      test(Math.max(depths[top], goesOn), depths[top + 1], nearest, first);
    }
    if (depths[top] < goesOn) {
      open(goesOn);
    }
    nearests[top] = Math.min(nearest, nearests[top]);
    firsts[top] = Math.min(first, firsts[top]);
  }

  private void open(int depth) {
    if (++top == depths.length) {
      depths = IntArrays.grow(depths, top + 1);
      nearests = IntArrays.grow(nearests, top + 1);
      firsts = IntArrays.grow(firsts, top + 1);
    }
    depths[top] = depth;
    nearests[top] = Strings.FAR;
    firsts[top] = Integer.MAX_VALUE;
  }

  /**
   * Tests the shortest required substring of a range, whose lengths are above one up to another.
   */
  private void test(int above, int depth, int nearest, int first) {
    int length = Math.max(above + 1, shortestRequired);
    boolean isMissed = nearest >= length && length <= Math.min(depth, longestRequired);
    if (isMissed && (length < missedLength || (length == missedLength && first < missedPosition))) {
      missedLength = length;
      missedPosition = first;
    }
  }
}
