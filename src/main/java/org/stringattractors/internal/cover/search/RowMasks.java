package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;

/**
 * A few dense rows as bit sets of columns. It finds the column that covers the most weight by
 * splitting the candidates on one row after another, the heaviest first, 64 columns at a time.
 */
final class RowMasks {

  private final long[][] masks;
  private final SplittableRandom random;

  // A stack of sets of candidates, each as its words that are not empty and their numbers.
  private long[] words;
  private int[] wordNumbers;

  private int[] order = {};
  private long[] weights = {};
  private long leastMissed;
  private int best;
  private long wordsRead;

  RowMasks(Matrix matrix, SplittableRandom random) {
    this.random = random;
    masks = new long[matrix.rowCount()][];
    for (int row = 0; row < masks.length; row++) {
      masks[row] = Bits.forLength(matrix.columnCount());
      for (int i = 0; i < matrix.rowSize(row); i++) {
        Bits.set(masks[row], matrix.columnAt(row, i));
      }
    }
    words = Bits.forLength(matrix.columnCount());
    wordNumbers = new int[words.length];
  }

  static boolean suit(Matrix matrix) {
    return matrix.rowCount() <= Tuning.MOST_MASKED_ROWS
        && matrix.entryCount() > Tuning.LEAST_MASKED_SIZE * matrix.rowCount();
  }

  /**
   * Returns a column of a row that covers the most weight of some rows, by chance among equals. The
   * barred column is returned only if the row has no other.
   */
  int bestColumnOf(int row, int barred, int[] someRows, long[] rowWeights) {
    order = Arrays.stream(someRows).filter(other -> other != row).toArray();
    weights = rowWeights;
    IntArrays.mergeSort(order, (a, b) -> Long.compare(weights[b], weights[a]));
    leastMissed = Long.MAX_VALUE;
    best = barred;
    search(0, stackColumnsOf(row, barred), 0, 0);
    return best;
  }

  /** Returns the work since the last call. */
  long takeWork() {
    long done = Tuning.WORK_PER_MASK_WORD * wordsRead;
    wordsRead = 0;
    return done;
  }

  private int stackColumnsOf(int row, int barred) {
    long[] mask = masks[row];
    int count = 0;
    for (int number = 0; number < mask.length; number++) {
      words[count] = mask[number] & ~(number == barred >> 6 ? 1L << barred : 0);
      wordNumbers[count] = number;
      count += Bits.oneIfAny(words[count]);
    }
    wordsRead += mask.length;
    return count;
  }

  /** Takes the top set of the stack, whose columns all miss the same weight of the earlier rows. */
  private void search(int from, int to, int firstRow, long missedBefore) {
    int end = to;
    long missed = missedBefore;
    for (int i = firstRow; end > from && missed < leastMissed; i++) {
      if (i == order.length) {
        leastMissed = missed;
        best = anyOf(from, end);
        return;
      }
      long ends = split(from, end, masks[order[i]]);
      search(end, (int) (ends >> 32), i + 1, missed);
      end = (int) ends;
      missed += weights[order[i]];
    }
  }

  /** Moves the columns of a mask to a new set on top. Returns its end, above the old set's. */
  private long split(int from, int to, long[] mask) {
    words = LongArrays.grow(words, 2 * to - from);
    wordNumbers = IntArrays.grow(wordNumbers, 2 * to - from);
    int kept = from;
    int top = to;
    for (int i = from; i < to; i++) {
      int number = wordNumbers[i];
      long inside = words[i] & mask[number];
      long outside = words[i] ^ inside;
      words[top] = inside;
      wordNumbers[top] = number;
      top += Bits.oneIfAny(inside);
      words[kept] = outside;
      wordNumbers[kept] = number;
      kept += Bits.oneIfAny(outside);
    }
    wordsRead += to - from;
    return (long) top << 32 | kept;
  }

  private int anyOf(int from, int to) {
    int at = from + random.nextInt(to - from);
    long word = words[at];
    for (int skipped = random.nextInt(Long.bitCount(word)); skipped > 0; skipped--) {
      word &= word - 1;
    }
    return 64 * wordNumbers[at] + Zeros.trailing(word);
  }
}
