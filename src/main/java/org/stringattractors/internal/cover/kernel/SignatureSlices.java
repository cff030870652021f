package org.stringattractors.internal.cover.kernel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Zeros;

/**
 * Finds the signatures of a list that have all bits of another. It keeps, for each bit, the set of
 * those that have it, so the rarest bits that are sought dismiss 64 signatures at a time.
 */
final class SignatureSlices {
  private final long[] signatures;
  private final long[][] slices = new long[Long.SIZE][];
  private final int[] rarestFirst = IntSets.range(Long.SIZE);

  /** The slices of the rarest bits that are sought. */
  private final long[][] filters = new long[8][];

  private long sought;

  SignatureSlices(long[] signatures) {
    this.signatures = signatures;
    int[] sizes = new int[Long.SIZE];
    Arrays.setAll(slices, bit -> new long[(signatures.length + 63) / Long.SIZE]);
    for (int i = 0; i < signatures.length; i++) {
      for (long bits = signatures[i]; bits != 0; bits &= bits - 1) {
        int bit = Zeros.trailing(bits);
        slices[bit][i >>> 6] |= 1L << i;
        sizes[bit]++;
      }
    }
    IntArrays.quickSort(rarestFirst, (a, b) -> sizes[a] - sizes[b]);
  }

  /** Takes a signature with at least one bit. */
  void seek(long signature) {
    sought = signature;
    int count = 0;
    for (int i = 0; i < Long.SIZE && count < filters.length; i++) {
      filters[count] = slices[rarestFirst[i]];
      count += (int) (signature >>> rarestFirst[i]) & 1;
    }
    Arrays.fill(filters, count, filters.length, filters[0]);
  }

  /** Returns the first index from one on that fits what is sought, or the length of the list. */
  int nextFrom(int from) {
    long[][] some = filters;
    long inRange = -1L << from;
    for (int word = from >>> 6; word < some[0].length; word++, inRange = -1) {
      long left = inRange & some[0][word] & some[1][word] & some[2][word] & some[3][word];
      left &= some[4][word] & some[5][word] & some[6][word] & some[7][word];
      for (; left != 0; left &= left - 1) {
        int i = word * Long.SIZE + Zeros.trailing(left);
        if ((sought & ~signatures[i]) == 0) {
          return i;
        }
      }
    }
    return signatures.length;
  }
}
