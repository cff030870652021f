package org.stringattractors.internal.reduction.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.index.EdgeVisitor;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Text;

/**
 * Gathers the rows of one stretch of a walk, in blocks, so that growing leaves no garbage behind.
 * As a visitor it takes the edges above several stretches, with their greatest minimal length.
 */
final class RowList implements EdgeVisitor {
  /** Pairs of a first rank and a size: occurrences and length, or where to find large ones. */
  private final List<int[]> blocks = new ArrayList<>();

  private int count;

  private final IntArrayList largeSizes = new IntArrayList();

  /**
   * Rows whose occurrences add up to more symbols are left out where a longer string implies them.
   */
  private final long room;

  private final int longest;

  private final TextIndex index;

  /** Whether each row has its reverse complement as another, with the same cover. */
  private final boolean hasTwins;

  RowList(TextIndex index, boolean dropsPeriodic, boolean hasTwins) {
    this.index = index;
    this.hasTwins = hasTwins;
    room = dropsPeriodic && !index.problem().isCircular() ? index.length() : Long.MAX_VALUE;
    longest = index.problem().k().orElse(Integer.MAX_VALUE);
  }

  @Override
  public long merge(long left, long right) {
    return Math.max(left, right);
  }

  @Override
  public void edge(int first, int last, int length, long minimalUpTo) {
    addAll(new int[] {first, last - first + 1, length}, length <= minimalUpTo ? 3 : 0);
  }

  /** Takes rows as first rank, occurrences and length, up to an end. */
  void addAll(int[] triples, int end) {
    int[] block = new int[end / 3 * 2];
    int at = 0;
    for (int i = 0; i < end; i += 3) {
      int occurrences = triples[i + 1];
      int length = triples[i + 2];
      if (((long) occurrences * length <= room || !isImplied(occurrences, length))
          && (!hasTwins || standsForTwin(index.suffix(triples[i]), occurrences, length))) {
        block[at++] = triples[i];
        block[at++] =
            (occurrences | length) > Short.MAX_VALUE
                ? addLarge(occurrences, length)
                : occurrences << 16 | length;
      }
    }
    if (at > 0) {
      blocks.add(at == block.length ? block : Arrays.copyOf(block, at));
      count += at / 2;
    }
  }

  /**
   * Two of these occurrences must overlap. The string that they span is rarer, and its cover lies
   * inside the row's, so the row can go if that string is required. In a run of one period this
   * leaves few rows, where there would be one of every length.
   */
  private boolean isImplied(int occurrences, int length) {
    long nearest = (room - length) / (occurrences - 1);
    return length + nearest <= longest && Tuning.PERIODIC_ROWS.isOn();
  }

  /** Of two twins that occur once, the one on the forward strand stays. Of others, the smaller. */
  private boolean standsForTwin(int start, int occurrences, int length) {
    if (occurrences == 1) {
      return start < index.positionCount();
    }
    Text text = index.text();
    int twin = text.length() - start - length;
    int shared = text.commonPrefix(start, twin, length);
    return shared == length || text.symbolAt(start + shared) < text.symbolAt(twin + shared);
  }

  private int addLarge(int occurrences, int length) {
    largeSizes.add(occurrences);
    largeSizes.add(length);
    return ~(largeSizes.size() - 2);
  }

  int count() {
    return count;
  }

  interface Consumer {
    void accept(int last, int occurrences, int length);
  }

  void forEach(Consumer rows) {
    blocks.forEach(block -> report(block, rows));
  }

  private void report(int[] pairs, Consumer rows) {
    for (int i = 0; i < pairs.length; i += 2) {
      int size = pairs[i + 1];
      int occurrences = size >= 0 ? size >>> 16 : largeSizes.getInt(~size);
      int length = size >= 0 ? size & 0xffff : largeSizes.getInt(~size + 1);
      rows.accept(pairs[i] + occurrences - 1, occurrences, length);
    }
  }
}
