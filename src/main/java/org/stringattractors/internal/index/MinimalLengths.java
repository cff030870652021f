package org.stringattractors.internal.index;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.index.sort.Symbols;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Text;

/**
 * Tells which edges occur less often than they do without their first symbol, in a byte a symbol.
 *
 * <p>If two neighbouring suffixes follow different symbols, what they share occurs after both. So
 * each of the two suffixes that start one position earlier gets that length, plus one. An edge is
 * minimal exactly if one of its ranks has at least the edge's length. Inside a run of the
 * Burrows-Wheeler transform all is 0.
 */
public final class MinimalLengths {
  /** Stands for this length and all greater ones. */
  private static final int LARGE = Byte.MAX_VALUE;

  private static final int BLOCK = 1024;
  private static final int SMALLEST_PART = 1 << 16;
  private static final byte[] ZEROS = new byte[BLOCK];

  /** By rank; then some entries that nobody reads, one for each record. */
  private final byte[] lengths;

  private final Int2IntOpenHashMap large = new Int2IntOpenHashMap(0);

  public MinimalLengths(TextIndex index, Workers workers) {
    int n = index.length();
    lengths = new byte[n + index.text().recordCount()];
    Symbols before = Symbols.blank(n, index.alphabetSize());
    long[] startsRecord = Bits.forLength(n);
    int most = n / Math.max(SMALLEST_PART, index.alphabetSize()) + 1;
    Part[] parts = new Part[Math.min(most, workers.threads())];
    // A multiple of the block, so that no two parts share a word.
    int size = (n / parts.length / BLOCK + 1) * BLOCK;
    workers.forEach(
        parts.length,
        i -> {
          int from = (int) Math.min(n, (long) i * size);
          parts[i] = new Part(index, before, startsRecord, from, Math.min(n - from, size) + from);
          parts[i].count();
        });
    place(index, parts);
    workers.forEach(parts.length, i -> parts[i].deal());
    for (Part part : parts) {
      large.putAll(part.ownLarge);
    }
  }

  /** Turns the counts into ranks. Of each symbol's suffixes, those that end a record come first. */
  private void place(TextIndex index, Part[] parts) {
    Text text = index.text();
    int[] ending = new int[index.alphabetSize() + 1];
    for (int record = 0; record < text.recordCount() && !index.problem().isCircular(); record++) {
      if (text.recordEnd(record) > text.recordStart(record)) {
        ending[index.alphabet().rankOf(text.symbolAt(text.recordEnd(record) - 1))]++;
      }
    }
    for (int symbol = 0, rank = 0; symbol < ending.length; symbol++) {
      // A single symbol is always minimal.
      lengths[rank] = 1;
      rank += ending[symbol];
      for (Part part : parts) {
        rank += part.next[symbol];
        part.next[symbol] = rank - part.next[symbol];
      }
    }
  }

  public int at(int rank) {
    return lengths[rank] < LARGE ? lengths[rank] : large.get(rank);
  }

  /** Returns the first rank of a half-open range that has a length, or the end of the range. */
  public int nextFrom(int from, int to) {
    for (int rank = from; rank < to; rank += BLOCK) {
      int count = Math.min(BLOCK, to - rank);
      int found = Arrays.mismatch(lengths, rank, rank + count, ZEROS, 0, count);
      if (found >= 0) {
        return rank + found;
      }
    }
    return to;
  }

  /** A range of ranks, for one thread. It works in blocks, with no branch on the symbols. */
  private final class Part {
    final TextIndex index;
    final Symbols before;
    final long[] startsRecord;
    final int from;
    final int to;

    /** The symbol before a record. */
    final int none;

    /** For each symbol, first a count and then the next rank to fill. */
    final int[] next;

    /** Those before a block of ranks, with one more on each side. */
    final int[] symbols;

    final Int2IntOpenHashMap ownLarge = new Int2IntOpenHashMap(0);

    Part(TextIndex index, Symbols before, long[] startsRecord, int from, int to) {
      this.index = index;
      this.before = before;
      this.startsRecord = startsRecord;
      this.from = from;
      this.to = to;
      none = index.alphabetSize();
      next = new int[none + 1];
      symbols = new int[Math.min(BLOCK, to - from) + 2];
    }

    void count() {
      for (int first = from; first < to; first += BLOCK) {
        Cancellation.checkAt(first + BLOCK - 1);
        int count = Math.min(BLOCK, to - first);
        gather(first, count);
        file(first, count);
      }
    }

    /** In a loop of their own the cache misses overlap. */
    private void gather(int first, int count) {
      Text text = index.text();
      int last = text.length() - 1;
      for (int i = 0; i < count; i++) {
        int position = index.suffix(first + i) - 1;
        symbols[i] = text.symbolAt(position < 0 ? last : position);
      }
    }

    private void file(int first, int count) {
      Alphabet alphabet = index.alphabet();
      for (int i = 0; i < count; i++) {
        int symbol = alphabet.rankOf(symbols[i]);
        before.set(first + i, symbol);
        if (index.startsRecord(index.suffix(first + i))) {
          Bits.set(startsRecord, first + i);
          symbol = none;
        }
        next[symbol]++;
      }
    }

    void deal() {
      for (int first = from; first < to; first += BLOCK) {
        Cancellation.checkAt(first + BLOCK - 1);
        int count = Math.min(BLOCK, to - first);
        load(first, count);
        deal(first, count);
      }
    }

    private void load(int first, int count) {
      int start = Math.max(0, first - 1);
      int end = Math.min(index.length(), first + count + 1);
      symbols[0] = none;
      symbols[count + 1] = none;
      for (int rank = start; rank < end; rank++) {
        symbols[rank - first + 1] = Bits.get(startsRecord, rank) ? none : before.at(rank);
      }
    }

    private void deal(int first, int count) {
      int below = lengthAt(first, symbols[0] ^ symbols[1]);
      for (int i = 1; i <= count; i++) {
        int above = lengthAt(first + i, symbols[i] ^ symbols[i + 1]);
        int length = Math.max(below, above);
        int rank = next[symbols[i]]++;
        if (length >= LARGE) {
          ownLarge.put(rank, length);
          length = LARGE;
        }
        lengths[rank] = (byte) length;
        below = above;
      }
    }

    private int lengthAt(int rank, int difference) {
      return index.uncutLcp(rank) + 1 & -difference >> 31;
    }
  }
}
