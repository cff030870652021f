package org.stringattractors;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.ModelHeader;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.model.Decoder;
import org.stringattractors.internal.model.TextModel;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.DecodedAnswer;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;

/**
 * Writes problems as models for other solvers, and reads those solvers' answers.
 *
 * <pre>{@code
 * Models.of(Problem.of(text), ModelKind.KERNEL).write(ModelFormat.LP, out);
 * // ... run a solver ...
 * Models.decode(text, modelFile, solutionFile, options).solution();
 * }</pre>
 *
 * <p>All methods may be called from several threads at once.
 */
public final class Models {

  private Models() {}

  /**
   * Returns a model of a problem.
   *
   * @throws InputException with an estimate, if it would have over 250 million entries
   */
  public static Model of(Problem problem, ModelKind kind) {
    return of(problem, kind, CoverModel.USUAL_MAX_ENTRIES);
  }

  /**
   * Returns a model of a problem. For a kernel, the limit is also on the occurrences of substrings
   * that it is made from.
   *
   * @throws InputException with an estimate, if that is above the limit
   */
  public static Model of(Problem problem, ModelKind kind, long maxEntries) {

    return TextModel.of(problem, Objects.requireNonNull(kind), maxEntries, Workers.onAllCores());
  }

  /**
   * Reads a solver's answer to a model of a text, and verifies it. The model says what the problem
   * is. Both streams are left open.
   *
   * @param options for the search that gives the lower bound; with no time limit it finds the
   *     minimum itself
   * @throws InputException if a file is malformed, the model is of another text, or the answer is
   *     to another model
   */
  public static DecodedAnswer decode(
      Text text, InputStream model, InputStream answer, SolveOptions options) throws IOException {
    ModelHeader header = ModelHeader.read(model, text, TextHash.of(text));
    return Decoder.decode(header, answer, options);
  }
}
