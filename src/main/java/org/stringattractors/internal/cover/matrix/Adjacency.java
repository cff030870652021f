package org.stringattractors.internal.cover.matrix;

import java.util.Arrays;
import java.util.List;

/** Ascending lists of integers, packed: list i is items[start[i]] to items[start[i + 1] - 1]. */
public final class Adjacency {
  public final int[] start;
  public final int[] items;

  public Adjacency(int[] start, int[] items) {
    this.start = start;
    this.items = items;
  }

  static Adjacency of(List<int[]> lists) {
    int[] start = new int[lists.size() + 1];
    for (int i = 0; i < lists.size(); i++) {
      start[i + 1] = Math.addExact(start[i], lists.get(i).length);
    }
    int[] items = new int[start[lists.size()]];
    for (int i = 0; i < lists.size(); i++) {
      System.arraycopy(lists.get(i), 0, items, start[i], lists.get(i).length);
    }
    return new Adjacency(start, items);
  }

  public int count() {
    return start.length - 1;
  }

  public int size(int list) {
    return start[list + 1] - start[list];
  }

  public int entries() {
    return start[count()];
  }

  public int[] copyOf(int list) {
    return Arrays.copyOfRange(items, start[list], start[list + 1]);
  }

  /** Returns, for each item below a bound, the lists that hold it. These need not be ascending. */
  public Adjacency transpose(int itemCount) {
    int[] starts = new int[itemCount + 1];
    int entries = entries();
    for (int i = 0; i < entries; i++) {
      starts[items[i]]++;
    }
    for (int item = 0; item < itemCount; item++) {
      starts[item + 1] += starts[item];
    }
    int[] lists = new int[entries];
    for (int list = count() - 1; list >= 0; list--) {
      for (int i = start[list]; i < start[list + 1]; i++) {
        lists[--starts[items[i]]] = list;
      }
    }
    return new Adjacency(starts, lists);
  }
}
