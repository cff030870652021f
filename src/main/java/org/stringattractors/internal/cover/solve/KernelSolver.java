package org.stringattractors.internal.cover.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/** Folds kernels and works on their components. One that turns up again goes on where it was. */
public final class KernelSolver {

  private final ComponentEngine engine;
  private final Workers workers;
  private final long seed;

  /** The searches of the latest kernel, and of the latest that had all active rows. */
  private Map<Matrix, CoverSearch> latest = Map.of();

  private Map<Matrix, CoverSearch> latestOfAll = Map.of();

  public KernelSolver(ComponentEngine engine, long seed, Workers workers) {
    this.engine = engine;
    this.workers = workers;
    this.seed = seed;
  }

  public boolean isExhaustive() {
    return engine.isExhaustive();
  }

  /** Starts on a kernel. New components begin from the previous cover if that is no worse. */
  public KernelSolution start(Kernel kernel, IntPredicate previous, boolean hasAllActiveRows) {
    KernelSolution solution = start(Folding.of(kernel, workers), previous);
    latestOfAll = hasAllActiveRows ? latest : latestOfAll;
    return solution;
  }

  /** Starts on components that must reach the engine as they are. */
  public KernelSolution startUnfolded(Kernel kernel, IntPredicate previous) {
    return start(Folding.none(kernel), previous);
  }

  private KernelSolution start(Folding folding, IntPredicate previous) {
    Map<Matrix, CoverSearch> current = new HashMap<>();
    List<CoverSearch> inOrder = new ArrayList<>();
    for (Submatrix part : folding.components()) {
      inOrder.add(
          current.computeIfAbsent(
              part.matrix(),
              matrix -> {
                CoverSearch known = latest.getOrDefault(matrix, latestOfAll.get(matrix));
                return known == null || !Tuning.KNOWN_COMPONENTS.isOn()
                    ? newSearch(part, previous)
                    : known;
              }));
    }
    latest = current;
    return new KernelSolution(folding, inOrder);
  }

  private CoverSearch newSearch(Submatrix part, IntPredicate previous) {
    CoverSearch search = new CoverSearch(part.matrix(), seed);
    IntArrayList kept = new IntArrayList();
    for (int column = 0; column < part.columnIds().length; column++) {
      if (previous.test(part.columnIds()[column])) {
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
    if (!(engine instanceof OwnEngine) || solution.searches().size() != 1) {
      return false;
    }
    CoverSearch only = solution.searches().get(0);
    return only.reaches(bound - (solution.coverSize() - only.state().cover().length));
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
                    >= Math.max(Tuning.LARGE_ENTRIES, 2L * due.get(1).matrix().entryCount()));
    if (isFirstAlone) {
      engine.improve(due.get(0), effort, workers);
    }
    List<CoverSearch> rest = due.subList(isFirstAlone ? 1 : 0, due.size());
    workers.forEach(rest.size(), i -> engine.improve(rest.get(i), effort, Workers.SERIAL));
    // A backend that is stopped returns as if it had ended.
    Cancellation.check();
  }

  /** Raises the effort until all is solved, the engine has done what it can, or a test is true. */
  public void finish(KernelSolution solution, BooleanSupplier isEnough) {
    int effort = 1;
    do {
      improve(solution, effort++);
    } while (!isEnough.getAsBoolean() && !solution.open().isEmpty() && !engine.isExhaustive());
  }
}
