package org.stringattractors.internal.backend.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/**
 * The {@code sat4j} backend. The time that a core-guided search takes varies a thousandfold with
 * its first cores, so a search that stalls starts afresh from others, with a larger budget.
 */
public final class Sat4jBackend implements Backend {
  private static final long FIRST_CONFLICTS = 2000;
  private static final double GROWTH = 1.5;

  @Override
  public String name() {
    return "sat4j";
  }

  @Override
  public String description() {
    return "core-guided MaxSAT on SAT4J, in pure Java";
  }

  @Override
  public String version() {
    return Formula.solverVersion();
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    Matrix matrix = Matrix.of(instance);
    int[] rows = IntSets.range(matrix.rowCount());
    // Short rows first give the best bound to start from.
    IntArrays.stableSort(rows, (a, b) -> Integer.compare(matrix.rowSize(a), matrix.rowSize(b)));
    Random random = new Random(context.seed());
    int[] cover = Greedy.cover(matrix);
    int lowerBound = 0;
    double conflicts = (double) FIRST_CONFLICTS + matrix.rowCount();
    while (lowerBound < cover.length && !context.shouldStop()) {
      Formula formula = new Formula((long) conflicts, context::shouldStop);
      BackendResult result = new CoreGuidedSearch(matrix, formula, cover).run(rows);
      cover = result.cover().orElseThrow();
      lowerBound = Math.max(lowerBound, result.lowerBound());
      IntArrays.shuffle(rows, random);
      conflicts *= GROWTH;
    }
    return BackendResult.feasible(cover, lowerBound);
  }
}
