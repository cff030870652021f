package org.stringattractors.internal.index.sort;

import java.util.concurrent.atomic.AtomicLongArray;
import org.stringattractors.internal.support.Workers;

/** A string in the fewest bits a symbol, so that one comparison of words takes many symbols. */
final class PackedSymbols {
  /** Matches are remembered at starts that are multiples of 2 to this power. */
  private static final int BLOCK_BITS = 8;

  /** Room for the matches of a block with about so many copies. */
  private static final int SLOTS_PER_BLOCK = 8;

  final int length;
  final int width;

  /** The first symbol is in the highest bits. Zeros follow the last. */
  private final long[] words;

  /**
   * Long matches, as the distance between the two starts above the end of the left one. The slot
   * and the distance tell the block, so an entry is never mistaken.
   */
  private final AtomicLongArray matches;

  PackedSymbols(Symbols text, Workers workers) {
    length = text.length();
    width = Math.max(1, 32 - Integer.numberOfLeadingZeros(text.alphabetSize() - 1));
    words = new long[(int) ((long) length * width >>> 6) + 3];
    matches =
        new AtomicLongArray(SLOTS_PER_BLOCK * Integer.highestOneBit((length >>> BLOCK_BITS) + 1));
    // The ranges start at multiples of 64, so they share no word.
    workers.forRanges(length, (from, to) -> pack(text, from, to));
  }

  private void pack(Symbols text, int from, int to) {
    int word = (int) ((long) from * width >>> 6);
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

  /** Returns 64 bits from an offset in bits. */
  long bitsAt(long offset) {
    int word = (int) (offset >>> 6);
    return words[word] << offset | words[word + 1] >>> 1 >>> ~offset;
  }

  /** Returns the symbol at a position, or -1 at the length. */
  int symbolAt(int position) {
    return position == length ? -1 : (int) (bitsAt((long) position * width) >>> -width);
  }

  /** Compares suffixes for one thread, and counts the work. */
  final class Comparer {
    long blocksRead;

    /** Returns the length of the common prefix of two suffixes that are known to share some. */
    int shared(int first, int second, int known) {
      int left = Math.min(first, second);
      int distance = Math.abs(first - second);
      int block = (left + known >>> BLOCK_BITS) + 1;
      int end = mismatch(left + known, block << BLOCK_BITS, distance);
      return (end < block << BLOCK_BITS ? end : mismatchFrom(block, distance)) - left;
    }

    private int mismatchFrom(int firstBlock, int distance) {
      int shift = distance * 0x9E3779B9 >>> 4;
      int mask = matches.length() - 1;
      int block = firstBlock;
      int end;
      do {
        long match = matches.get(block + shift & mask);
        if (match >>> 32 == distance) {
          end = (int) match;
          break;
        }
        end = mismatch(block << BLOCK_BITS, ++block << BLOCK_BITS, distance);
      } while (end == block << BLOCK_BITS);
      blocksRead += block - firstBlock;
      while (--block >= firstBlock) {
        matches.lazySet(block + shift & mask, (long) distance << 32 | end);
      }
      return end;
    }
  }

  /** Returns the first position of a range that differs from the one a distance on, or its end. */
  private int mismatch(int from, int to, int distance) {
    int end = Math.min(to, length - distance);
    long shift = (long) distance * width;
    for (long bit = (long) from * width, last = (long) end * width; bit < last; bit += 64) {
      long difference = bitsAt(bit) ^ bitsAt(bit + shift);
      if (difference != 0) {
        return (int) Math.min(end, (bit + Long.numberOfLeadingZeros(difference)) / width);
      }
    }
    return end;
  }
}
