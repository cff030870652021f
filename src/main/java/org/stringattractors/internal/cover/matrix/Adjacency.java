package org.stringattractors.internal.cover.matrix;

import java.util.Arrays;
import java.util.List;

/** Ascending lists of integers, packed: list i is items[start[i]] to items[start[i + 1] - 1]. */
public final class Adjacency {
  static final Adjacency NONE = new Adjacency(new int[] {0}, new int[0]);

  public final int[] start;
  public final int[] items;

  public Adjacency(int[] start, int[] items) {
    this.start = start;
    this.items = items;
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

  /** Returns these lists followed by more. */
  Adjacency with(List<int[]> more) {
    int[] starts = Arrays.copyOf(start, start.length + more.size());
    for (int i = 0; i < more.size(); i++) {
      starts[count() + i + 1] = Math.addExact(starts[count() + i], more.get(i).length);
    }
    int[] all = Arrays.copyOf(items, starts[starts.length - 1]);
    for (int i = 0; i < more.size(); i++) {
      System.arraycopy(more.get(i), 0, all, starts[count() + i], more.get(i).length);
    }
    return new Adjacency(starts, all);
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
