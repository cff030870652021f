package org.stringattractors.internal.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * Compares the suffixes of a problem with no suffix array. Each is cut off at its reach, as in
 * {@link org.stringattractors.internal.index.TextIndex}, and wraps round in a circular text.
 */
final class Suffixes {
  /** The bits of a key: with a position below 2^30, it fills a non-negative long. */
  static final int KEY_BITS = 33;

  private final Text text;
  private final int length;
  private final int maxLength;
  private final boolean circular;
  private final int[] recordEnds;
  private final CommonExtensions extensions;

  /** For each symbol below 256, its rank from 1; empty if the text has larger symbols. */
  private final int[] codes;

  /** A key is a number in this base, whose digits are codes, or 0 past the end of the suffix. */
  private final long radix;

  private final int symbolsInKey;

  Suffixes(Problem problem, int rootBits) {
    text = problem.text();
    length = text.length();
    maxLength = Math.min(length, problem.k().orElse(length));
    circular = problem.isCircular();
    recordEnds = IntStream.range(0, text.recordCount()).map(text::recordEnd).distinct().toArray();
    extensions = new CommonExtensions(text, rootBits);
    int[] alphabet = Alphabet.of(text);
    int largest = alphabet.length == 0 ? 0 : alphabet[alphabet.length - 1];
    codes = new int[largest < 256 ? 256 : 0];
    Arrays.setAll(codes, symbol -> IntSets.countBelow(alphabet, symbol) + 1);
    radix = Math.max(1, code(largest)) + 1;
    int digits = 0;
    for (long room = 1L << KEY_BITS; room >= radix; room /= radix) {
      digits++;
    }
    symbolsInKey = digits;
  }

  int count() {
    return length;
  }

  /** Returns the length of a suffix. */
  int reach(int start) {
    if (circular) {
      return maxLength;
    }
    int end =
        recordEnds.length == 1 ? length : recordEnds[IntSets.countBelow(recordEnds, start + 1)];
    return Math.min(maxLength, end - start);
  }

  private long code(int symbol) {
    return codes.length == 0 ? symbol + 1L : codes[symbol];
  }

  private int wrap(int position) {
    return position < length ? position : position - length;
  }

  int symbolsInKey() {
    return symbolsInKey;
  }

  /** Packs a suffix's symbols from a depth on, with zeros past its end, so that keys keep order. */
  long key(int start, int depth) {
    int present = Math.min(symbolsInKey, reach(start) - depth);
    long key = 0;
    for (int i = 0; i < present; i++) {
      key = key * radix + code(text.symbolAt(wrap(start + depth + i)));
    }
    for (int i = present; i < symbolsInKey; i++) {
      key *= radix;
    }
    return key;
  }

  /** Returns how many symbols, not counting padding, two keys share. */
  int sharedByKeys(long first, long second) {
    int shared = symbolsInKey;
    for (long left = first, right = second;
        shared > 0 && (left != right || left % radix == 0);
        shared--) {
      left /= radix;
      right /= radix;
    }
    return shared;
  }

  /** Returns the length of the common prefix of two suffixes that agree up to a depth. */
  int shared(int first, int second, int depth) {
    int limit = Math.min(reach(first), reach(second));
    int shared = depth;
    while (shared < limit) {
      int left = wrap(first + shared);
      int right = wrap(second + shared);
      int stretch = Math.min(limit - shared, length - Math.max(left, right));
      int known = Math.min(shared, Math.min(left, right));
      int matched = extensions.length(left - known, right - known, known, known + stretch) - known;
      shared += matched;
      if (matched < stretch) {
        break;
      }
    }
    return shared;
  }

  /** Orders two suffixes, given the length of their common prefix. */
  int compareAfter(int first, int second, int shared) {
    return Integer.compare(symbolOrEnd(first, shared), symbolOrEnd(second, shared));
  }

  private int symbolOrEnd(int start, int depth) {
    return depth < reach(start) ? text.symbolAt(wrap(start + depth)) : -1;
  }

  /** Orders all suffixes, equal ones by their start. */
  int compare(int first, int second) {
    int order = compareAfter(first, second, shared(first, second, 0));
    return order != 0 ? order : Integer.compare(first, second);
  }
}
