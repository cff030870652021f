package org.stringattractors.internal.compress;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Cancellation;

/**
 * Counts the edges of the CDAWG of a text with an end marker, in O(n) and without building it: its
 * nodes are the suffix-tree nodes whose occurrences do not all follow the same symbol, with the
 * same edges. The first symbol of each edge, at its leftmost occurrence, goes into the attractor
 * (Prezza, 2017, Theorem 5).
 */
final class CdawgEdges {
  /** What precedes a substring that starts a record, or follows different symbols. */
  private static final int MIXED = -1;

  private final TextIndex index;
  private final BitSet positions = new BitSet();
  private long edges;

  // The suffix-tree nodes still open, from the root down.
  private final IntArrayList depths = IntArrayList.of(0);
  private final IntArrayList firstChildren = IntArrayList.of(0);

  // Their finished children: the leftmost occurrence of each, and the symbol before them all.
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList preceding = new IntArrayList();

  private CdawgEdges(TextIndex index) {
    this.index = index;
  }

  static Induced of(TextIndex index) {
    CdawgEdges walk = new CdawgEdges(index);
    for (int rank = 0; rank < index.length(); rank++) {
      Cancellation.checkAt(rank);
      walk.visitSuffix(index.suffix(rank), index.lcp(rank + 1));
    }
    walk.addEdges(0, 0);
    // The root also has an edge for the end marker of each record.
    return Induced.of(walk.edges + index.problem().text().recordCount(), walk.positions);
  }

  private void visitSuffix(int start, int nextDepth) {
    boolean startsRecord = start == 0 || index.reach(start - 1) == 1;
    starts.add(start);
    preceding.add(startsRecord ? MIXED : index.problem().text().symbolAt(start - 1));
    while (depths.topInt() > nextDepth) {
      close(depths.popInt(), firstChildren.popInt());
    }
    if (depths.topInt() < nextDepth) {
      depths.add(nextDepth);
      firstChildren.add(starts.size() - 1);
    }
  }

  /** Replaces the children of a node by the node itself. */
  private void close(int depth, int firstChild) {
    int leftmost = starts.getInt(firstChild);
    int before = preceding.getInt(firstChild);
    for (int child = firstChild + 1; child < starts.size(); child++) {
      leftmost = Math.min(leftmost, starts.getInt(child));
      before = preceding.getInt(child) == before ? before : MIXED;
    }
    if (before == MIXED) {
      addEdges(depth, firstChild);
    }
    starts.size(firstChild);
    starts.add(leftmost);
    preceding.size(firstChild);
    preceding.add(before);
  }

  private void addEdges(int depth, int firstChild) {
    for (int child = firstChild; child < starts.size(); child++) {
      edges++;
      boolean isEndMarker = index.reach(starts.getInt(child)) == depth;
      if (!isEndMarker) {
        positions.set(starts.getInt(child) + depth);
      }
    }
  }
}
