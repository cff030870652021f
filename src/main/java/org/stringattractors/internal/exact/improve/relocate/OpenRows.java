package org.stringattractors.internal.exact.improve.relocate;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The rows that have no witness during a search by moves. Some of their occurrences are filed under
 * blocks of the text, to tell what a place gains: all of a rare row, and the leftmost of any.
 */
final class OpenRows {

  private final Rows rows;
  private final TextIndex index;
  private final Patience patience;
  private final BitSet isOpen = new BitSet();
  private final BitSet isFiled = new BitSet();
  private int count;

  /** Occurrences, each with its start in the high half and its row in the low half. */
  private final Int2ObjectOpenHashMap<@Nullable LongArrayList> byBlock =
      new Int2ObjectOpenHashMap<>();

  /** Receives an occurrence of a row. */
  interface Occurrences {
    void accept(int row, int start);
  }

  OpenRows(Rows rows, Patience patience) {
    this.patience = patience;
    this.rows = rows;
    index = rows.index();
  }

  int count() {
    return count;
  }

  boolean contains(int row) {
    return isOpen.get(row);
  }

  void open(int row) {
    isOpen.set(row);
    count++;
  }

  void close(int row) {
    isOpen.clear(row);
    count--;
  }

  void file(int row) {
    if (isFiled.get(row)) {
      return;
    }
    isFiled.set(row);
    if (rows.occurrences(row) > Tuning.FEW_OCCURRENCES) {
      file(row, index.leftmost(rows.first(row), rows.last(row)));
      return;
    }
    for (int rank = rows.first(row); rank <= rows.last(row); rank++) {
      file(row, index.suffix(rank));
    }
  }

  private void file(int row, int start) {
    int last = Math.min(index.length(), start + rows.length(row)) - 1;
    for (int block = start >>> Tuning.OPEN_ROW_BLOCK_BITS;
        block <= last >>> Tuning.OPEN_ROW_BLOCK_BITS;
        block++) {
      LongArrayList filed = byBlock.get(block);
      if (filed == null) {
        filed = new LongArrayList(2);
        byBlock.put(block, filed);
      }
      filed.add((long) start << 32 | row);
    }
  }

  /** Reports the filed occurrences of open rows that overlap a half-open range. */
  void forEachOverlapping(int from, int to, Occurrences found) {
    for (int block = from >>> Tuning.OPEN_ROW_BLOCK_BITS;
        block <= to - 1 >>> Tuning.OPEN_ROW_BLOCK_BITS;
        block++) {
      LongArrayList filed = byBlock.get(block);
      int size = filed == null ? 0 : filed.size();
      patience.spend(size);
      for (int i = 0; filed != null && i < size; i++) {
        int row = (int) filed.getLong(i);
        int start = (int) (filed.getLong(i) >> 32);
        boolean isFirstBlock = block == Math.max(from, start) >>> Tuning.OPEN_ROW_BLOCK_BITS;
        if (isFirstBlock && isOpen.get(row) && start < to && start + rows.length(row) > from) {
          found.accept(row, start);
        }
      }
    }
  }
}
