package org.stringattractors.internal.format.model;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;

/**
 * All that is needed to turn an answer to a model into an attractor, as the model's file states it.
 *
 * @param textHash the hash of the text or tree, in hexadecimal
 * @param positions the position of each column, ascending
 * @param forced the positions that belong to the attractor without being columns, ascending
 */
public record ModelHeader(Problem problem, String textHash, int[] positions, int[] forced) {
  /** Half of SHA-256 fits on a line, and the hash only guards against mix-ups. */
  private static final int HASH_DIGITS = 32;

  private static final String SAME_INPUT = "give the same input and input options as to export";

  /** Returns the comment lines for a model of this kind and size, of a text or a tree. */
  public List<String> lines(boolean isTree, ModelKind kind, int rowCount) {
    HeaderFields fields = new HeaderFields();
    fields.put("model", EnumLabels.of(kind));
    fields.put(isTree ? "tree-edges" : "length", problem.text().length());
    fields.put(isTree ? "tree-hash" : "text-hash", textHash.substring(0, HASH_DIGITS));
    problem.k().ifPresent(k -> fields.put("k", k));
    if (!isTree) {
      fields.put("sharp", problem.isSharp());
      fields.put("circular", problem.isCircular());
    }
    if (problem.isAboutDna()) {
      fields.put("acgt", problem.isAcgt());
      fields.put("both-strands", problem.isBothStrands());
    }
    fields.putPositions("include", problem.included());
    fields.putPositions("exclude", problem.excluded());
    problem.atMost().ifPresent(size -> fields.put("at-most", size));
    fields.put("rows", rowCount);
    fields.put("columns", positions.length);
    fields.putPositions("positions", positions);
    fields.put("offset", forced.length);
    fields.putPositions("forced", forced);
    return fields.lines();
  }

  /** Reads the header of a model file, which must have been written for this text. */
  public static ModelHeader read(InputStream in, Text text, String textHash) throws IOException {
    HeaderFields fields = HeaderFields.read(in);
    if (fields.number("tree-edges").isPresent()) {
      throw new InputException("the model is of a tree, and this input is a text; " + SAME_INPUT);
    }
    int length = text.length();
    if (!fields.text("text-hash").equals(textHash.substring(0, HASH_DIGITS))) {
      throw new InputException(
          "the model was written for another text, of length %s (this one has length %s); %s"
              .formatted(fields.number("length").orElse(0), length, SAME_INPUT));
    }
    return of(fields, text, textHash);
  }

  /** Reads the header of a model file, which must have been written for this tree. */
  public static ModelHeader read(InputStream in, Tree tree, String treeHash) throws IOException {
    HeaderFields fields = HeaderFields.read(in);
    int edges = fields.number("tree-edges").orElse(-1);
    if (edges < 0) {
      throw new InputException("the model is of a text, and this input is a tree; " + SAME_INPUT);
    }
    // Release 0.1.0 wrote no hash of a tree.
    boolean isHashWrong =
        fields.has("tree-hash")
            && !fields.text("tree-hash").equals(treeHash.substring(0, HASH_DIGITS));
    if (edges != tree.edgeCount() || isHashWrong) {
      throw new InputException(
          "the model was written for another tree, of %s edges (this one has %s); give the same input as to export"
              .formatted(edges, tree.edgeCount()));
    }
    return of(fields, tree.labels(), treeHash);
  }

  private static ModelHeader of(HeaderFields fields, Text text, String textHash) {
    int length = text.length();
    Problem problem =
        Problem.of(text)
            .withCircular(fields.flag("circular"))
            .withAcgt(fields.flag("acgt"))
            .withBothStrands(fields.flag("both-strands"))
            .withIncluded(fields.positions("include", length))
            .withExcluded(fields.positions("exclude", length));
    problem =
        fields
            .number("k")
            .map(fields.flag("sharp") ? problem::withSharpK : problem::withK)
            .orElse(problem);
    problem = fields.number("at-most").map(problem::withAtMost).orElse(problem);
    return new ModelHeader(
        problem,
        textHash,
        counted(fields, "positions", "columns", length),
        counted(fields, "forced", "offset", length));
  }

  private static int[] counted(HeaderFields fields, String key, String countKey, int length) {
    int[] positions = fields.positions(key, length);
    if (fields.number(countKey).orElse(-1) != positions.length) {
      throw new InputException(
          "the model file's comments are damaged: '" + key + "' disagrees with '" + countKey + "'");
    }
    return positions;
  }
}
