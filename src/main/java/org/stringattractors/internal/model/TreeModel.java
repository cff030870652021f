package org.stringattractors.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.listed.ConditionedRows;
import org.stringattractors.internal.exact.listed.LazyRows;
import org.stringattractors.internal.exact.listed.ListedInstance;
import org.stringattractors.internal.exact.listed.ListedRows;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tree.PathRows;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.TreeProblem;

/** Makes the models of a tree: rows are paths and columns are edges. */
public final class TreeModel {
  private TreeModel() {}

  /** Some paths over the edges that are not excluded, and then a row for each included edge. */
  private record Paths(LazyRows paths, int[] rows, int[] included, int[] positions)
      implements Reduction {
    @Override
    public int rowCount() {
      return rows.length + included.length;
    }

    @Override
    public int[] columnsOf(int row) {
      int[] edges =
          row < rows.length ? paths.columnsOf(rows[row]) : new int[] {included[row - rows.length]};
      return positions.length == paths.columnCount()
          ? edges
          : Arrays.stream(edges).map(edge -> IntSets.countBelow(positions, edge)).toArray();
    }
  }

  /** Returns the model, unless its estimated size is past a limit. */
  public static Model of(TreeProblem problem, ModelKind kind, long maxEntries) {
    SizeEstimate.checkLimit(maxEntries);
    PathRows paths = new PathRows(problem);
    Problem conditions = problem.onLabels();
    Optional<SearchResult> obstacle = ListedInstance.contradiction(conditions, paths);
    if (obstacle.isPresent()) {
      return WritableModel.infeasible(obstacle.get());
    }
    int[] rows = kind == ModelKind.EDGES ? paths.all() : paths.minimal();
    Paths whole =
        new Paths(
            ConditionedRows.of(paths, conditions),
            rows,
            problem.included(),
            IntSets.complement(problem.excluded(), paths.columnCount()));
    long entries =
        SizeEstimate.of(
            rows.length,
            row -> paths.sizeBound(rows[row]),
            row -> whole.columnsOf(row).length,
            maxEntries);
    if (entries > maxEntries) {
      throw SizeEstimate.refusal(
          "the tree's paths would make " + SizeEstimate.roughly(entries) + " entries",
          maxEntries,
          SizeEstimate.FEWER_ROWS);
    }
    Reduction reduction = kind == ModelKind.KERNEL ? kernelOf(whole) : whole;
    return WritableModel.of(conditions, reduction, () -> comments(problem, kind, reduction));
  }

  private static Reduction kernelOf(Paths whole) {
    ListedRows listed = new ListedRows(whole.paths);
    Arrays.stream(whole.paths.missedBy(new int[0])).sorted().forEach(listed::add);
    Kernel kernel = listed.kernel();
    Cancellation.check();
    int[] forced = IntSets.sortedDistinct(IntSets.concat(whole.included, kernel.forcedColumns()));
    return FlatKernel.of(kernel.components(), forced);
  }

  private static List<String> comments(TreeProblem problem, ModelKind kind, Reduction reduction) {
    List<String> lines =
        reduction.headerLines(problem.onLabels(), TextHash.of(problem.tree()), true, kind);
    lines.add("A minimum path attractor of a tree as a minimum set cover.");
    lines.add("Variable i is the i-th of the edges listed as positions, counted from 1.");
    lines.add("A row holds the variables that lie on an occurrence of its path.");
    lines.add("The attractor is the chosen edges and the forced ones.");
    return lines;
  }
}
