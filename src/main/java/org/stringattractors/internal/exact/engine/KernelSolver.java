package org.stringattractors.internal.exact.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.SolveOptions;

/** Turns kernels into rounds and works on their components, reusing those seen the round before. */
public final class KernelSolver {
  private final ComponentEngine engine;
  private final Workers workers;
  private final Stop stop;
  private final long seed;

  private Map<Matrix, CoverSearch> searches = Map.of();

  public KernelSolver(ComponentEngine engine, SolveOptions options, Stop stop) {
    this.engine = engine;
    this.workers = new Workers(options.threads());
    this.stop = stop;
    this.seed = options.seed();
  }

  public boolean areExhaustive() {
    return engine.isExhaustive();
  }

  /** Starts a round. New components begin from the previous positions where that is no worse. */
  public KernelSolution start(int[] included, Kernel kernel, PositionSet previous) {
    return start(included, kernel, Folding.of(kernel, stop), previous);
  }

  /** Starts a round on a model that must reach the engine as it is. */
  public KernelSolution startUnreduced(int[] included, Submatrix model, PositionSet previous) {
    Kernel whole =
        new Kernel(new int[0], new int[0], model.rowIds().length == 0 ? List.of() : List.of(model));
    return start(included, whole, Folding.none(whole), previous);
  }

  private KernelSolution start(
      int[] included, Kernel kernel, Folding folding, PositionSet previous) {
    Map<Matrix, CoverSearch> current = new LinkedHashMap<>();
    List<CoverSearch> inOrder = new ArrayList<>();
    for (Submatrix part : folding.components()) {
      CoverSearch search = current.get(part.matrix());
      if (search == null) {
        search = searches.get(part.matrix());
        search = search == null ? newSearch(part, previous) : search;
        current.put(part.matrix(), search);
      }
      inOrder.add(search);
    }
    searches = current;
    return new KernelSolution(included, kernel, folding, inOrder);
  }

  private CoverSearch newSearch(Submatrix part, PositionSet previous) {
    CoverSearch search = new CoverSearch(part.matrix(), seed, false);
    IntArrayList kept = new IntArrayList();
    for (int column = 0; column < part.columnIds().length; column++) {
      if (previous.contains(part.columnIds()[column])) {
        kept.add(column);
      }
    }
    if (!kept.isEmpty()) {
      search.offerCover(Greedy.complete(part.matrix(), kept.toIntArray()));
    }
    return search;
  }

  /** Works on the components of the latest round, the largest first. */
  public void improve(int effort) {
    List<CoverSearch> open = new ArrayList<>();
    for (CoverSearch search : searches.values()) {
      if (engine.isDue(search)) {
        open.add(search);
      }
    }
    open.sort(Comparator.comparingInt(search -> -search.matrix().entryCount()));
    int threadsEach = open.size() == 1 ? workers.threads() : 1;
    workers.forEach(
        open.size(),
        i -> {
          if (!stop.isDue()) {
            engine.improve(open.get(i), effort, threadsEach);
          }
        });
  }
}
