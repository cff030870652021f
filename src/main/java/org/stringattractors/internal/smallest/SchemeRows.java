package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/** Rows are sets of gaps, of which every macro scheme cuts one. */
final class SchemeRows {
  /**
   * What it may cost to find out whether a row needs some gaps. If that is too little, they stay.
   */
  private static final int BRANCHES_PER_TRY = 50;

  private SchemeRows() {}

  /**
   * Returns the rows of an attractor: each substring of two or more symbols has an occurrence with
   * a cut inside. Only those that are rarer than both their longest proper parts are needed.
   */
  static List<int[]> ofSubstrings(Repeats repeats) {
    int textLength = repeats.textLength();
    List<int[]> rows = new ArrayList<>();
    for (int start = 0; start + 1 < textLength; start++) {
      int unique = Math.max(2, repeats.longestAt(start) + 1);
      if (start + unique <= textLength
          && (unique == 2 || repeats.longestAt(start + 1) >= unique - 1)) {
        rows.add(gapsInside(new int[] {start}, unique));
      }
    }
    // How often the substring at each start occurs, for the length before.
    int[] counts = new int[textLength];
    List<int[]> groups = repeats.ofLength(2);
    for (int length = 2; !groups.isEmpty(); groups = repeats.ofLength(++length)) {
      Cancellation.check();
      for (int[] starts : groups) {
        if (length == 2 || starts.length < Math.min(counts[starts[0]], counts[starts[0] + 1])) {
          rows.add(gapsInside(starts, length));
        }
      }
      for (int[] starts : groups) {
        for (int start : starts) {
          counts[start] = starts.length;
        }
      }
    }
    return rows;
  }

  private static int[] gapsInside(int[] starts, int length) {
    IntArrayList gaps = new IntArrayList();
    int next = 0;
    for (int start : starts) {
      for (next = Math.max(next, start + 1); next < start + length; next++) {
        gaps.add(next);
      }
    }
    return gaps.toIntArray();
  }

  /** Returns a short row among gaps that cannot all be joined. */
  static int[] within(Repeats repeats, BitSet impossible) {
    int[] gaps = IntSets.of(impossible);
    BitSet row = (BitSet) impossible.clone();
    dropHalves(repeats, row, gaps, 0, gaps.length);
    return IntSets.of(row);
  }

  private static void dropHalves(Repeats repeats, BitSet row, int[] gaps, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) / 2;
      drop(repeats, row, gaps, from, middle);
      drop(repeats, row, gaps, middle, to);
    }
  }

  private static void drop(Repeats repeats, BitSet row, int[] gaps, int from, int to) {
    BitSet rest = (BitSet) row.clone();
    rest.clear(gaps[from], gaps[to - 1] + 1);
    if (rest.equals(row)) {
      return;
    }
    Cancellation.check();
    SourceChoice choice = new SourceChoice(repeats, rest);
    if (choice.decide(BRANCHES_PER_TRY) == SourceChoice.Outcome.IMPOSSIBLE) {
      row.and(choice.blamedGaps());
    } else {
      dropHalves(repeats, row, gaps, from, to);
    }
  }
}
