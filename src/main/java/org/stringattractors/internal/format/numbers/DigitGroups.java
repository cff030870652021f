package org.stringattractors.internal.format.numbers;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/** Spots a comma that may be part of a number, as in 1,024 or 2,5, and not between two. */
final class DigitGroups {
  private static final Pattern COMMENT_OR_RUN = Pattern.compile("#[^\n]*|[0-9](?:[0-9,]*[0-9])?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}(,[0-9]{3}){1,2}");

  private DigitGroups() {}

  /**
   * Refuses a run of digits and commas that reads as one number, if it is a cell of its own, or if
   * nothing else in the list shows that a bare comma separates numbers. A lone 4,711 is two
   * numbers.
   */
  static void refuse(InputBytes source, String text, int firstLine) {
    if (text.indexOf(',') < 0) {
      return;
    }
    int suspect = -1;
    String shown = "";
    int runs = 0;
    for (Matcher run = COMMENT_OR_RUN.matcher(text); run.find(); ) {
      if (text.charAt(run.start()) == '#') {
        continue;
      }
      runs++;
      String digits = run.group();
      int comma = digits.indexOf(',');
      boolean isGrouped = comma > 0 && THOUSANDS.matcher(digits).matches();
      boolean mayBeOne = isGrouped || (comma > 0 && comma == digits.lastIndexOf(','));
      if (mayBeOne && isCell(text, run.start(), run.end())) {
        throw ambiguous(source, firstLine + InputBytes.lineEndsBefore(text, run.start()), digits);
      }
      if (!isGrouped && digits.length() > (comma < 0 ? 3 : 0)) {
        return;
      }
      if (isGrouped && suspect < 0) {
        suspect = run.start();
        shown = digits;
      }
    }
    if (suspect >= 0 && (runs > 1 || shown.contains(",0"))) {
      throw ambiguous(source, firstLine + InputBytes.lineEndsBefore(text, suspect), shown);
    }
  }

  private static boolean isCell(String text, int from, int to) {
    return text.startsWith(";", from - 1)
        || text.startsWith(";", to)
        || (text.startsWith("\"", from - 1) && text.startsWith("\"", to));
  }

  private static InputException ambiguous(InputBytes source, int line, String digits) {
    return source.errorAt(
        line,
        Quoting.quote(digits)
            + " may be one number or several; write plain digits, or put a space after each comma");
  }
}
