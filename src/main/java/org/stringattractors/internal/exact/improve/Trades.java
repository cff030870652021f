package org.stringattractors.internal.exact.improve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stringattractors.internal.support.Cancellation;

/**
 * Finds the fewest old positions to give up for the largest saving, where giving one up requires
 * taking some fresh ones. Those are the positions that alternating paths reach from the old ones
 * that a maximum matching leaves single (Dulmage and Mendelsohn, 1958).
 *
 * <p>Positions are numbered together, and demands may be added between two searches.
 */
final class Trades {
  private static final int NONE = -1;

  private final int[] firstDemand;
  private final IntArrayList nextDemand = new IntArrayList();
  private final IntArrayList demanded = new IntArrayList();
  private final int[] mate;
  private final IntArrayList singles = new IntArrayList();

  /** For each position that the latest search has reached, the single one that it came from. */
  private final int[] root;

  /** For each fresh one among them, the old one before it. */
  private final int[] parent;

  private final IntArrayList reached = new IntArrayList();

  Trades(boolean[] isOld) {
    firstDemand = new int[isOld.length];
    Arrays.fill(firstDemand, NONE);
    mate = firstDemand.clone();
    root = firstDemand.clone();
    parent = new int[isOld.length];
    for (int position = 0; position < isOld.length; position++) {
      if (isOld[position]) {
        singles.add(position);
      }
    }
  }

  /** Notes that an old position can go only if a fresh one comes. */
  void demand(int old, int fresh) {
    int last = firstDemand[old];
    if (last == NONE || demanded.getInt(last) != fresh) {
      firstDemand[old] = demanded.size();
      nextDemand.add(last);
      demanded.add(fresh);
    }
    if (mate[old] == NONE && mate[fresh] == NONE) {
      mate[old] = fresh;
      mate[fresh] = old;
    }
  }

  /** Returns whether the latest search gives up an old position, or takes a fresh one. */
  boolean isTraded(int position) {
    return root[position] != NONE;
  }

  void search() {
    while (growTrees()) {
      Cancellation.check();
    }
  }

  /** Grows a tree from each single position, until it finds a mate. Returns whether any did. */
  private boolean growTrees() {
    for (int i = 0; i < reached.size(); i++) {
      root[reached.getInt(i)] = NONE;
    }
    singles.removeIf((int old) -> mate[old] != NONE);
    reached.clear();
    for (int i = 0; i < singles.size(); i++) {
      reach(singles.getInt(i), singles.getInt(i));
    }
    boolean hasGrown = false;
    for (int i = 0; i < reached.size(); i++) {
      hasGrown |= followDemands(reached.getInt(i));
    }
    return hasGrown;
  }

  private void reach(int position, int from) {
    root[position] = from;
    reached.add(position);
  }

  /** Returns whether that gave its root a mate. A fresh position has no demands. */
  private boolean followDemands(int old) {
    int single = root[old];
    for (int i = firstDemand[old]; i != NONE && mate[single] == NONE; i = nextDemand.getInt(i)) {
      int fresh = demanded.getInt(i);
      if (root[fresh] == NONE) {
        reach(fresh, single);
        parent[fresh] = old;
        if (mate[fresh] == NONE) {
          flipPathTo(fresh);
          return true;
        }
        reach(mate[fresh], single);
      }
    }
    return false;
  }

  private void flipPathTo(int end) {
    for (int fresh = end; fresh != NONE; ) {
      int old = parent[fresh];
      int next = mate[old];
      mate[old] = fresh;
      mate[fresh] = old;
      fresh = next;
    }
  }
}
