package org.stringattractors.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.stringattractors.internal.exact.ListedRows;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.model.HeaderFields;
import org.stringattractors.internal.format.model.ModelHeader;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.tree.PathRows;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.TreeProblem;

/** Makes the models of a tree: rows are paths and columns are edges. */
public final class TreeModel {
  private TreeModel() {}

  private record Paths(PathRows paths, int[] rows, int[] positions) implements Reduction {
    @Override
    public int rowCount() {
      return rows.length;
    }

    @Override
    public int[] columnsOf(int row) {
      return paths.columnsOf(rows[row]);
    }
  }

  /** Returns the model, unless its estimated size is past a limit. */
  public static Model of(TreeProblem problem, ModelKind kind, long maxEntries) {
    SizeEstimate.checkLimit(maxEntries);
    PathRows paths = new PathRows(problem);
    int[] rows = kind == ModelKind.EDGES ? paths.all() : paths.minimal();
    Paths whole = new Paths(paths, rows, IntSets.range(paths.columnCount()));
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
    return new WritableModel(
        reduction, OptionalInt.empty(), () -> comments(problem, kind, reduction));
  }

  private static Reduction kernelOf(Paths whole) {
    ListedRows listed = new ListedRows(whole.paths);
    Arrays.stream(whole.rows).forEach(listed::add);
    return new FlatKernel(listed.kernel(Stop.onRequest()), new int[0]);
  }

  private static List<String> comments(TreeProblem problem, ModelKind kind, Reduction reduction) {
    HeaderFields fields = new HeaderFields();
    fields.put("model", EnumLabels.of(kind));
    fields.put("tree-edges", problem.tree().edgeCount());
    problem.k().ifPresent(k -> fields.put("k", k));
    ModelHeader.putShape(fields, reduction.rowCount(), reduction.positions(), reduction.forced());
    List<String> lines = new ArrayList<>(fields.lines());
    lines.add("A minimum path attractor of a tree as a minimum set cover.");
    lines.add("Variable i is the i-th of the edges listed as positions, counted from 1.");
    lines.add("A row holds the variables that lie on an occurrence of its path.");
    lines.add("The attractor is the chosen edges and the forced ones.");
    return lines;
  }
}
