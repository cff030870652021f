package org.stringattractors.internal.reduction.rows;

import java.util.Arrays;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.tuning.Tuning;

/**
 * What kind of text the rows show. It is worked out once, and only heuristics ask it.
 *
 * @param isMostlyUnique most of it lies in short rows that occur once, as in a genome or in prose
 * @param isRepetitive its rows are so few that most positions have a copy
 * @param isSelfSimilar its rows are very few, and some are nearly as long as the text
 * @param hasOnlyShortRows k is small
 * @param shortest the length that the shortest twentieth of the rows reach; 0 with no row
 * @param shortLength up to this length a row brings few columns
 */
public record TextTraits(
    boolean isMostlyUnique,
    boolean isRepetitive,
    boolean isSelfSimilar,
    boolean hasOnlyShortRows,
    int shortest,
    int longest,
    int shortLength) {

  public static TextTraits of(Rows rows) {
    TextIndex index = rows.index();
    int n = index.positionCount();

    int longest = 0;
    for (int row = 0; row < rows.count(); row++) {

      longest = Math.max(longest, rows.length(row));
    }
    int scale = n / Tuning.SELF_SIMILAR_SHARE;
    int shortest = lengthOfShortest(rows);
    long usual = Math.min(n, Math.max(index.sharpLength(), 2L * shortest));
    return new TextTraits(
        rows.unique().cover().size() > n / 2,
        rows.countWithUnique() < n / Tuning.REPETITIVE_SYMBOLS_PER_ROW,
        rows.countWithUnique() < Math.min(Tuning.SELF_SIMILAR_ROWS, scale) && longest > scale,
        index.problem().k().orElse(Integer.MAX_VALUE) <= Tuning.SHORT_ROW,
        shortest,
        longest,
        (int) Math.max(Tuning.SHORT_ROW, usual));
  }

  private static int lengthOfShortest(Rows rows) {
    int[] sample = new int[Math.min(rows.count(), Tuning.SAMPLE)];
    Arrays.setAll(sample, i -> rows.length((int) ((long) i * rows.count() / sample.length)));
    Arrays.sort(sample);
    return sample.length == 0 ? 0 : sample[sample.length / 20];
  }
}
