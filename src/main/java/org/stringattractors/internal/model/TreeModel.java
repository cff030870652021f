package org.stringattractors.internal.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.stringattractors.internal.cover.Kernel;
import org.stringattractors.internal.cover.Part;
import org.stringattractors.internal.exact.ListedRows;
import org.stringattractors.internal.format.Labels;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.HeaderFields;
import org.stringattractors.internal.format.model.ModelWriter;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.tree.PathRows;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.TreeProblem;

/** The library's {@link Model} of a tree: rows are paths and columns are edges. */
public final class TreeModel implements Model {
  private final TreeProblem problem;
  private final ModelKind kind;
  private final int rowCount;
  private final IntFunction<int[]> columnsOfRow;
  private final int[] positions;
  private final int[] forced;

  private TreeModel(
      TreeProblem problem,
      ModelKind kind,
      int rowCount,
      IntFunction<int[]> columnsOfRow,
      int[] positions,
      int[] forced) {
    this.problem = problem;
    this.kind = kind;
    this.rowCount = rowCount;
    this.columnsOfRow = columnsOfRow;
    this.positions = positions;
    this.forced = forced;
  }

  /** Returns the model, unless its estimated size is past a limit. */
  public static Model of(TreeProblem problem, ModelKind kind, long maxEntries) {
    PathRows paths = new PathRows(problem);
    int[] rows = kind == ModelKind.EDGES ? paths.all() : paths.minimal();
    IntFunction<int[]> edgesOfRow = row -> paths.columnsOf(rows[row]);
    long entries =
        SizeEstimate.of(
            rows.length,
            row -> paths.sizeBound(rows[row]),
            row -> edgesOfRow.apply(row).length,
            maxEntries);
    if (entries > maxEntries) {
      throw SizeEstimate.refusal(
          "the tree's paths would make " + SizeEstimate.roughly(entries) + " entries",
          maxEntries,
          "'solve --backend external', which needs only some of them");
    }
    if (kind != ModelKind.KERNEL) {
      return new TreeModel(
          problem, kind, rows.length, edgesOfRow, IntSets.range(paths.columnCount()), new int[0]);
    }
    ListedRows whole = new ListedRows(paths);
    Arrays.stream(rows).forEach(whole::add);
    return ofKernel(problem, whole.kernel(Stop.onRequest()));
  }

  private static Model ofKernel(TreeProblem problem, Kernel kernel) {
    List<int[]> edges = new ArrayList<>();
    for (Part part : kernel.components()) {
      for (int row = 0; row < part.matrix().rowCount(); row++) {
        edges.add(IntSets.lookUp(part.columnIds(), part.matrix().columnsOf(row)));
      }
    }
    int[] positions = IntSets.sortedDistinct(edges.stream().flatMapToInt(Arrays::stream).toArray());
    return new TreeModel(
        problem,
        ModelKind.KERNEL,
        edges.size(),
        row -> Arrays.stream(edges.get(row)).map(e -> IntSets.countBelow(positions, e)).toArray(),
        positions,
        IntSets.sortedDistinct(kernel.forcedColumns()));
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public int[] positions() {
    return positions.clone();
  }

  @Override
  public int[] forced() {
    return forced.clone();
  }

  @Override
  public Optional<Solution> infeasibility() {
    return Optional.empty();
  }

  @Override
  public void write(ModelFormat format, OutputStream out) throws IOException {
    ModelWriter.write(new Contents(), format, out);
  }

  private final class Contents implements CoverModel {
    @Override
    public int rowCount() {
      return rowCount;
    }

    @Override
    public int columnCount() {
      return positions.length;
    }

    @Override
    public int[] columnsOf(int row) {
      return columnsOfRow.apply(row);
    }

    @Override
    public List<String> comments() {
      HeaderFields fields = new HeaderFields();
      fields.put("model", Labels.of(kind));
      fields.put("tree-edges", problem.tree().edgeCount());
      problem.k().ifPresent(k -> fields.put("k", k));
      fields.put("rows", rowCount);
      fields.put("columns", positions.length);
      fields.putPositions("positions", positions);
      fields.put("offset", forced.length);
      fields.putPositions("forced", forced);
      List<String> lines = new ArrayList<>(fields.lines());
      lines.add("A minimum path attractor of a tree as a minimum set cover.");
      lines.add("Variable i is the i-th of the edges listed as positions, counted from 1.");
      lines.add("A row holds the variables that lie on an occurrence of its path.");
      lines.add("The attractor is the chosen edges and the forced ones.");
      return lines;
    }
  }
}
