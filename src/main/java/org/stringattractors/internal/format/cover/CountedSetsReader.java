package org.stringattractors.internal.format.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.SetSystem;

/** Reads the formats that give the numbers of elements and sets, and then each set's elements. */
final class CountedSetsReader {
  private CountedSetsReader() {}

  static SetSystem read(CoverLines file, CoverFormat format, int k, boolean ignoresCosts) {
    CoverWords words = new CoverWords(file, file.lines());
    int elements = words.nextCount("elements");
    int setCount = words.nextCount("sets");
    int base = baseOf(file, format);
    List<int[]> sets = new ArrayList<>();
    BitSet covered = new BitSet();
    while (sets.size() < setCount) {
      String name = "set " + (sets.size() + 1);
      int size = words.restOfLine(name);
      if (format != CoverFormat.COUNTS_FIRST) {
        words.skipCost(sets.size(), ignoresCosts);
        size = format == CoverFormat.COST_FIRST ? size - 1 : words.next("the size of " + name);
      }
      IntArrayList members = new IntArrayList();
      for (String what = "an element of " + name; members.size() < size; ) {
        int element = words.next(what);
        if (element < base || element >= elements + base) {
          throw words.error(
              "there is no element %s; elements run from %s to %s"
                  .formatted(element, base, elements - 1 + base));
        }
        members.add(element - base);
        covered.set(element - base);
      }
      int[] set = IntSets.sortedDistinct(members.toIntArray());
      if (set.length > k) {
        throw words.error("the set has " + set.length + " elements, more than k = " + k);
      }
      sets.add(set);
    }
    words.requireEnd(setCount, "sets");
    if (covered.cardinality() < elements) {
      throw NoCover.mark(
          words.error("element " + (covered.nextClearBit(0) + base) + " is in no set"));
    }
    return SetSystem.of(sets);
  }

  /** Every element is in some set, so a file that counts from 0 shows it. */
  private static int baseOf(CoverLines file, CoverFormat format) {
    boolean isFromZero =
        format == CoverFormat.COST_FIRST
            || (format == CoverFormat.COUNTS_FIRST
                && file.lines().stream().anyMatch(line -> line.words().contains("0")));
    return isFromZero ? 0 : 1;
  }
}
