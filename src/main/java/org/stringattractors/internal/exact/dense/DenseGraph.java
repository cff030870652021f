package org.stringattractors.internal.exact.dense;

import java.util.Arrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.RowChains;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.support.Workers;

/** All rows of a problem whose rows are short, against its allowed positions, with no matrix. */
public final class DenseGraph {

  final Rows rows;
  final TextIndex index;
  final PositionSet excluded;
  final RowChains chains;

  /** The rows that no included position meets, ascending. The others are in no chain. */
  final int[] open;

  final int longest;
  final boolean hasMirror;

  public DenseGraph(TextCovers covers, Workers workers) {
    rows = covers.rows();
    index = rows.index();
    hasMirror = index.problem().isBothStrands();
    excluded = covers.excluded();
    int[] missed = MissedRows.of(rows, index.problem().included(), workers);
    open = missed;
    chains = RowChains.of(rows, missed.length, i -> missed[i]);
    longest = Arrays.stream(missed).map(rows::length).max().orElse(0);
  }

  /** Returns a position up to one text's length off either end as one inside, or -1 if none. */
  int inside(int position) {
    int n = index.length();
    if (position >= 0 && position < n) {
      return position;
    }
    return index.problem().isCircular() ? Math.floorMod(position, n) : -1;
  }

  /** Returns where a run starts on the other strand, if there is one. */
  int mirror(int start, int length) {
    return index.length() - start - length;
  }

  boolean isAllowed(int position) {
    return excluded.size() == 0 || !excluded.contains(position);
  }
}
