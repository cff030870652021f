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
record WritableModel(
    Reduction reduction, OptionalInt largestAttractor, Supplier<List<String>> comments)
    implements Model {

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
    OptionalInt atMost = largestAttractor.stream().map(size -> size - forced().length).findAny();
    ModelWriter.write(
        new CoverModel(
            rowCount(), positions().length, reduction::columnsOf, atMost, comments.get()),
        format,
        out);
  }
}
