package org.stringattractors.internal.support;

/**
 * Finds the least value in a range in constant time: a sparse table over blocks of 32 values, and a
 * scan at either end. Besides the values, it takes log n bits for each.
 */
public final class RangeMinimum {
  private static final int BLOCK = 32;

  private final int[] values;

  /** At [level][block], the index of the least value in 2^level blocks from that one. */
  private final int[][] table;

  /** Keeps the array, which must not change. */
  public RangeMinimum(int[] values) {
    this.values = values;
    int blocks = values.length / BLOCK;
    table = new int[Bits.widthOf(blocks)][];
    for (int level = 0; level < table.length; level++) {
      table[level] = new int[blocks - (1 << level) + 1];
      for (int block = 0; block < table[level].length; block++) {
        table[level][block] =
            level == 0
                ? scan(block * BLOCK, (block + 1) * BLOCK, block * BLOCK)
                : lesser(table[level - 1][block], table[level - 1][block + (1 << level - 1)]);
      }
    }
  }

  /** Returns the index of a least value in a range that is not empty, both ends included. */
  public int indexOfLeast(int first, int last) {
    int fromBlock = (first + BLOCK - 1) / BLOCK;
    int toBlock = (last + 1) / BLOCK;
    if (fromBlock >= toBlock) {
      return scan(first, last + 1, first);
    }
    int level = Bits.widthOf(toBlock - fromBlock) - 1;
    int inside = lesser(table[level][fromBlock], table[level][toBlock - (1 << level)]);
    return scan(toBlock * BLOCK, last + 1, scan(first, fromBlock * BLOCK, inside));
  }

  private int scan(int from, int to, int known) {
    int least = known;
    for (int i = from; i < to; i++) {
      least = lesser(least, i);
    }
    return least;
  }

  private int lesser(int first, int second) {
    return values[second] < values[first] ? second : first;
  }
}
