package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;

/**
 * Splits what decisions leave of a node into components, and remembers those that turn up again.
 */
final class Subproblems {
  private static final long MAX_REMEMBERED_ENTRIES = 3_000_000;
  private static final long KERNEL_WORK_PER_ENTRY = 30;

  /** By rows and columns. A record as the key would take milliseconds to link its methods. */
  private final Map<List<IntArrayList>, Node> remembered = new HashMap<>();

  private long rememberedEntries;

  /** The kernel of a node after some decisions, with a node for each component. */
  record Rest(Kernel kernel, List<Node> children) {
    /** Returns the forced columns with the children's best covers. */
    int[] cover() {
      IntArrayList cover = new IntArrayList(kernel.forcedColumns());
      for (int i = 0; i < children.size(); i++) {
        for (int column : children.get(i).cover) {
          cover.add(kernel.components().get(i).columnIds()[column]);
        }
      }
      return cover.toIntArray();
    }
  }

  Rest of(Node parent, Reducer decisions, Budget budget) {
    Kernel kernel = decisions.reduce(Workers.SERIAL, budget.stop);
    budget.spend(KERNEL_WORK_PER_ENTRY * parent.matrix.entryCount() + decisions.work());
    List<Node> children = new ArrayList<>();
    for (Submatrix component : kernel.components()) {
      Submatrix part = component.within(parent.part);
      List<IntArrayList> key =
          List.of(IntArrayList.wrap(part.rowIds()), IntArrayList.wrap(part.columnIds()));
      Node child = remembered.get(key);
      if (child == null) {
        child = new Node(part, parent.relaxation().restrictedTo(component));
        remember(key, child);
      }
      children.add(child);
    }
    return new Rest(kernel, children);
  }

  private void remember(List<IntArrayList> key, Node node) {
    rememberedEntries += node.matrix.entryCount() + 20;
    if (rememberedEntries > MAX_REMEMBERED_ENTRIES) {
      remembered.clear();
      rememberedEntries = 0;
    }
    remembered.put(key, node);
  }
}
