package org.stringattractors.internal.format.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.format.Quoting;

/**
 * Reads answers in the style of the solver competitions: the s, o and v lines of MaxSAT and
 * pseudo-Boolean solvers, and PACE's list of vertices. Of several answers, the last counts.
 */
final class SatAnswers {
  private SatAnswers() {}

  /** Returns false if the lines are in neither style. */
  static boolean tryRead(List<InputLine> lines, AnswerCollector assignment) {
    String status = "";
    for (InputLine line : lines) {
      if (line.startsWith("s")) {
        status = line.after("s");
      } else if (line.startsWith("o")) {
        assignment.objective = line.decimal(line.word(1));
      }
    }
    assignment.claimsOptimal = status.equals("OPTIMUM FOUND");
    List<InputLine> values = lastValues(lines, assignment.variableCount);
    List<InputLine> vertices =
        lines.stream()
            .filter(line -> !line.text().startsWith("c") && !line.startsWith("s"))
            .toList();
    if (status.equals("UNSATISFIABLE")) {
      throw assignment.noSolution(status);
    } else if (!values.isEmpty()) {
      readValues(values, assignment);
    } else if (!vertices.isEmpty() && InputLine.isInteger(vertices.get(0).text())) {
      readVertices(vertices, assignment);
    } else if (assignment.claimsOptimal || status.equals("SATISFIABLE")) {
      throw lines
          .get(0)
          .source()
          .error(
              "says %s but has no v line with the values; the solver must be told to print them"
                  .formatted(Quoting.quote(status)));
    } else if (!status.isEmpty()) {
      throw assignment.noSolution(status);
    } else {
      return false;
    }
    return true;
  }

  /** Returns the v lines of the last answer. An o line, or an answer's own end, separates two. */
  private static List<InputLine> lastValues(List<InputLine> lines, int variableCount) {
    List<InputLine> values = new ArrayList<>();
    boolean isClosed = false;
    for (InputLine line : lines) {
      if (line.startsWith("v")) {
        if (isClosed) {
          values.clear();
        }
        values.add(line);
        String rest = line.after("v");
        isClosed = rest.endsWith(" 0") || (rest.length() == variableCount && isBits(rest));
      } else {
        isClosed |= line.startsWith("o") || line.startsWith("c Answer:");
      }
    }
    return values;
  }

  private static void readValues(List<InputLine> lines, AnswerCollector assignment) {
    String joined = lines.stream().map(line -> line.after("v")).collect(Collectors.joining());
    int count = assignment.variableCount;
    // A lone 10 or 101 can also be a literal.
    boolean isLiteral =
        joined.startsWith("1") && InputLine.isInteger(joined) && Long.parseLong(joined) <= count;
    if (isBits(joined) && (joined.length() == count || !isLiteral)) {
      assignment.requireCount(joined.length());
      for (int i = 0; i < count; i++) {
        assignment.set(lines.get(0), i + 1, joined.charAt(i) == '1');
      }
    } else {
      readLiterals(lines, assignment);
    }
  }

  private static boolean isBits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c == '0' || c == '1');
  }

  /** Literals are written 7 and -7, or x7 and -x7. A list may leave out all the false ones. */
  private static void readLiterals(List<InputLine> lines, AnswerCollector assignment) {
    boolean listsFalse = false;
    for (InputLine line : lines) {
      List<String> words = line.words();
      for (String literal : words.subList(1, words.size())) {
        boolean isFalse = literal.startsWith("-") || literal.startsWith("~");
        String variable = literal.substring(isFalse ? 1 : 0);
        if (!literal.equals("0")) {
          assignment.set(
              line, line.integer(variable.substring(variable.startsWith("x") ? 1 : 0)), !isFalse);
        }
        listsFalse |= isFalse;
      }
    }
    if (listsFalse) {
      assignment.requireAll();
    }
  }

  /** The size of the hitting set, and then a line for each of its vertices. */
  private static void readVertices(List<InputLine> lines, AnswerCollector assignment) {
    InputLine first = lines.get(0);
    if (first.integer(first.text()) != lines.size() - 1) {
      throw first.error(
          "announces " + first.text() + " vertices, but " + (lines.size() - 1) + " lines follow");
    }
    for (InputLine line : lines.subList(1, lines.size())) {
      assignment.set(line, line.integer(line.text()), true);
    }
  }
}
