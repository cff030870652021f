package org.stringattractors.internal.exact.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.IntSets;

/**
 * The kernel of the rows active in one round, with a search for each component that remains.
 *
 * @param folding what is left of the kernel; the searches are of its components
 */
public record KernelSolution(
    int[] included, Kernel kernel, Folding folding, List<CoverSearch> searches) {
  /** Returns positions that cover the active rows, from the best covers so far. */
  public int[] positions() {
    IntArrayList chosen = new IntArrayList();
    for (int i = 0; i < searches.size(); i++) {
      int[] columnIds = folding.components().get(i).columnIds();
      for (int column : searches.get(i).state().cover()) {
        chosen.add(columnIds[column]);
      }
    }
    return IntSets.concat(included, folding.unfold(chosen.toIntArray()));
  }

  /** Returns a lower bound for the active rows, and so for the whole problem. */
  public int lowerBound() {
    int bound = included.length + folding.offset();
    for (CoverSearch search : searches) {
      bound += search.state().lowerBound();
    }
    return bound;
  }
}
