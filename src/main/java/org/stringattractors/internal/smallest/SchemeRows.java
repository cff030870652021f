package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.stringattractors.internal.support.Cancellation;

/** Rows are sets of gaps, of which every macro scheme cuts one. */
final class SchemeRows {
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
}
