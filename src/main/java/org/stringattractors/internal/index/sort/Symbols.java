package org.stringattractors.internal.index.sort;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Text;

/** A string over 0 to alphabetSize - 1, in bytes where they suffice so that it stays in cache. */
public final class Symbols {
  private static final byte[] NO_BYTES = {};

  private final byte[] narrow;
  private final int @Nullable [] wide;
  private final int offset;
  private final int length;
  private final int alphabetSize;

  private Symbols(byte[] narrow, int @Nullable [] wide, int offset, int length, int alphabetSize) {
    this.narrow = narrow;
    this.wide = wide;
    this.offset = offset;
    this.length = length;
    this.alphabetSize = alphabetSize;
  }

  /** Returns a view of part of an array, whose values are below the alphabet size. */
  public static Symbols wrap(int[] values, int offset, int length, int alphabetSize) {
    return new Symbols(NO_BYTES, values, offset, length, alphabetSize);
  }

  /** Returns a string of zeros. */
  public static Symbols blank(int length, int alphabetSize) {
    return alphabetSize <= 256
        ? new Symbols(new byte[length], null, 0, length, alphabetSize)
        : wrap(new int[length], 0, length, alphabetSize);
  }

  /**
   * Returns the text with each symbol replaced by its rank among the distinct ones. In a
   * collection, ranks start at 1 and a 0 follows each record.
   */
  public static Symbols ranksOf(Text text, Alphabet alphabet, Workers workers) {
    int separators = text.recordCount() > 1 ? 1 : 0;
    Symbols ranks =
        blank(text.length() + separators * text.recordCount(), alphabet.size() + separators);
    workers.forRanges(
        text.length(),
        (from, to) -> {
          int record = Bisection.first(0, text.recordCount(), r -> text.recordEnd(r) > from);
          for (int i = from; i < to; record++) {
            int end = Math.min(to, text.recordEnd(record));
            ranks.setRanks(text, alphabet, i, end, record, separators);
            i = end;
          }
        });
    return ranks;
  }

  private void setRanks(Text text, Alphabet alphabet, int from, int to, int shift, int lowest) {
    for (int i = from; i < to; i++) {
      set(i + shift, alphabet.rankOf(text.symbolAt(i)) + lowest);
    }
  }

  /** Returns so many symbols of this string, read round from a start. */
  Symbols rotated(int start, int count) {
    Symbols rotation = blank(count, alphabetSize);
    int head = Math.min(count, length - start);
    copyTo(start, rotation, 0, head);
    copyTo(0, rotation, head, count - head);
    return rotation;
  }

  void copyTo(int from, Symbols target, int to, int count) {
    if (wide != null && target.wide != null) {
      System.arraycopy(wide, offset + from, target.wide, target.offset + to, count);
    } else {
      for (int i = 0; i < count; i++) {
        target.set(to + i, at(from + i));
      }
    }
  }

  public void set(int index, int symbol) {
    if (wide == null) {
      narrow[index] = (byte) symbol;
    } else {
      wide[offset + index] = symbol;
    }
  }

  public int at(int index) {
    return wide == null ? narrow[index] & 0xff : wide[offset + index];
  }

  public int length() {
    return length;
  }

  public int alphabetSize() {
    return alphabetSize;
  }

  /** Returns how many of the symbols from two starts agree, up to a limit within the string. */
  int commonPrefix(int first, int second, int limit) {
    // Most matches are too short to repay the vectorised comparison.
    for (int i = 0; i < 6; i++) {
      if (i == limit || at(first + i) != at(second + i)) {
        return i;
      }
    }
    int mismatch =
        wide == null
            ? Arrays.mismatch(narrow, first, first + limit, narrow, second, second + limit)
            : Arrays.mismatch(
                wide,
                offset + first,
                offset + first + limit,
                wide,
                offset + second,
                offset + second + limit);
    return mismatch < 0 ? limit : mismatch;
  }
}
