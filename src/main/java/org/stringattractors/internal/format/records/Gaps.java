package org.stringattractors.internal.format.records;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Bisection;

/**
 * The gaps that reading has dropped. A file's columns are its symbols and these, numbered through
 * all records.
 */
public final class Gaps {
  private final long[] words;

  /** The symbols in the columns before each word, and before the end of the last. */
  private final int[] symbolsBefore;

  private final int count;

  Gaps(BitSet columns) {
    words = columns.toLongArray();
    count = columns.cardinality();
    symbolsBefore = new int[words.length + 1];
    for (int word = 0; word < words.length; word++) {
      symbolsBefore[word + 1] = symbolsBefore[word] + Long.bitCount(~words[word]);
    }
  }

  public int count() {
    return count;
  }

  IntStream columns() {
    return BitSet.valueOf(words).stream();
  }

  /** Returns the position of the first symbol at or after a column. */
  int positionOf(int column) {
    int word = column / Long.SIZE;
    return word >= words.length
        ? column - count
        : symbolsBefore[word] + Long.bitCount(~words[word] & ((1L << column) - 1));
  }

  int columnOf(int position) {
    int word = Bisection.first(0, words.length, each -> symbolsBefore[each + 1] > position);
    if (word == words.length) {
      return position + count;
    }
    long symbols = ~words[word];
    for (int passed = symbolsBefore[word]; passed < position; passed++) {
      symbols &= symbols - 1;
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(symbols);
  }
}
