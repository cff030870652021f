package org.stringattractors.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.exact.engine.KernelSolution;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Proves a round's lower bound again in a form that can be checked: with our own search on the
 * unfolded kernel, whatever found the bound at first.
 */
final class Prover {
  private final IntArrayList forcingRows;
  private final List<Submatrix> parts = new ArrayList<>();
  private final Map<Matrix, CoverSearch> searches = new LinkedHashMap<>();
  private final int included;
  private final int goal;

  Prover(KernelSolution round, long seed, Stop stop) {
    included = round.included().length;
    goal = round.lowerBound();
    forcingRows = new IntArrayList(round.kernel().forcingRows());
    for (Submatrix component : round.kernel().components()) {
      // The whole model has seen no rule yet.
      Kernel kernel = Kernel.of(component.matrix(), stop).within(component);
      forcingRows.addElements(forcingRows.size(), kernel.forcingRows());
      parts.addAll(kernel.components());
    }
    for (Submatrix part : parts) {
      searches.computeIfAbsent(part.matrix(), matrix -> new CoverSearch(matrix, seed, true));
    }
  }

  /** Searches until the round's bound is proved, or for at most so many stages. */
  void run(int stages, Workers workers, Stop stop) {
    for (int stage = 0; stage < stages && !stop.isDue() && snapshot().bound() < goal; stage++) {
      List<CoverSearch> open =
          searches.values().stream().filter(search -> !search.state().isSolved()).toList();
      if (open.isEmpty()) {
        return;
      }
      workers.forEach(open.size(), i -> open.get(i).advance(stop));
    }
  }

  /** Returns the proof as it stands. Any thread may call this. */
  Evidence.Groups snapshot() {
    List<Evidence.Group> groups = new ArrayList<>();
    int bound = included + forcingRows.size();
    for (Submatrix part : parts) {
      CoverSearch.State state = Objects.requireNonNull(searches.get(part.matrix())).state();
      groups.add(new Evidence.Group(state.proof(), part.rowIds()));
      bound += state.provedBound();
    }
    return new Evidence.Groups(bound, forcingRows.toIntArray(), groups);
  }
}
