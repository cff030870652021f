package org.stringattractors.internal.exact.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/** Folds kernels and works on their components. One that turns up again goes on where it was. */
public final class KernelSolver {
  /** A component of this many entries gets all threads. Smaller ones get one each. */
  private static final int LARGE_ENTRIES = 10_000;

  private final ComponentEngine engine;
  private final Workers workers;
  private final Stop stop;
  private final long seed;

  /** The searches of the latest kernel, and of the latest that had all active rows. */
  private Map<Matrix, CoverSearch> latest = Map.of();

  private Map<Matrix, CoverSearch> latestOfAll = Map.of();

  public KernelSolver(ComponentEngine engine, long seed, Workers workers, Stop stop) {
    this.engine = engine;
    this.workers = workers;
    this.stop = stop;
    this.seed = seed;
  }

  public boolean isExhaustive() {
    return engine.isExhaustive();
  }

  /** Starts on a kernel. New components begin from the previous positions if that is no worse. */
  public KernelSolution start(Kernel kernel, PositionSet previous, boolean hasAllActiveRows) {
    KernelSolution solution = start(Folding.of(kernel, workers, stop), previous);
    latestOfAll = hasAllActiveRows ? latest : latestOfAll;
    return solution;
  }

  /** Starts on a model that must reach the engine as it is. */
  public KernelSolution startUnreduced(Submatrix model, PositionSet previous) {
    List<Submatrix> parts = model.rowIds().length == 0 ? List.of() : List.of(model);
    return start(Folding.none(new Kernel(new int[0], new int[0], parts)), previous);
  }

  private KernelSolution start(Folding folding, PositionSet previous) {
    Map<Matrix, CoverSearch> current = new HashMap<>();
    List<CoverSearch> inOrder = new ArrayList<>();
    for (Submatrix part : folding.components()) {
      inOrder.add(
          current.computeIfAbsent(
              part.matrix(),
              matrix -> {
                CoverSearch known = latest.getOrDefault(matrix, latestOfAll.get(matrix));
                return known == null ? newSearch(part, previous) : known;
              }));
    }
    latest = current;
    return new KernelSolution(folding, inOrder);
  }

  private CoverSearch newSearch(Submatrix part, PositionSet previous) {
    CoverSearch search = new CoverSearch(part.matrix(), seed);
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

  /** Returns whether our own search soon covers a kernel of one component within a known bound. */
  public boolean reaches(KernelSolution solution, int bound) {
    if (!(engine instanceof AutoEngine) || solution.searches().size() != 1) {
      return false;
    }
    CoverSearch only = solution.searches().get(0);
    return only.reaches(bound - (solution.coverSize() - only.state().cover().length), stop);
  }

  /** Works on the components, the largest first. */
  public void improve(KernelSolution solution, int effort) {
    List<CoverSearch> due =
        solution.searches().stream()
            .distinct()
            .filter(engine::isDue)
            .sorted(Comparator.comparingInt(search -> -search.matrix().entryCount()))
            .toList();
    boolean isFirstAlone =
        due.size() == 1
            || (due.size() > 1
                && due.get(0).matrix().entryCount()
                    >= Math.max(LARGE_ENTRIES, 2L * due.get(1).matrix().entryCount()));
    if (isFirstAlone && !stop.isDue()) {
      engine.improve(due.get(0), effort, workers);
    }
    List<CoverSearch> rest = due.subList(isFirstAlone ? 1 : 0, due.size());
    workers.forEach(
        rest.size(),
        i -> {
          if (!stop.isDue()) {
            engine.improve(rest.get(i), effort, Workers.SERIAL);
          }
        });
  }
}
