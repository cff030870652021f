package org.stringattractors.internal.format.numbers;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;

/** What spreadsheets and numeric libraries write in place of plain digits. */
final class NumberCells {
  private static final Pattern DECIMAL =
      Pattern.compile("[0-9]{1,10}(?:\\.([0-9]{1,30}))?(?:[eE]\\+?([0-9]{1,2}))?");

  private static final Pattern ERROR =
      Pattern.compile("#(N/A|(DIV/0|VALUE|REF|NUM|NULL)!|NAME\\?)");

  private NumberCells() {}

  static boolean isDecimal(String word) {
    return DECIMAL.matcher(word).matches();
  }

  /** Returns a whole number such as 4.0 or 1e+05, or Long.MAX_VALUE if it is that large. */
  static long wholeNumber(InputBytes source, String word, int line) {
    Matcher parts = DECIMAL.matcher(word);
    if (parts.matches() && isExact(parts.group(1), parts.group(2))) {
      BigDecimal value = new BigDecimal(word).stripTrailingZeros();
      if (value.scale() <= 0) {
        return value.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
      }
    }
    if (word.matches("\\.{2,3}|…")) {
      throw source.errorAt(
          line,
          Quoting.quote(word) + " stands for numbers that were left out; save the whole list");
    }
    boolean isFormatted = word.matches("[0-9][0-9.'_\\p{Zs}]*([eE][-+]?[0-9]+)?");
    String hint =
        isFormatted ? "; write plain digits, with no decimals or thousands separators" : "";
    throw source.errorAt(line, Quoting.quote(word) + " is not a non-negative integer" + hint);
  }

  /** 1.000 could be a thousand, and 1.23E+06 could have been rounded. */
  private static boolean isExact(@Nullable String decimals, @Nullable String exponent) {
    return decimals == null
        || (exponent == null
            ? decimals.length() != 3
            : decimals.length() >= Integer.parseInt(exponent));
  }

  /** Refuses a comment that is really a cell whose formula failed. */
  static void refuseError(InputBytes source, String comment, int line) {
    Matcher error = ERROR.matcher(comment);
    if (error.lookingAt()) {
      throw source.errorAt(
          line, Quoting.quote(error.group()) + " is a spreadsheet error, not a number");
    }
  }
}
