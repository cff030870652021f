package org.stringattractors.internal.format.compressed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * An array of non-negative integers of one width inside {@link ChecksummedPages}. One word holds
 * its size and width, and the values follow from the lowest bit up.
 */
final class PackedTable {
  private final ChecksummedPages pages;
  private final int firstWord;
  private final int size;
  private final int width;

  /** Reads the table that starts at a word. */
  PackedTable(ChecksummedPages pages, int start) {
    this.pages = pages;
    long shape = start < pages.wordCount() ? pages.word(start) : 0;
    firstWord = start + 1;
    size = (int) shape;
    width = (int) (shape >>> 32);
    if (size < 0
        || width < 1
        || width >= Integer.SIZE
        || wordsFor(size, width) > pages.wordCount() - firstWord) {
      throw pages.damaged("a table does not fit");
    }
  }

  /** Adds a table to the words of a file. */
  static void append(LongArrayList words, int[] values) {
    int width = DagTables.bitsFor(Arrays.stream(values).max().orElse(0));
    words.add((long) width << 32 | values.length);
    long bit = (long) words.size() * Long.SIZE;
    words.size(words.size() + wordsFor(values.length, width));
    long[] elements = words.elements();
    for (long value : values) {
      int word = (int) (bit / Long.SIZE);
      int shift = (int) (bit % Long.SIZE);
      elements[word] |= value << shift;
      if (shift + width > Long.SIZE) {
        elements[word + 1] |= value >>> (Long.SIZE - shift);
      }
      bit += width;
    }
  }

  int size() {
    return size;
  }

  /** Returns the word at which the next table starts. */
  int end() {
    return firstWord + wordsFor(size, width);
  }

  /** Returns a value. Indices come from the file, so one out of range is damage. */
  int get(int index) {
    if (index < 0 || index >= size) {
      throw pages.damaged("an entry points outside its table");
    }
    long bit = (long) index * width;
    int word = firstWord + (int) (bit / Long.SIZE);
    int shift = (int) (bit % Long.SIZE);
    long bits = pages.word(word) >>> shift;
    if (shift + width > Long.SIZE) {
      bits |= pages.word(word + 1) << (Long.SIZE - shift);
    }
    return (int) (bits & ((1L << width) - 1));
  }

  private static int wordsFor(int size, int width) {
    return (int) (((long) size * width + Long.SIZE - 1) / Long.SIZE);
  }
}
