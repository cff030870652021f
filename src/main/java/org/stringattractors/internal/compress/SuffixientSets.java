package org.stringattractors.internal.compress;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.Text;

/**
 * Counts χ, the size of a smallest suffixient set (Depuydt et al.), in O(n log n): the suffix-tree
 * edges of the text with an end marker whose string is no proper suffix of another's.
 *
 * <p>An edge is such a suffix when some symbol precedes both an occurrence of it and one of a
 * sibling. So each two nearest ranks that follow the same symbol rule out two edges, those at which
 * their paths part.
 */
final class SuffixientSets {
  private static final int NONE = -1;

  private final Int2IntOpenHashMap lastRankAfter = new Int2IntOpenHashMap();
  private int count;

  // The suffix-tree nodes still open, from the root down.
  private final IntArrayList depths = IntArrayList.of(0);
  private final IntArrayList firstChildren = IntArrayList.of(0);

  // Their children so far, in order. The last child of each open node is the next open node.
  private final IntArrayList firstRanks = new IntArrayList();

  /** For each child 1, or 0 once it is ruled out. */
  private final IntArrayList counted = new IntArrayList();

  private SuffixientSets() {
    lastRankAfter.defaultReturnValue(NONE);
  }

  static int smallestSize(TextIndex index) {
    Text text = index.problem().text();
    int markers = text.recordCount();
    if (text.length() + markers == 1) {
      return 0;
    }
    SuffixientSets walk = new SuffixientSets();
    // The suffixes that are an end marker alone come first.
    for (int record = 0; record < markers; record++) {
      int end = text.recordEnd(record);
      walk.visit(record, end == text.recordStart(record) ? NONE : text.symbolAt(end - 1), 0);
    }
    for (int rank = 0; rank < index.length(); rank++) {
      Cancellation.checkAt(rank);
      int start = index.suffix(rank);
      boolean startsRecord = start == 0 || index.reach(start - 1) == 1;
      walk.visit(markers + rank, startsRecord ? NONE : text.symbolAt(start - 1), index.lcp(rank));
    }
    return walk.count;
  }

  private void visit(int rank, int preceding, int shared) {
    int firstRank = rank - 1;
    while (depths.topInt() > shared) {
      depths.popInt();
      firstRank = firstRanks.getInt(firstChildren.topInt());
      firstRanks.size(firstChildren.popInt());
    }
    if (depths.topInt() < shared) {
      depths.add(shared);
      firstChildren.add(firstRanks.size());
      addChild(firstRank);
    }
    addChild(rank);
    int previous = preceding == NONE ? NONE : lastRankAfter.put(preceding, rank);
    if (previous != NONE) {
      ruleOutWherePathsPart(previous);
    }
  }

  private void ruleOutWherePathsPart(int previous) {
    int child = lastAtMost(firstRanks, previous);
    int below = lastAtMost(firstChildren, child) + 1;
    ruleOut(child);
    ruleOut((below < firstChildren.size() ? firstChildren.getInt(below) : firstRanks.size()) - 1);
  }

  /** Returns the last index of an ascending list, which may repeat, whose entry is no larger. */
  private static int lastAtMost(IntArrayList list, int value) {
    return Bisection.first(0, list.size(), i -> list.getInt(i) > value) - 1;
  }

  private void addChild(int firstRank) {
    counted.size(firstRanks.size());
    counted.add(1);
    firstRanks.add(firstRank);
    count++;
  }

  private void ruleOut(int child) {
    count -= counted.set(child, 0);
  }
}
