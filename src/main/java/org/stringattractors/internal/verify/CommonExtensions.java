package org.stringattractors.internal.verify;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.sort.SortedSuffixes;
import org.stringattractors.internal.index.sort.Symbols;
import org.stringattractors.internal.support.RangeMinimum;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Text;

/**
 * Tells how far the text agrees from two positions, with O(v) symbol comparisons and about a
 * quarter of a byte a symbol, for v = 4096. Not thread-safe.
 *
 * <p>The sample is a difference cover modulo v (Burkhardt and Kärkkäinen, 2003): any two positions
 * reach sampled ones after the same shift below v. The blocks of v symbols at the sample are named,
 * and a suffix array of the names skips whole blocks. It is built when a long match first needs it.
 */
final class CommonExtensions {
  /** The square root of v. */
  static final int DEFAULT_ROOT = 64;

  private final Text text;
  private final int root;
  private final int period;

  /** Blocks are listed by residue: first 0 to root - 1, then the other multiples of the root. */
  private final int[] firstOfResidue;

  private @Nullable Sample sample;

  private record Sample(int[] ranks, int[] lcp, RangeMinimum least) {
    int commonBlocks(int first, int second) {
      int low = Math.min(ranks[first], ranks[second]);
      return lcp[least.indexOfLeast(low + 1, Math.max(ranks[first], ranks[second]))];
    }
  }

  CommonExtensions(Text text, int root) {
    this.text = text;
    this.root = root;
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
    int residue = position % period;
    return firstOfResidue[residue < root ? residue : residue / root + root - 1] + position / period;
  }

  /** Returns how many symbols agree from two positions, up to a limit within the text. */
  int length(int first, int second, int limit) {
    if (first == second) {
      return limit;
    }
    if (limit <= 2 * period) {
      return text.commonPrefix(first, second, limit);
    }
    // This takes the first position to a residue below the root, and the second to a multiple.
    int shift = Math.floorMod(Math.floorMod(first - second, root) - first, period);
    int direct = sample == null ? period : shift;
    int matched = text.commonPrefix(first, second, direct);
    if (matched < direct) {
      return matched;
    }
    if (sample == null) {
      sample = sortSample();
    }
    matched = shift + period * sample.commonBlocks(blockAt(first + shift), blockAt(second + shift));
    return matched >= limit
        ? limit
        : matched + text.commonPrefix(first + matched, second + matched, limit - matched);
  }

  private Sample sortSample() {
    int[] names = new int[firstOfResidue[2 * root - 1]];
    Symbols blocks = Symbols.wrap(names, 0, names.length, nameBlocks(names));
    SortedSuffixes sorted = SortedSuffixes.of(blocks, Workers.SERIAL);
    int[] suffixes = sorted.suffixes();
    int[] lcp = sorted.lcp();
    int[] ranks = names;
    for (int rank = 0; rank < suffixes.length; rank++) {
      ranks[suffixes[rank]] = rank;
    }
    return new Sample(ranks, lcp, new RangeMinimum(lcp));
  }

  /** Gives equal blocks equal names, and returns how many differ. */
  private int nameBlocks(int[] names) {
    int[] starts = new int[names.length];
    for (int i = 0; i < 2 * root - 1; i++) {
      for (int start = residue(i); start <= text.length(); start += period) {
        starts[blockAt(start)] = start;
      }
    }
    IntArrays.quickSort(starts, this::compareBlocks);
    int name = 0;
    for (int i = 1; i < starts.length; i++) {
      name += compareBlocks(starts[i - 1], starts[i]) == 0 ? 0 : 1;
      names[blockAt(starts[i])] = name;
    }
    return name + 1;
  }

  private int compareBlocks(int first, int second) {
    int firstLength = Math.min(period, text.length() - first);
    int secondLength = Math.min(period, text.length() - second);
    int limit = Math.min(firstLength, secondLength);
    int shared = text.commonPrefix(first, second, limit);
    return shared == limit
        ? Integer.compare(firstLength, secondLength)
        : Integer.compare(text.symbolAt(first + shared), text.symbolAt(second + shared));
  }
}
