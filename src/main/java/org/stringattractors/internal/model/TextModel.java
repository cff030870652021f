package org.stringattractors.internal.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stringattractors.internal.exact.Answer;
import org.stringattractors.internal.exact.Conditions;
import org.stringattractors.internal.format.Labels;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.ModelHeader;
import org.stringattractors.internal.format.model.ModelWriter;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;

/** The library's {@link Model} of a problem that is not plainly infeasible. */
public final class TextModel implements Model {
  private static final int BYTES_PER_ENTRY = 8;

  private final Problem problem;
  private final ModelKind kind;
  private final Reduction reduction;

  private TextModel(Problem problem, ModelKind kind, Reduction reduction) {
    this.problem = problem;
    this.kind = kind;
    this.reduction = reduction;
  }

  /** Returns the model, unless its estimated size is past a limit. */
  public static Model of(Problem problem, ModelKind kind, long maxEntries, Workers workers) {
    TextIndex index = TextIndex.of(problem, workers);
    Optional<Answer> obstacle = Conditions.contradiction(index, workers);
    if (obstacle.isPresent()) {
      return new InfeasibleModel(obstacle.get());
    }
    Rows rows = kind == ModelKind.EDGES ? Rows.edges(index, workers) : Rows.minimal(index, workers);
    Reduction reduction =
        kind == ModelKind.KERNEL
            ? new TextKernel(rows, maxEntries, workers)
            : markerGraph(rows, kind, maxEntries);
    return Conditions.tooLarge(
            problem, Math.max(reduction.forced().length, problem.included().length))
        .<Model>map(InfeasibleModel::new)
        .orElseGet(() -> new TextModel(problem, kind, reduction));
  }

  private static MarkerGraph markerGraph(Rows rows, ModelKind kind, long maxEntries) {
    MarkerGraph graph = new MarkerGraph(rows);
    long entries = graph.estimateEntries(maxEntries);
    if (entries > maxEntries) {
      String size =
          String.format(
              "the %s model would have %s entries (%s MB)",
              Labels.of(kind),
              SizeEstimate.roughly(entries),
              SizeEstimate.roughly(entries / (1_000_000 / BYTES_PER_ENTRY) + 1));
      throw SizeEstimate.refusal(size, maxEntries, "--model kernel");
    }
    return graph;
  }

  @Override
  public int rowCount() {
    return reduction.rowCount();
  }

  @Override
  public int[] positions() {
    return reduction.positions().clone();
  }

  @Override
  public int[] forced() {
    return reduction.forced().clone();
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
      return reduction.rowCount();
    }

    @Override
    public int columnCount() {
      return reduction.positions().length;
    }

    @Override
    public int[] columnsOf(int row) {
      return reduction.columnsOf(row);
    }

    @Override
    public OptionalInt atMost() {
      OptionalInt size = problem.atMost();
      return size.isEmpty() ? size : OptionalInt.of(size.getAsInt() - reduction.forced().length);
    }

    @Override
    public List<String> comments() {
      ModelHeader header =
          new ModelHeader(
              problem, TextHash.of(problem.text()), reduction.positions(), reduction.forced());
      List<String> lines = new ArrayList<>(header.lines(kind, rowCount()));
      lines.addAll(ModelNotes.of(problem, kind, reduction));
      return lines;
    }
  }
}
