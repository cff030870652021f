package org.stringattractors.internal.reduction.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.support.Workers;

/**
 * The last rank, the occurrences and the length of each row, in one int. Last ranks ascend, so each
 * is kept as its distance from that of the row which begins its block. A row that does not fit has
 * the complement of its place in a second array.
 */
final class PackedRows {
  private static final int BLOCK_BITS = 4;
  private static final int LENGTH_BITS = 9;
  private static final int OCCURRENCE_BITS = 10;
  private static final int DISTANCE_SHIFT = LENGTH_BITS + OCCURRENCE_BITS;
  private static final int DISTANCE_BITS = Integer.SIZE - 1 - DISTANCE_SHIFT;

  private final int[] packed;
  private final int[] lastOfBlock;
  private final int[] large;

  /** Takes lists, and the number of the first row of each and of the end. */
  PackedRows(List<RowList> parts, int[] bounds, Workers workers) {
    packed = new int[bounds[parts.size()]];
    lastOfBlock = new int[(packed.length >>> BLOCK_BITS) + 1];
    List<Packer> packers = Arrays.stream(bounds, 0, parts.size()).mapToObj(Packer::new).toList();
    workers.forEach(parts.size(), i -> parts.get(i).forEach(packers.get(i)));
    IntArrayList joined = new IntArrayList();
    for (Packer packer : packers) {
      packer.moveLargeTo(joined);
    }
    large = joined.toIntArray();
  }

  private final class Packer implements RowList.Consumer {
    private final IntArrayList largeRows = new IntArrayList();
    private final IntArrayList values = new IntArrayList();
    private int row;

    /** Until a block begins, no row fits. */
    private int base = -(1 << DISTANCE_BITS);

    Packer(int firstRow) {
      row = firstRow;
    }

    @Override
    public void accept(int last, int occurrences, int length) {
      if (row % (1 << BLOCK_BITS) == 0) {
        base = last;
        lastOfBlock[row >>> BLOCK_BITS] = last;
      }
      int distance = last - base;
      if ((distance >>> DISTANCE_BITS | occurrences >>> OCCURRENCE_BITS | length >>> LENGTH_BITS)
          == 0) {
        packed[row++] = distance << DISTANCE_SHIFT | occurrences << LENGTH_BITS | length;
      } else {
        largeRows.add(row++);
        values.add(last);
        values.add(occurrences);
        values.add(length);
      }
    }

    void moveLargeTo(IntArrayList joined) {
      for (int i = 0; i < largeRows.size(); i++) {
        packed[largeRows.getInt(i)] = ~(joined.size() + 3 * i);
      }
      joined.addAll(values);
    }
  }

  int count() {
    return packed.length;
  }

  int last(int row) {
    int bits = packed[row];
    return bits >= 0 ? lastOfBlock[row >>> BLOCK_BITS] + (bits >>> DISTANCE_SHIFT) : large[~bits];
  }

  int occurrences(int row) {
    int bits = packed[row];
    return bits >= 0 ? bits >>> LENGTH_BITS & (1 << OCCURRENCE_BITS) - 1 : large[~bits + 1];
  }

  int length(int row) {
    int bits = packed[row];
    return bits >= 0 ? bits & (1 << LENGTH_BITS) - 1 : large[~bits + 2];
  }
}
