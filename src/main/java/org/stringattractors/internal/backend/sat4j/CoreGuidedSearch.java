package org.stringattractors.internal.backend.sat4j;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.backend.sat4j.Formula.Outcome;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.spi.BackendResult;

/**
 * Minimum set cover by OLL (Morgado, Dodaro and Marques-Silva, 2014). Rows are clauses, and each
 * soft variable costs 1 when true; at first these are the columns. A core of soft variables raises
 * the bound by 1 and gives way to new ones, which say that two, three or more of it are true.
 *
 * <p>Cores are collected until the rest is satisfiable, and only then replaced (Berg and Järvisalo,
 * 2017). That keeps them small and gives a cover after each batch.
 */
final class CoreGuidedSearch {
  private final Matrix matrix;
  private final Formula formula;
  private final IntLinkedOpenHashSet soft = new IntLinkedOpenHashSet();

  /** What each soft variable that is not a column stands for. */
  private final Int2ObjectMap<Threshold> thresholds = new Int2ObjectOpenHashMap<>();

  /** Disjoint cores that the bound counts and that are not yet replaced. */
  private final List<int[]> batch = new ArrayList<>();

  private int[] best;
  private int lowerBound;

  /** That at least this many of a core are true. */
  private record Threshold(Totalizer core, int count) {}

  /** Takes an empty formula and a cover to beat. */
  CoreGuidedSearch(Matrix matrix, Formula formula, int[] cover) {
    this.matrix = matrix;
    this.formula = formula;
    best = cover;
  }

  /** Searches until the formula is spent. Rows are tried as the first cores in the given order. */
  BackendResult run(int[] rowOrder) {
    for (int column = 0; column < matrix.columnCount(); column++) {
      soft.add(formula.newVariable());
    }
    for (int row = 0; row < matrix.rowCount() && !formula.isSpent(); row++) {
      formula.addLongClause(variablesOf(row));
    }
    takeDisjointRows(rowOrder);
    while (lowerBound < best.length && !formula.isSpent()) {
      int[] assumed = soft.toIntArray();
      Outcome outcome = formula.solveWithFalse(assumed, Formula.UNLIMITED);
      if (outcome == Outcome.UNSATISFIABLE) {
        take(Cores.shrink(formula, assumed));
      } else if (outcome == Outcome.SATISFIABLE) {
        keepCover();
        batch.forEach(this::replace);
        batch.clear();
      }
    }
    return BackendResult.feasible(best, lowerBound);
  }

  private int[] variablesOf(int row) {
    int[] variables = matrix.columnsOf(row);
    Arrays.setAll(variables, i -> variables[i] + 1);
    return variables;
  }

  /** Each row is a core, so most of the bound needs no search. */
  private void takeDisjointRows(int[] rows) {
    for (int i = 0; i < rows.length && !formula.isSpent(); i++) {
      int[] core = variablesOf(rows[i]);
      if (Arrays.stream(core).allMatch(soft::contains)) {
        take(core);
      }
    }
  }

  private void take(int[] core) {
    for (int variable : core) {
      soft.remove(variable);
    }
    batch.add(core);
    lowerBound++;
  }

  private void keepCover() {
    int[] chosen =
        IntStream.range(0, matrix.columnCount())
            .filter(column -> formula.isTrue(column + 1))
            .toArray();
    int[] cover = Greedy.complete(matrix, chosen);
    if (cover.length < best.length) {
      best = cover;
    }
  }

  private void replace(int[] core) {
    for (int variable : core) {
      Threshold passed = thresholds.remove(variable);
      if (passed != null) {
        addSoft(passed.core(), passed.count() + 1);
      }
    }
    if (core.length == 1) {
      formula.addClause(core);
    } else {
      addSoft(new Totalizer(formula, core), 2);
    }
  }

  private void addSoft(Totalizer core, int count) {
    if (count <= core.size()) {
      int variable = core.atLeast(count);
      thresholds.put(variable, new Threshold(core, count));
      soft.add(variable);
    }
  }
}
