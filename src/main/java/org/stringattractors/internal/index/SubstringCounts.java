package org.stringattractors.internal.index;

import java.util.Arrays;
import org.stringattractors.internal.support.Bisection;

/**
 * The number of distinct substrings of each required length, in O(n), and the lower bounds on γ
 * that follow: an attractor of size γ allows at most γk distinct substrings of length k (Prezza,
 * 2017, Lemmas 1 and 2, Theorem 1).
 */
public final class SubstringCounts {
  private final TextIndex index;

  /** By length; 0 at length 0 and past the text. */
  private final int[] distinct;

  private final int longestRepeat;
  private final long total;

  /** A length at which δ is reached. */
  private final int densest;

  public SubstringCounts(TextIndex index) {
    this.index = index;
    distinct = distinctByLength(index);
    int longest = 0;
    for (int rank = 0; rank < index.length(); rank++) {
      longest = Math.max(longest, index.lcp(rank));
    }
    long sum = 0;
    // In a sharp problem only one length is required, and it may be longer than the text.
    int best = Math.min(Math.max(1, index.sharpLength()), distinct.length - 1);
    for (int length = best; length < distinct.length; length++) {

      sum += distinct[length];
      if ((long) distinct[length] * best > (long) distinct[best] * length) {
        best = length;
      }
    }
    longestRepeat = longest;
    total = sum;
    densest = best;
  }

  private static int[] distinctByLength(TextIndex index) {
    // A suffix brings a new substring of each length above its LCP and up to its reach.
    int[] distinct = new int[index.length() + 2];
    for (int i = 0; i < index.length(); i++) {
      distinct[index.lcp(i) + 1]++;
      distinct[index.reach(i) + 1]--;
    }
    for (int i = 1; i < distinct.length; i++) {
      distinct[i] += distinct[i - 1];
    }
    return distinct;
  }

  public long total() {
    return total;
  }

  public int longestRepeat() {
    return longestRepeat;
  }

  public double delta() {
    return (double) distinct[densest] / densest;
  }

  public int deltaRoundedUp() {
    return boundAt(densest);
  }

  /** Returns (n - L) / (L + 1) rounded up, for a longest repeat L: longer substrings all differ. */
  public int repeatBound() {
    return boundAt(longestRepeat + 1);
  }

  private int boundAt(int length) {
    return (distinct[length] + length - 1) / length;
  }

  public double linguisticComplexity() {
    return total == 0 ? 1 : (double) total / Arrays.stream(possible()).asLongStream().sum();
  }

  /** Returns the least γ that leaves room for all the distinct substrings. */
  public int substringBound() {
    int[] possible = possible();
    return Bisection.first(0, deltaRoundedUp(), gamma -> leavesRoom(gamma, possible));
  }

  private boolean leavesRoom(long gamma, int[] possible) {
    long room = 0;
    for (int length = 1; length < possible.length && room < total; length++) {
      room += Math.min(possible[length], gamma * length);
    }
    return room >= total;
  }

  /** Returns for each length k the lesser of σ^k and the number of places for a substring. */
  private int[] possible() {
    int n = index.length();
    int[] possible = new int[n + 1];
    for (int position = 0; position < n; position++) {
      possible[index.reach(position)]++;
    }
    for (int length = n - 1; length > 0; length--) {
      possible[length] += possible[length + 1];
    }
    long words = index.alphabetSize();
    for (int length = 1; length <= n && words < n; length++) {
      possible[length] = (int) Math.min(possible[length], words);
      words *= index.alphabetSize();
    }
    return possible;
  }
}
