package org.stringattractors.internal.index.sort;

import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.support.Zeros;

/** A string in the fewest bits a symbol, so that one comparison of words takes many symbols. */
final class PackedSymbols {
  final int length;
  final int width;

  /**
   * The first symbol is in the highest bits. A word of zeros comes before it, and more follow the
   * last.
   */
  private final long[] words;

  PackedSymbols(Symbols text, Workers workers) {
    length = text.length();
    width = Math.max(1, Bits.widthOf(text.alphabetSize() - 1));
    words = new long[(int) ((long) length * width >>> 6) + 4];
    // The ranges start at multiples of 64, so they share no word.
    workers.forRanges(length, (from, to) -> pack(text, from, to));
  }

  private void pack(Symbols text, int from, int to) {
    int word = (int) ((long) from * width >>> 6) + 1;
    long bits = 0;
    int free = 64;
    for (int i = from; i < to; i++) {
      long symbol = text.at(i);
      free -= width;
      if (free < 0) {
        words[word++] = bits | symbol >>> -free;
        bits = 0;
        free += 64;
      }
      bits |= symbol << free;
    }
    words[word] = bits;
  }

  /** Returns 64 bits from an offset in bits, which may lie a symbol before the string. */
  long bitsAt(long offset) {
    int word = (int) (offset >> 6) + 1;
    return words[word] << offset | words[word + 1] >>> 1 >>> ~offset;
  }

  int lastSymbol() {
    return (int) (bitsAt((length - 1L) * width) >>> -width);
  }

  /**
   * Returns how many symbols a suffix shares with another, up to a limit, given that they share
   * some. If it then leaves the other upwards, returns the complement. So as unsigned numbers, the
   * results for one other suffix are in the order of the suffixes.
   */
  int compare(int start, int other, int known, int limit) {
    int end = Math.min(limit, length - Math.max(start, other));
    long own = (long) start * width;
    long others = (long) other * width;
    for (long bit = (long) known * width, last = (long) end * width; bit < last; bit += 64) {
      long bits = bitsAt(own + bit);
      long difference = bits ^ bitsAt(others + bit);
      if (difference != 0) {
        int zeros = Zeros.leading(difference);
        if (bit + zeros < last) {
          return (int) ((bit + zeros) / width ^ bits << zeros >> 63);
        }
      }
    }
    return end < limit && start < other ? ~end : end;
  }

  /** Returns the number of shared symbols that a result of {@link #compare} stands for. */
  static int sharedIn(int order) {
    return order ^ order >> 31;
  }
}
