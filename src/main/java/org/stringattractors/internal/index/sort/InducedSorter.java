package org.stringattractors.internal.index.sort;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.support.Cancellation;

/**
 * Sorts suffixes by induced sorting (SA-IS; Nong, Zhang and Chan, 2009) in O(n) time.
 *
 * <p>A suffix is <i>rising</i> if it is smaller than the next one and <i>falling</i> otherwise. A
 * <i>valley</i> is a rising suffix after a falling one. Sorted valleys induce the order of all the
 * rest, and they are sorted by recursion on a string at most half as long. Besides the result, it
 * takes a bit a symbol and two integers for each letter of the alphabet.
 */
final class InducedSorter {
  private final Symbols text;
  private final int length;
  private final int[] suffixes;
  private final int[] bucketStart;
  private final int[] cursor;
  private final BitSet valleys;

  private InducedSorter(Symbols text, int[] suffixes) {
    this.text = text;
    this.length = text.length();
    this.suffixes = suffixes;
    this.bucketStart = bucketStarts(text);
    this.cursor = new int[text.alphabetSize()];
    this.valleys = findValleys(text);
  }

  /** Returns the starts of all non-empty suffixes in lexicographic order. */
  static int[] sort(Symbols text) {
    int[] suffixes = new int[text.length()];
    if (text.length() > 1) {
      new InducedSorter(text, suffixes).run();
    }
    return suffixes;
  }

  private static int[] bucketStarts(Symbols text) {
    int[] starts = new int[text.alphabetSize() + 1];
    for (int i = 0; i < text.length(); i++) {
      starts[text.at(i) + 1]++;
    }
    for (int symbol = 1; symbol < starts.length; symbol++) {
      starts[symbol] += starts[symbol - 1];
    }
    return starts;
  }

  private static BitSet findValleys(Symbols text) {
    long[] words = new long[text.length() / 64 + 1];
    int nextRises = 0;
    int next = text.at(text.length() - 1);
    for (int i = text.length() - 2; i >= 0; i--) {
      int symbol = text.at(i);
      // Free of branches, which would be unpredictable here.
      int rises = (symbol - next - nextRises) >>> 31;
      words[(i + 1) >>> 6] |= (long) (nextRises & ~rises) << (i + 1);
      nextRises = rises;
      next = symbol;
    }
    return BitSet.valueOf(words);
  }

  private void run() {
    int count = valleys.cardinality();
    if (count > 0) {
      sortValleySubstrings();
      int names = nameValleySubstrings(count);
      if (names < count) {
        sortValleysByRecursion(count, names);
      }
    }
    spreadSortedValleys(count);
    induceFalling(false);
    induceRising(false);
  }

  /** Leaves the valleys at the front, ordered by their text up to the next valley. */
  private void sortValleySubstrings() {
    pointAtBucketEnds();
    for (int i = valleys.nextSetBit(0); i >= 0; i = valleys.nextSetBit(i + 1)) {
      suffixes[--cursor[text.at(i)]] = i;
    }
    induceFalling(true);
    induceRising(true);
    int count = 0;
    for (int i = 0; i < length; i++) {
      Cancellation.checkAt(i);
      int entry = suffixes[i];
      suffixes[count] = entry;
      count += -entry >>> 31;
    }
  }

  /** Stores the name of valley v, counted from 1, at count + v / 2. Returns how many differ. */
  private int nameValleySubstrings(int count) {
    Arrays.fill(suffixes, count, length, 0);
    int names = 0;
    int previous = 0;
    int previousSpan = 0;
    for (int i = 0; i < count; i++) {
      Cancellation.checkAt(i);
      int valley = suffixes[i];
      int next = valleys.nextSetBit(valley + 1);
      // The last one runs into the end of the text and equals no other.
      int span = next < 0 ? -1 : next - valley + 1;
      if (span != previousSpan || text.commonPrefix(valley, previous, span) < span) {
        names++;
      }
      suffixes[count + valley / 2] = names;
      previous = valley;
      previousSpan = span;
    }
    return names;
  }

  private void sortValleysByRecursion(int count, int names) {
    int tail = length - count;
    for (int from = length - 1, to = length - 1; to >= tail; from--) {
      int name = suffixes[from];
      suffixes[to] = name - 1;
      to -= -name >>> 31;
    }
    Arrays.fill(suffixes, 0, count, 0);
    new InducedSorter(Symbols.wrap(suffixes, tail, count, names), suffixes).run();
    for (int i = valleys.nextSetBit(0), to = tail; i >= 0; i = valleys.nextSetBit(i + 1)) {
      suffixes[to++] = i;
    }
    for (int i = 0; i < count; i++) {
      Cancellation.checkAt(i);
      suffixes[i] = suffixes[tail + suffixes[i]];
    }
  }

  private void spreadSortedValleys(int count) {
    Arrays.fill(suffixes, count, length, 0);
    pointAtBucketEnds();
    for (int i = count - 1; i >= 0; i--) {
      Cancellation.checkAt(i);
      int valley = suffixes[i];
      suffixes[i] = 0;
      suffixes[--cursor[text.at(valley)]] = valley;
    }
  }

  /**
   * Places the falling suffixes, left to right. An entry is complemented when the suffix before it
   * rises, which leaves it for the other pass.
   */
  private void induceFalling(boolean clearUsed) {
    System.arraycopy(bucketStart, 0, cursor, 0, cursor.length);
    placeFalling(length - 1);
    for (int i = 0; i < length; i++) {
      Cancellation.checkAt(i);
      int entry = suffixes[i];
      if (entry > 0) {
        if (clearUsed) {
          suffixes[i] = 0;
        }
        placeFalling(entry - 1);
      }
    }
  }

  private void placeFalling(int suffix) {
    int symbol = text.at(suffix);
    int before = suffix > 0 ? text.at(suffix - 1) : symbol;
    suffixes[cursor[symbol]++] = suffix ^ ((before - symbol) >> 31);
  }

  /** Places the rising suffixes, right to left, and removes the complements. */
  private void induceRising(boolean clearUsed) {
    pointAtBucketEnds();
    for (int i = length - 1; i >= 0; i--) {
      Cancellation.checkAt(i);
      int entry = suffixes[i];
      if (entry < 0) {
        suffixes[i] = clearUsed ? 0 : ~entry;
        int suffix = ~entry - 1;
        int symbol = text.at(suffix);
        int before = suffix > 0 ? text.at(suffix - 1) : symbol + 1;
        suffixes[--cursor[symbol]] = suffix ^ ((before - symbol - 1) >> 31);
      }
    }
  }

  private void pointAtBucketEnds() {
    System.arraycopy(bucketStart, 1, cursor, 0, cursor.length);
  }
}
