package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/** The kernel of a node after some decisions, with a node for each component. */
record Subproblem(Kernel kernel, List<Node> children) {
  static Subproblem of(Node parent, Reducer decisions, Budget budget) {
    Kernel kernel = decisions.reduce(Workers.SERIAL);
    budget.spend(Tuning.KERNEL_WORK_PER_ENTRY * parent.matrix.entryCount() + decisions.work());
    List<Node> children = new ArrayList<>();
    for (Submatrix component : kernel.components()) {
      children.add(
          new Node(component.within(parent.part), parent.relaxation().restrictedTo(component)));
    }
    return new Subproblem(kernel, children);
  }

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
