package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.stringattractors.internal.support.IntSets;

/**
 * Groups of rows, no two of which share a column, so that their bounds add up. Adding rows to the
 * instance leaves them valid. They are numbered from 0, those of one row first.
 */
public record Groups(int[] singleRows, List<Group> larger) {
  public static final Groups NONE = new Groups(new int[0], List.of());

  public int count() {
    return singleRows.length + larger.size();
  }

  public int bound() {
    int bound = singleRows.length;
    for (Group group : larger) {
      bound += group.bound();
    }
    return bound;
  }

  /** Returns the part of the bound that a certificate can show. */
  public int provedBound() {
    int bound = singleRows.length;
    for (Group group : larger) {
      bound += group.provedBound();
    }
    return bound;
  }

  public int boundOf(int group) {
    return group < singleRows.length ? 1 : larger.get(group - singleRows.length).bound();
  }

  public int sizeOf(int group) {
    return group < singleRows.length ? 1 : larger.get(group - singleRows.length).rows().length;
  }

  /** Returns the i-th row of a group. */
  public int rowOf(int group, int i) {
    return group < singleRows.length
        ? singleRows[group]
        : larger.get(group - singleRows.length).rows()[i];
  }

  public void forEachRow(IntConsumer rows) {
    for (int row : singleRows) {
      rows.accept(row);
    }
    larger.forEach(group -> Arrays.stream(group.rows()).forEach(rows));
  }

  /** Returns the rows of all groups. */
  public int[] rows() {
    IntArrayList all = new IntArrayList();
    forEachRow(all::add);
    return all.toIntArray();
  }

  /** Returns the groups whose numbers pass a test. */
  public Groups filter(IntPredicate isKept) {
    IntArrayList singles = new IntArrayList(singleRows.length);
    List<Group> others = new ArrayList<>();
    for (int group = 0; group < count(); group++) {
      if (isKept.test(group)) {
        if (group < singleRows.length) {
          singles.add(singleRows[group]);
        } else {
          others.add(larger.get(group - singleRows.length));
        }
      }
    }
    return new Groups(singles.toIntArray(), others);
  }

  /** Returns the groups with these numbers, which ascend. */
  public Groups only(int[] groups) {
    int singles = IntSets.countBelow(groups, singleRows.length);
    List<Group> others = new ArrayList<>();
    for (int i = singles; i < groups.length; i++) {
      others.add(larger.get(groups[i] - singleRows.length));
    }
    return new Groups(IntSets.lookUp(singleRows, Arrays.copyOf(groups, singles)), others);
  }

  /** Returns the groups other than those with these numbers, which ascend. */
  public Groups without(int[] groups) {
    int singles = IntSets.countBelow(groups, singleRows.length);
    int[] rows = new int[singleRows.length - singles];
    for (int i = 0, from = 0; i <= singles; i++) {
      int to = i < singles ? groups[i] : singleRows.length;
      System.arraycopy(singleRows, from, rows, from - i, to - from);
      from = to + 1;
    }
    List<Group> others = new ArrayList<>();
    for (int i = 0; i < larger.size(); i++) {
      if (Arrays.binarySearch(groups, singleRows.length + i) < 0) {
        others.add(larger.get(i));
      }
    }
    return new Groups(rows, others);
  }

  /** Returns these groups with more, which share no column with them. Sorted ones stay so. */
  public Groups with(Groups more) {
    List<Group> all = new ArrayList<>(larger);
    all.addAll(more.larger);
    return new Groups(IntSets.union(singleRows, more.sorted().singleRows), all);
  }

  /**
   * Returns these groups with the single rows ascending, in which order they are quick to visit.
   */
  public Groups sorted() {
    BitSet rows = new BitSet();
    for (int row : singleRows) {
      rows.set(row);
    }
    return new Groups(IntSets.of(rows), larger);
  }
}
