package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.reduction.Rows;

/** The covers of some rows, filed under blocks of the text, to look up the rows at a position. */
final class RunTable {
  private static final int SMALLEST_BLOCK_BITS = 7;

  /** For each row, its first run; then the number of runs. */
  final int[] firstRun;

  final int[] from;
  final int[] to;
  private final int[] owners;
  private final int blockBits;
  private final Adjacency runsByBlock;

  /** Rows are known by their index in the array. */
  RunTable(Rows rows, int[] someRows) {
    IntArrayList firsts = new IntArrayList();
    IntArrayList lasts = new IntArrayList();
    firstRun = new int[someRows.length + 1];
    for (int i = 0; i < someRows.length; i++) {
      rows.forEachRun(
          someRows[i],
          (first, last) -> {
            firsts.add(first);
            lasts.add(last);
          });
      firstRun[i + 1] = firsts.size();
    }
    from = firsts.toIntArray();
    to = lasts.toIntArray();
    owners = new int[from.length];
    for (int i = 0; i < someRows.length; i++) {
      Arrays.fill(owners, firstRun[i], firstRun[i + 1], i);
    }
    long total = 0;
    for (int run = 0; run < from.length; run++) {
      total += to[run] - from[run];
    }
    // With blocks a quarter of the mean run, most runs of a block hold any position in it.
    long quarter = total / 4 / Math.max(1, from.length);
    blockBits = Math.max(SMALLEST_BLOCK_BITS, 63 - Long.numberOfLeadingZeros(quarter));
    runsByBlock = blocksByRun().transpose((rows.index().length() >>> blockBits) + 1);
  }

  private Adjacency blocksByRun() {
    int[] start = new int[from.length + 1];
    IntArrayList blocks = new IntArrayList();
    for (int run = 0; run < from.length; run++) {
      for (int block = from[run] >>> blockBits; block <= to[run] >>> blockBits; block++) {
        blocks.add(block);
      }
      start[run + 1] = blocks.size();
    }
    return new Adjacency(start, blocks.elements());
  }

  /**
   * Fills a list with the rows whose cover holds a position. Returns how many runs it looked at.
   */
  int rowsAt(int position, IntArrayList found) {
    found.clear();
    int block = position >>> blockBits;
    for (int i = runsByBlock.start[block]; i < runsByBlock.start[block + 1]; i++) {
      int run = runsByBlock.items[i];
      if (from[run] <= position && position <= to[run]) {
        found.add(owners[run]);
      }
    }
    return runsByBlock.size(block);
  }
}
