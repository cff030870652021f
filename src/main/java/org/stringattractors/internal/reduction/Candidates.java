package org.stringattractors.internal.reduction;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;

/**
 * Finds the positions that are worth a column for some rows: the {@linkplain NovelColumns novel}
 * ones in their covers. Those of the first rows are kept, since most rounds have those rows again.
 */
final class Candidates {
  private final TextCovers covers;
  private final NovelColumns novelColumns;

  private final BitSet firstRows = new BitSet();
  private @Nullable PositionSet ofFirstRows;

  Candidates(TextCovers covers, NovelColumns novelColumns) {
    this.covers = covers;
    this.novelColumns = novelColumns;
  }

  /** The result may hold excluded positions, and candidates of other rows. */
  PositionSet of(int[] rows, Workers workers) {
    novelColumns.prepareFor(rows, workers);
    if (ofFirstRows == null) {
      PositionSet found = find(rows, workers);
      Arrays.stream(rows).forEach(firstRows::set);
      ofFirstRows = found;
      return found;
    }
    int[] later = laterAmong(rows);
    // With few of the first rows here, most of their candidates would be needless copies.
    return rows.length - later.length <= firstRows.cardinality() / 2
        ? find(rows, workers)
        : find(later, workers).combine(ofFirstRows, (a, b) -> a | b);
  }

  private int[] laterAmong(int[] rows) {
    int[] later = new int[rows.length];
    int count = 0;
    for (int row : rows) {
      later[count] = row;
      count += firstRows.get(row) ? 0 : 1;
    }
    return Arrays.copyOf(later, count);
  }

  private PositionSet find(int[] rows, Workers workers) {
    return PositionSet.marked(
        covers.positionCount(),
        rows.length,
        workers,
        (bits, from, to) -> mark(rows, bits, from, to));
  }

  private void mark(int[] rows, long[] bits, int from, int to) {
    Rows.RunConsumer markAll = (first, last) -> Bits.setRun(bits, first, last);
    for (int i = from; i < to; i++) {
      PositionSet novel = novelColumns.novelFor(rows[i]);
      if (novel == null) {
        covers.forEachRun(rows[i], markAll);
      } else {
        covers.forEachRunMeeting(rows[i], novel, (first, last) -> novel.copyRun(first, last, bits));
      }
    }
  }
}
