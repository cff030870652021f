package org.stringattractors.internal.format.numbers;

import java.util.List;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;

/** Keeps the rows that sum up a column out of its data. */
final class Totals {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((grand|sub|column|overall)[ -]?)?(total[se]?|sum(me|ma|a)?|somm[ae]|gesamt\\p{L}*|итого|合計|合计|总计|[Σ∑])"
              + "( ?[:=(].*| (of|all|sum|count|général)\\b.*)?|(average|avg|mean|median):?");

  /** These are common words too, so they count only at the foot of a table. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(all|overall|count|min(imum)?|max(imum)?|std|sd|.*\\b(total|sum)\\b.*):?");

  /** With fewer terms than this, a list often ends in their sum by chance. */
  private static final int TERMS_OF_A_BARE_TOTAL = 3;

  private final InputBytes source;
  private final boolean holdsPositions;
  private long sum;
  private long terms;
  private int last;
  private String lastLabel = "";
  private String labelBefore = "";

  Totals(InputBytes source, boolean holdsPositions) {
    this.source = source;
    this.holdsPositions = holdsPositions;
  }

  /** Returns whether a row is called a total and is one. Refuses one that is only called so. */
  boolean isTotal(List<String> cells, int value, int line) {
    for (String cell : cells) {
      if (!cell.isEmpty() && cell.charAt(0) > '9' && TOTAL.matcher(cell).matches()) {
        if (value != sum || terms == 0) {
          throw source.errorAt(line, summary(cell));
        }
        return true;
      }
    }
    return false;
  }

  /** Takes the next number of the data, with the cell that names its row, if any. */
  void add(int value, String label) {
    sum += value;
    terms += value > 0 ? 1 : 0;
    last = value;
    labelBefore = lastLabel;
    lastLabel = label;
  }

  /** Refuses a last row that may sum up the others, though it is not called a total. */
  void refuseUnnamed() {
    if (STATISTIC.matcher(lastLabel).matches() && !lastLabel.equals(labelBefore)) {
      throw source.error("ends in a doubtful row: " + summary(lastLabel));
    }
    boolean wasNumbered = InputLine.isInteger(labelBefore);
    boolean isNumbered = InputLine.isInteger(lastLabel);
    if (wasNumbered && isNumbered && Long.parseLong(lastLabel) == Long.parseLong(labelBefore) + 1) {
      return;
    }
    boolean standsOut = wasNumbered ? !isNumbered : lastLabel.isEmpty() && !labelBefore.isEmpty();
    // Few positions have a sum that is in the text, and attractors such as 1, 2, 4, 7 are common.
    boolean isTelling =
        holdsPositions
            ? standsOut && wasNumbered && terms > 2
            : terms > (standsOut ? 1 : TERMS_OF_A_BARE_TOTAL);
    if (isTelling && sum == 2L * last) {
      throw source.error(
          "ends in %s, the sum of the numbers above it; if that is a total, remove it, and otherwise write the numbers on one line"
              .formatted(last));
    }
  }

  private static String summary(String label) {
    return "the row called %s may sum up the others; remove it, or rename it if it is data"
        .formatted(Quoting.quote(label));
  }
}
