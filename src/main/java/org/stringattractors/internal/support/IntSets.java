package org.stringattractors.internal.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Sets of non-negative integers held as ascending arrays. */
public final class IntSets {
  /** More are sorted faster by comparing fewer pairs. */
  private static final int FEW = 16;

  private IntSets() {}

  /** Returns the distinct values, ascending, in a new array. */
  public static int[] sortedDistinct(int[] values) {
    int[] sorted = values.clone();
    int size = sortDistinct(sorted, 0, sorted.length);
    return size == sorted.length ? sorted : Arrays.copyOf(sorted, size);
  }

  /** Sorts the first few values, none negative, in quadratic time and with no branch on them. */
  public static void sortFew(long[] values, int count) {
    for (int i = 1; i < count; i++) {
      long value = values[i];
      for (int at = i; at > 0; at--) {
        long surplus = values[at - 1] - value;
        surplus &= ~surplus >> 63;
        values[at] = value + surplus;
        value = values[at - 1] - surplus;
      }
      values[0] = value;
    }
  }

  /** Sorts a range in place and drops its repeats. Returns where it then ends. */
  public static int sortDistinct(int[] values, int from, int to) {
    if (to - from > FEW) {
      Arrays.sort(values, from, to);
    } else {
      for (int i = from + 1; i < to; i++) {
        int value = values[i];
        for (int at = i; at > from; at--) {
          values[at] = Math.max(value, values[at - 1]);
          value = Math.min(value, values[at - 1]);
        }
        values[from] = value;
      }
    }
    int end = from;
    for (int i = from; i < to; i++) {
      if (end == from || values[end - 1] != values[i]) {
        values[end++] = values[i];
      }
    }
    return end;
  }

  /** Returns the members of a bit set. */
  public static int[] of(BitSet set) {
    int[] members = new int[set.cardinality()];
    long[] words = set.toLongArray();
    for (int word = 0, count = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        members[count++] = word * 64 + Zeros.trailing(bits);
      }
    }
    return members;
  }

  /** Returns 0 to size - 1. */
  public static int[] range(int size) {
    int[] values = new int[size];
    for (int i = 0; i < size; i++) {
      values[i] = i;
    }
    return values;
  }

  /** Returns the values below a bound that an ascending set lacks. */
  public static int[] complement(int[] set, int bound) {
    int[] values = new int[bound - set.length];
    for (int value = 0, skipped = 0; value < bound; value++) {
      if (skipped < set.length && set[skipped] == value) {
        skipped++;
      } else {
        values[value - skipped] = value;
      }
    }
    return values;
  }

  /** Returns one array after the other. */
  public static int[] concat(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  public static int[] concat(List<int[]> parts) {
    int size = 0;
    for (int[] part : parts) {
      size += part.length;
    }
    int[] all = new int[size];
    for (int i = parts.size() - 1; i >= 0; i--) {
      size -= parts.get(i).length;
      System.arraycopy(parts.get(i), 0, all, size, parts.get(i).length);
    }
    return all;
  }

  /** Returns the table's entries at these indices. */
  public static int[] lookUp(int[] table, int[] indices) {
    int[] values = new int[indices.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = table[indices[i]];
    }
    return values;
  }

  /** Returns how many members of an ascending set are below a value. */
  public static int countBelow(int[] set, int value) {
    int found = Arrays.binarySearch(set, value);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the members of two ascending sets, ascending. */
  public static int[] union(int[] first, int[] second) {
    int[] both = new int[first.length + second.length];
    int size = 0;
    int j = 0;
    for (int member : first) {
      for (; j < second.length && second[j] <= member; j++) {
        both[size] = second[j];
        size += second[j] < member ? 1 : 0;
      }
      both[size++] = member;
    }
    System.arraycopy(second, j, both, size, second.length - j);
    size += second.length - j;
    return size == both.length ? both : Arrays.copyOf(both, size);
  }
}
