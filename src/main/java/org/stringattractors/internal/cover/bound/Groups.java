package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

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
    List<int[]> all = new ArrayList<>(List.of(singleRows));
    larger.forEach(group -> all.add(group.rows()));
    return IntSets.concat(all);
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

  /** Returns these groups without some of them. Both must be sorted. */
  public Groups without(Groups some) {
    int[] rows = new int[singleRows.length - some.singleRows.length];
    for (int i = 0, from = 0; i <= some.singleRows.length; i++) {
      int to =
          i < some.singleRows.length
              ? Arrays.binarySearch(singleRows, from, singleRows.length, some.singleRows[i])
              : singleRows.length;
      System.arraycopy(singleRows, from, rows, from - i, to - from);
      from = to + 1;
    }
    Set<Group> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    gone.addAll(some.larger);
    return new Groups(rows, larger.stream().filter(group -> !gone.contains(group)).toList());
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
    if (singleRows.length < Tuning.PART_SIZE / 8) {
      return new Groups(IntSets.sortedDistinct(singleRows), larger);
    }
    BitSet rows = new BitSet();
    for (int row : singleRows) {
      rows.set(row);
    }
    return new Groups(IntSets.of(rows), larger);
  }
}
