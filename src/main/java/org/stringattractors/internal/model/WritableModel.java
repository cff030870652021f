package org.stringattractors.internal.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.stringattractors.internal.exact.answer.Conditions;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.ModelWriter;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;

/** The library's {@link Model} of a text or tree. It is empty if that is plainly infeasible. */
record WritableModel(
    Reduction reduction,
    OptionalInt largestAttractor,
    Supplier<List<String>> comments,
    Optional<Solution> infeasibility)
    implements Model {
  static Model of(Problem problem, Reduction reduction, Supplier<List<String>> comments) {
    int least = Math.max(reduction.forced().length, problem.included().length);
    return Conditions.tooLarge(problem, least)
        .map(WritableModel::infeasible)
        .orElse(new WritableModel(reduction, problem.atMost(), comments, Optional.empty()));
  }

  static Model infeasible(Solution answer) {
    Reduction nothing = FlatKernel.of(List.of(), new int[0]);
    return new WritableModel(nothing, OptionalInt.empty(), List::of, Optional.of(answer));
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
  public void write(ModelFormat format, OutputStream out) throws IOException {
    if (infeasibility.isPresent()) {
      throw new InputException(
          "the problem is infeasible: " + infeasibility.get().reason().orElseThrow());
    }
    OptionalInt atMost = largestAttractor.stream().map(size -> size - forced().length).findAny();
    ModelWriter.write(
        new CoverModel(
            rowCount(), positions().length, reduction::columnsOf, atMost, comments.get()),
        format,
        out);
  }
}
