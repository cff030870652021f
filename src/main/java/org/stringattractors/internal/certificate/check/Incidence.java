package org.stringattractors.internal.certificate.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.audit.AuditedOrder;

/**
 * Which positions lie in the cover of which row. Positions that lie in exactly the same rows are
 * interchangeable, and share a number, their class. Excluded positions are in no cover.
 */
final class Incidence {
  /** What sorting an occurrence costs, against listing a position. */
  private static final int STEPS_PER_OCCURRENCE = 16;

  private final AuditedOrder order;
  private final BitSet excluded = new BitSet();
  private final WorkLimit work;
  private final int[] classOf;

  /** For each class, the latest class that was split off from it. Class 0 meets no row. */
  private final IntArrayList splitOff = IntArrayList.of(0);

  private final int[][] classesByRow;

  Incidence(AuditedOrder order, int[] excludedPositions, LongArrayList rows, WorkLimit work) {
    this.order = order;
    this.work = work;
    Arrays.stream(excludedPositions).forEach(excluded::set);
    classOf = new int[order.count()];
    IntArrayList cover = new IntArrayList();
    for (int row = 0; row < rows.size(); row++) {
      splitClassesBy(coverOf(rows.getLong(row), cover));
    }
    classesByRow = new int[rows.size()][];
    int[] listedFor = new int[classCount()];
    for (int row = 0; row < rows.size(); row++) {
      classesByRow[row] = classesIn(coverOf(rows.getLong(row), cover), listedFor, row + 1);
    }
  }

  int classCount() {
    return splitOff.size();
  }

  int[] classesOf(int row) {
    return classesByRow[row];
  }

  /** Returns the first position of each class, or -1 for one that was split up whole. */
  int[] firstPositions() {
    int[] first = new int[classCount()];
    Arrays.fill(first, -1);
    for (int position = classOf.length - 1; position >= 0; position--) {
      first[classOf[position]] = position;
    }
    return first;
  }

  /** Returns how many of these positions each class has. */
  int[] countByClass(int[] positions) {
    int[] counts = new int[classCount()];
    for (int position : positions) {
      counts[classOf[position]]++;
    }
    return counts;
  }

  /** Fills a list with the allowed positions inside the row's occurrences, each once. */
  private IntArrayList coverOf(long row, IntArrayList cover) {
    int length = (int) row;
    int[] occurrences = order.occurrencesOf((int) (row >>> 32), length);
    work.spend((long) STEPS_PER_OCCURRENCE * occurrences.length);
    cover.clear();
    order.addCover(occurrences, length, cover);
    work.spend(cover.size());
    if (!excluded.isEmpty()) {
      cover.removeIf(excluded::get);
    }
    return cover;
  }

  private void splitClassesBy(IntArrayList cover) {
    int firstNew = classCount();
    for (int i = 0; i < cover.size(); i++) {
      int old = classOf[cover.getInt(i)];
      if (splitOff.getInt(old) < firstNew) {
        splitOff.set(old, classCount());
        splitOff.add(0);
      }
      classOf[cover.getInt(i)] = splitOff.getInt(old);
    }
  }

  /** Returns the distinct classes of some positions, using up the list. */
  private int[] classesIn(IntArrayList cover, int[] listedFor, int mark) {
    int count = 0;
    for (int i = 0; i < cover.size(); i++) {
      int found = classOf[cover.getInt(i)];
      if (listedFor[found] != mark) {
        listedFor[found] = mark;
        cover.set(count++, found);
      }
    }
    return Arrays.copyOf(cover.elements(), count);
  }
}
