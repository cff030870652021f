package org.stringattractors.internal.smallest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;

/** Where the substrings of a short text occur. None spans two records. */
final class Repeats {
  private final TextIndex index;
  private final int[] suffixes;
  private final int[] ranks;

  /** How far it is from each position to the end of its record. */
  private final int[] reaches;

  /** What each suffix shares with the one before it; 0 at both ends. */
  private final int[] shared;

  Repeats(TextIndex index) {
    this.index = index;
    suffixes = IntStream.range(0, index.length()).map(index::suffix).toArray();
    ranks = index.ranks(Workers.SERIAL);
    reaches = IntStream.range(0, index.length()).map(index::reach).toArray();
    shared = new int[suffixes.length + 1];
    for (int rank = 1; rank < suffixes.length; rank++) {
      shared[rank] = index.lcp(rank);
    }
  }

  int textLength() {
    return suffixes.length;
  }

  int symbolAt(int position) {
    return index.text().symbolAt(position);
  }

  /** Returns the length of the longest substring from a position that also starts elsewhere. */
  int longestAt(int start) {
    return Math.max(shared[ranks[start]], shared[ranks[start] + 1]);
  }

  /** Returns how many symbols from two positions on are the same. */
  int sharedFrom(int first, int second) {
    return index.text().commonPrefix(first, second, Math.min(reaches[first], reaches[second]));
  }

  /** Returns how many symbols just before two positions are the same. */
  int sharedBefore(int first, int second) {
    int count = 0;
    while (count < Math.min(first, second)
        && reaches[first - count - 1] > 1
        && reaches[second - count - 1] > 1
        && symbolAt(first - count - 1) == symbolAt(second - count - 1)) {
      count++;
    }
    return count;
  }

  /** Returns the other starts of a substring, in no particular order. */
  int[] elsewhere(int start, int length) {
    int rank = ranks[start];
    int first = rank;
    while (shared[first] >= length) {
      first--;
    }
    int last = rank;
    while (shared[last + 1] >= length) {
      last++;
    }
    int[] others = Arrays.copyOfRange(suffixes, first, last);
    if (rank < last) {
      others[rank - first] = suffixes[last];
    }
    return others;
  }

  /** Returns the starts, ascending, of each substring of this length that has several. */
  List<int[]> ofLength(int length) {
    List<int[]> groups = new ArrayList<>();
    for (int first = 0, end = 1; end <= suffixes.length; end++) {
      if (shared[end] < length) {
        if (end - first > 1) {
          int[] starts = Arrays.copyOfRange(suffixes, first, end);
          Arrays.sort(starts);
          groups.add(starts);
        }
        first = end;
      }
    }
    return groups;
  }
}
