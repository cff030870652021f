package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;

/**
 * Meets long missed rows at no cost, by moving positions to twins inside them. A twin has the same
 * symbols around it, so it lies in all the same short rows, and a position that no long row depends
 * on can move there freely. In repetitive text this spares activating most long rows.
 */
public final class Twins {
  /** Rows up to this length are short. */
  public static final int RADIUS = 32;

  private final TextCovers covers;
  private final Rows rows;
  private final TextIndex index;
  private final PositionSet movable;

  /** The covers of the long missed rows. */
  private final BitSet wanted = new BitSet();

  /** Each wanted twin times 2^32, plus the movable position that it is a twin of. */
  private final LongArrayList candidates = new LongArrayList();

  private Twins(TextCovers covers, PositionSet movable) {
    this.covers = covers;
    this.rows = covers.rows();
    this.index = rows.index();
    this.movable = movable;
  }

  /** Returns the positions with some moved. They still meet every row that the watch saw met. */
  public static PositionSet moveInto(
      TextCovers covers, int[] missed, PositionSet positions, RowWatch watch) {
    Rows rows = covers.rows();
    IntArrayList longRows = new IntArrayList();
    long occurrences = 0;
    for (int row : missed) {
      if (rows.length(row) > RADIUS) {
        longRows.add(row);
        occurrences += rows.occurrences(row);
      }
    }
    if (longRows.isEmpty() || occurrences > rows.index().length()) {
      return positions;
    }
    BitSet pinned = watch.witnessesOfRowsLongerThan(RADIUS);
    for (int position : rows.index().problem().included()) {
      pinned.set(position);
    }
    Twins twins = new Twins(covers, positions.without(pinned));
    int[] targets = longRows.toIntArray();
    twins.markWanted(targets);
    twins.findCandidates();
    return twins.move(targets, positions);
  }

  private void markWanted(int[] targets) {
    for (int row : targets) {
      rows.forEachRun(row, (from, to) -> wanted.set(from, to + 1));
    }
  }

  /** Scans the groups of suffixes that share a whole window. */
  private void findCandidates() {
    for (int first = 0, last = 0; first < index.length(); first = ++last) {
      while (index.lcp(last + 1) >= 2 * RADIUS - 1) {
        last++;
      }
      if (last > first) {
        pairUp(first, last);
      }
    }
    candidates.unstableSort(null);
  }

  private void pairUp(int first, int last) {
    int source = first;
    while (source <= last && !movable.contains(centreOf(source))) {
      source++;
    }
    for (int rank = first; source <= last && rank <= last; rank++) {
      int twin = centreOf(rank);
      if (wanted.get(twin) && covers.nextAllowed(twin) == twin) {
        candidates.add((long) twin << 32 | centreOf(source));
      }
    }
  }

  private int centreOf(int rank) {
    return index.wrap(index.suffix(rank) + RADIUS - 1);
  }

  private PositionSet move(int[] targets, PositionSet positions) {
    BitSet left = new BitSet();
    TreeSet<Integer> reached = new TreeSet<>();
    for (int row : targets) {
      if (!isMet(row, reached)) {
        moveOneInto(row, left, reached);
      }
    }
    return positions.without(left).with(reached.stream().mapToInt(Integer::intValue).toArray());
  }

  private boolean isMet(int row, NavigableSet<Integer> reached) {
    for (int rank = rows.first(row); rank <= rows.last(row); rank++) {
      Integer next = reached.ceiling(index.suffix(rank));
      if (next != null && next - index.suffix(rank) < rows.length(row)) {
        return true;
      }
    }
    return false;
  }

  private void moveOneInto(int row, BitSet left, Set<Integer> reached) {
    long[] pairs = candidates.elements();
    for (int rank = rows.first(row); rank <= rows.last(row); rank++) {
      long start = index.suffix(rank);
      int found = Arrays.binarySearch(pairs, 0, candidates.size(), start << 32);
      for (int i = found < 0 ? -found - 1 : found;
          i < candidates.size() && pairs[i] >> 32 < start + rows.length(row);
          i++) {
        if (!left.get((int) pairs[i])) {
          left.set((int) pairs[i]);
          reached.add((int) (pairs[i] >> 32));
          return;
        }
      }
    }
  }
}
