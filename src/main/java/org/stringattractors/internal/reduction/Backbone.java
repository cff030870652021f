package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;

/**
 * Active rows that occur once, in text order, in 8 bytes each. In a genome they are nearly all
 * active rows, so they are sorted once and every round reads them as they are.
 *
 * <p>No minimal substring that occurs once contains another, so their ends ascend like their
 * starts.
 */
public final class Backbone {
  /**
   * With fewer rows than one for so many symbols, listing them anew costs less than these tables.
   */
  private static final int SYMBOLS_PER_ROW = 64;

  public static final Backbone NONE =
      new Backbone(new BitSet(), new PositionSet(new int[0], 0, false));

  private final BitSet members;
  private final PositionSet starts;
  private final int[] ends;
  private final int[] rows;
  private PositionSet cover;

  private Backbone(BitSet members, PositionSet starts) {
    this.members = members;
    this.starts = starts;
    ends = new int[starts.size()];
    rows = new int[starts.size()];
    cover = starts;
  }

  /** Takes those of some rows that occur once, inside the text and between allowed positions. */
  public static Backbone among(TextCovers covers, BitSet some, Workers workers) {
    Rows all = covers.rows();
    int n = all.index().length();
    long[] members = Arrays.copyOf(some.toLongArray(), all.count() / 64 + 1);
    PositionSet starts =
        PositionSet.marked(
            n,
            members.length,
            workers,
            (bits, from, to) -> select(covers, members, bits, from, to));
    if (starts.size() <= n / SYMBOLS_PER_ROW) {
      return NONE;
    }
    Backbone backbone = new Backbone(BitSet.valueOf(members), starts);
    workers.forSlices(members.length, (from, to) -> backbone.file(all, members, from, to));
    backbone.cover = backbone.findCover(n).without(covers.excluded());
    covers.noteUnique(backbone.cover.size());
    return backbone;
  }

  private static void select(TextCovers covers, long[] members, long[] starts, int from, int to) {
    Rows all = covers.rows();
    PositionSet excluded = covers.excluded();
    for (int word = from; word < to; word++) {
      for (long bits = members[word]; bits != 0; bits &= bits - 1) {
        int row = word * 64 + Long.numberOfTrailingZeros(bits);
        int start = all.index().suffix(all.first(row));
        int end = start + all.length(row) - 1;
        if (all.occurrences(row) == 1
            && end < all.index().length()
            && (excluded.size() == 0 || !(excluded.contains(start) || excluded.contains(end)))) {
          Bits.set(starts, start);
        } else {
          Bits.clear(members, row);
        }
      }
    }
  }

  private void file(Rows all, long[] words, int from, int to) {
    for (int word = from; word < to; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        int row = word * 64 + Long.numberOfTrailingZeros(bits);
        int start = all.index().suffix(all.first(row));
        int place = starts.countBelow(start);
        rows[place] = row;
        ends[place] = start + all.length(row) - 1;
      }
    }
  }

  private PositionSet findCover(int length) {
    long[] bits = Bits.forLength(length);
    for (int first = startFrom(0); first != PositionSet.FAR; ) {
      int last = first;
      for (int reached = -1; reached < last; ) {
        reached = last;
        last = ends[starts.countBelow(last + 1) - 1];
      }
      Bits.setRun(bits, first, last);
      first = startFrom(last + 1);
    }
    return PositionSet.ofBits(bits, length);
  }

  public int count() {
    return rows.length;
  }

  /** Sets the bits of the positions where its rows start. */
  void markStarts(long[] bits) {
    if (rows.length > 0) {
      starts.copyRun(0, starts.textLength() - 1, bits);
    }
  }

  /** Returns the allowed positions in its rows. */
  public PositionSet cover() {
    return cover;
  }

  /** Adds its rows to a set. */
  public void addTo(BitSet some) {
    some.or(members);
  }

  /** Returns those of some rows that are not its own. */
  public BitSet others(BitSet some) {
    BitSet others = (BitSet) some.clone();
    others.andNot(members);
    return others;
  }

  /** Returns the place of the first row that starts at or after a position; or the count. */
  int placeFrom(int position) {
    return rows.length == 0 ? 0 : starts.countBelow(position);
  }

  /** Returns the first start at or after a position, or {@link PositionSet#FAR}. */
  int startFrom(int position) {
    int distance = rows.length == 0 ? PositionSet.FAR : starts.distanceFrom(position);
    return distance == PositionSet.FAR ? distance : position + distance;
  }

  int endAt(int place) {
    return ends[place];
  }

  int rowAt(int place) {
    return rows[place];
  }

  /** Returns the rows that some positions miss, in text order. */
  public int[] missedBy(PositionSet positions) {
    IntArrayList missed = new IntArrayList();
    for (int from = 0, place = 0; place < rows.length; ) {
      long next = (long) from + positions.distanceFrom(from);
      for (; place < rows.length && ends[place] < next; place++) {
        missed.add(rows[place]);
      }
      if (place < rows.length) {
        from = (int) next + 1;
        place = placeFrom(from);
      }
    }
    return missed.toIntArray();
  }

  /**
   * Reports the rows that some positions miss, each as the members of a second set that it holds,
   * by their ranks. A row that holds all those of another is left out.
   */
  public void forEachMissed(PositionSet positions, PositionSet columns, Rows.RunConsumer ranks) {
    int first = -1;
    int last = -1;
    for (int start = startFrom(0); start != PositionSet.FAR; ) {
      int end = ends[placeFrom(start)];
      int distance = positions.distanceFrom(start);
      if (distance > end - start) {
        int newLast = columns.countBelow(end + 1) - 1;
        if (newLast > last && first >= 0) {
          ranks.accept(first, last);
        }
        first = columns.countBelow(start);
        last = newLast;
        distance = columns.distanceFrom(start);
      }
      start = startFrom(start + distance + 1);
    }
    if (first >= 0) {
      ranks.accept(first, last);
    }
  }
}
