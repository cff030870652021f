package org.stringattractors.internal.verify;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.sort.SortedSuffixes;
import org.stringattractors.internal.index.sort.Symbols;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.RangeMinimum;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Text;

/**
 * Tells how far the text agrees from two positions, with at most v symbol comparisons and about a
 * quarter of a byte a symbol, for v = 4096. If v symbols are known to agree, it needs no
 * comparison.
 *
 * <p>The sample is a difference cover modulo v (Burkhardt and Kärkkäinen, 2003): any two positions
 * reach sampled ones after the same shift below v. The blocks of v symbols at the sample are named,
 * and a suffix array of the names sorts the sample. It is built when a long match first needs it.
 */
final class CommonExtensions {
  /** The logarithm of the square root of v. One less doubles the memory and quarters the scans. */
  static final int DEFAULT_ROOT_BITS = 6;

  private final Text text;
  private final int rootBits;
  private final int root;
  private final int period;

  /** Blocks are listed by residue: first 0 to root - 1, then the other multiples of the root. */
  private final int[] firstOfResidue;

  private volatile @Nullable Sample sample;

  private record Sample(int[] ranks, int[] lcp, RangeMinimum least) {
    int commonSymbols(int firstBlock, int secondBlock) {
      int low = Math.min(ranks[firstBlock], ranks[secondBlock]);
      return lcp[least.indexOfLeast(low + 1, Math.max(ranks[firstBlock], ranks[secondBlock]))];
    }
  }

  CommonExtensions(Text text, int rootBits) {
    this.text = text;
    this.rootBits = rootBits;
    root = 1 << rootBits;
    period = root * root;
    firstOfResidue = new int[2 * root];
    for (int i = 0; i < 2 * root - 1; i++) {
      // A residue's last block is short, or empty, and so ends every match.
      firstOfResidue[i + 1] = firstOfResidue[i] + (text.length() + period - residue(i)) / period;
    }
  }

  private int residue(int number) {
    return number < root ? number : (number - root + 1) * root;
  }

  private int blockAt(int position) {
    int residue = position & period - 1;
    return firstOfResidue[residue < root ? residue : (residue >> rootBits) + root - 1]
        + (position >> 2 * rootBits);
  }

  private int startOf(int block) {
    int number = IntSets.countBelow(firstOfResidue, block + 1) - 1;
    return residue(number) + (block - firstOfResidue[number]) * period;
  }

  /**
   * Returns how many symbols agree from two positions, up to a limit within the text, given that
   * some do.
   */
  int length(int first, int second, int known, int limit) {
    if (first == second) {
      return limit;
    }
    Sample sorted = sample;
    // This takes the first position to a residue below the root, and the second to a multiple.
    int shift = (first - second & root - 1) - first & period - 1;
    int direct = limit <= 2 * period ? limit : sorted == null ? period : shift;
    if (known < direct || direct == limit) {
      int matched = known + text.commonPrefix(first + known, second + known, direct - known);
      if (matched < direct || direct == limit) {
        return matched;
      }
    }
    sorted = sorted == null ? sampleOnce() : sorted;
    return Math.min(
        limit, shift + sorted.commonSymbols(blockAt(first + shift), blockAt(second + shift)));
  }

  private synchronized Sample sampleOnce() {
    Sample sorted = sample;
    if (sorted == null) {
      sorted = sortSample();
      sample = sorted;
    }
    return sorted;
  }

  private Sample sortSample() {
    int[] names = new int[firstOfResidue[2 * root - 1]];
    Symbols blocks = Symbols.wrap(names, 0, names.length, nameBlocks(names));
    SortedSuffixes sorted = SortedSuffixes.of(blocks, Workers.SERIAL);
    int[] suffixes = sorted.suffixes();
    int[] lcp = sorted.lcp();
    int[] ranks = names;
    for (int rank = 0; rank < suffixes.length; rank++) {
      Cancellation.checkAt(rank);
      ranks[suffixes[rank]] = rank;
      if (rank > 0) {
        int whole = lcp[rank] * period;
        lcp[rank] =
            whole
                + sharedByBlocks(
                    startOf(suffixes[rank - 1]) + whole, startOf(suffixes[rank]) + whole);
      }
    }
    return new Sample(ranks, lcp, new RangeMinimum(lcp));
  }

  /** Gives equal blocks equal names, and returns how many differ. */
  private int nameBlocks(int[] names) {
    int[] starts = new int[names.length];
    Arrays.setAll(starts, this::startOf);
    int[] comparisons = {0};
    IntArrays.quickSort(
        starts,
        (first, second) -> {
          Cancellation.checkAt(comparisons[0]++);
          return compareBlocks(first, second);
        });
    int name = 0;
    for (int i = 1; i < starts.length; i++) {
      Cancellation.checkAt(i);
      name += compareBlocks(starts[i - 1], starts[i]) == 0 ? 0 : 1;
      names[blockAt(starts[i])] = name;
    }
    return name + 1;
  }

  private int blockLength(int start) {
    return Math.min(period, text.length() - start);
  }

  private int sharedByBlocks(int first, int second) {
    return text.commonPrefix(first, second, blockLength(Math.max(first, second)));
  }

  private int compareBlocks(int first, int second) {
    int shared = sharedByBlocks(first, second);
    return shared == blockLength(Math.max(first, second))
        ? Integer.compare(blockLength(first), blockLength(second))
        : Integer.compare(text.symbolAt(first + shared), text.symbolAt(second + shared));
  }
}
