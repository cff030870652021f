package org.stringattractors.internal.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.ModelWriter;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.Solution;

/** The library's {@link Model} of a text or tree that is not plainly infeasible. */
final class WritableModel implements Model, CoverModel {
  private final Reduction reduction;
  private final OptionalInt largestAttractor;
  private final Supplier<List<String>> comments;

  WritableModel(
      Reduction reduction, OptionalInt largestAttractor, Supplier<List<String>> comments) {
    this.reduction = reduction;
    this.largestAttractor = largestAttractor;
    this.comments = comments;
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
    ModelWriter.write(this, format, out);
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
    return largestAttractor.stream().map(size -> size - reduction.forced().length).findAny();
  }

  @Override
  public List<String> comments() {
    return comments.get();
  }
}
