package org.stringattractors.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;

/** The comments of a model file that are meant for people. */
final class ModelNotes {
  private static final int MOST_ROWS_LISTED = 100;
  private static final int LONGEST_SHOWN = 24;

  private ModelNotes() {}

  static List<String> of(Rows rows, ModelKind kind, Reduction reduction) {
    Problem problem = rows.index().problem();
    List<String> lines = new ArrayList<>();
    lines.add("A minimum string attractor as a minimum set cover.");
    lines.add(rowsOf(problem, kind));
    lines.add("Variable i is the i-th of the positions listed above, counted from 1.");
    lines.add("A row holds the variables that lie inside an occurrence of its substring.");
    if (problem.isBothStrands()) {
      lines.add("Occurrences of its reverse complement count too.");
    }
    lines.add("The attractor is the chosen positions and the forced ones, so its size is");
    lines.add("the objective value plus the offset.");
    if (reduction.positions().length == 0) {
      lines.add("Nothing is left to choose. Variable 1 only keeps the model from being empty.");
    }
    if (reduction.rowCount() <= MOST_ROWS_LISTED) {
      for (int row = 0; row < reduction.rowCount(); row++) {
        int source = reduction.sourceOf(row);
        String meaning =
            source < rows.count()
                ? describe(problem.text(), leftmost(rows, source))
                : "an included position";
        lines.add("Row " + (row + 1) + " is " + meaning + ".");
      }
    }
    return lines;
  }

  private static String rowsOf(Problem problem, ModelKind kind) {
    if (kind == ModelKind.KERNEL) {
      return "Rows are the substrings that the reduction rules leave.";
    }
    if (problem.isSharp()) {
      return "Rows are the distinct substrings of length k.";
    }
    return kind == ModelKind.EDGES
        ? "Rows are the edges of the suffix tree, truncated at k if there is one."
        : "Rows are the minimal substrings.";
  }

  private static Substring leftmost(Rows rows, int row) {
    return new Substring(
        rows.index().leftmost(rows.first(row), rows.last(row), rows.length(row)), rows.length(row));
  }

  /** Spells a substring only if it is short and no reader could take it for more than a comment. */
  private static String describe(Text text, Substring substring) {
    boolean isPlain =
        substring.length() <= LONGEST_SHOWN
            && IntStream.range(0, substring.length())
                .map(i -> text.symbolAt((substring.position() + i) % text.length()))
                .allMatch(
                    symbol ->
                        symbol == ' ' || (symbol < 0x80 && Character.isLetterOrDigit(symbol)));
    String what =
        isPlain
            ? InputKind.TEXT.show(text, substring)
            : "the substring of length " + substring.length();
    return what + " at position " + (substring.position() + 1);
  }
}
