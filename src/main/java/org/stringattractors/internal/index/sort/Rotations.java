package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.stringattractors.internal.support.Workers;

/**
 * Sorts the rotations of a string without writing it twice. Its least rotation is a power of a
 * Lyndon word, whose rotations are in the order of its suffixes.
 */
final class Rotations {
  private Rotations() {}

  static SortedSuffixes sort(Symbols text, Workers workers) {
    int n = text.length();
    if (n == 0) {
      return SortedSuffixes.of(text, workers);
    }
    // Duval's factorisation (1983) of the string written twice.
    int least = 0;
    int period = n;
    for (int start = 0; start < n; ) {
      least = start;
      int behind = start;
      int ahead = start + 1;
      for (; ahead < 2 * n && at(text, behind) <= at(text, ahead); ahead++) {
        behind = at(text, behind) < at(text, ahead) ? start : behind + 1;
      }
      period = ahead - behind;
      start += ((behind - start) / period + 1) * period;
    }
    Symbols word = text.rotated(least, period);
    SortedSuffixes sorted = SortedSuffixes.of(word, workers);
    extendRound(word, sorted);
    return spread(sorted, least, n, workers);
  }

  private static int at(Symbols text, int index) {
    return text.at(index < text.length() ? index : index - text.length());
  }

  /** A suffix that is a prefix of the next one goes on, as a rotation, with the word's start. */
  private static void extendRound(Symbols word, SortedSuffixes sorted) {
    int n = word.length();
    int[] suffixes = sorted.suffixes();
    int[] lcp = sorted.lcp();
    int[] nextRankByLength = {};
    int longest = 0;
    for (int rank = 1; rank < n; rank++) {
      if (lcp[rank] == n - suffixes[rank - 1]) {
        nextRankByLength = IntArrays.grow(nextRankByLength, lcp[rank] + 1);
        nextRankByLength[lcp[rank]] = rank;
        longest = Math.max(longest, lcp[rank]);
      }
    }
    // A shorter one matches at least as far past the end.
    for (int length = longest, beyond = 0; length > 0; length--) {
      int rank = nextRankByLength[length];
      int other = suffixes[rank] + length + beyond;
      beyond += word.commonPrefix(beyond, other, n - other);
      lcp[rank] += beyond;
    }
  }

  /** Turns rotations of the word into those of the string, each as often as the word repeats. */
  private static SortedSuffixes spread(SortedSuffixes word, int least, int n, Workers workers) {
    int period = word.suffixes().length;
    int copies = n / period;
    SortedSuffixes all = copies == 1 ? word : new SortedSuffixes(new int[n], new int[n + 1]);
    workers.forRanges(
        period,
        (from, to) -> {
          for (int rank = from; rank < to; rank++) {
            int first = (word.suffixes()[rank] + least) % period;
            for (int copy = 0; copy < copies; copy++) {
              all.suffixes()[rank * copies + copy] = first + copy * period;
              all.lcp()[rank * copies + copy] = copy == 0 ? word.lcp()[rank] : n;
            }
          }
        });
    return all;
  }
}
