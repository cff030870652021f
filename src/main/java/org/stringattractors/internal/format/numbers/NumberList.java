package org.stringattractors.internal.format.numbers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;

/**
 * Reads non-negative integers separated by white space, commas or semicolons. Brackets, quotes and
 * what Python and R call a list are ignored, and # starts a comment.
 */
public final class NumberList {
  private static final Pattern CONSTRUCTOR =
      Pattern.compile("(c|set|frozenset|tuple|list|(np\\.|numpy\\.)?(array|u?int(8|16|32|64)))\\(");

  private NumberList() {}

  /** Returns the numbers in decoded text. Messages count its first line as the given one. */
  public static int[] parse(InputBytes source, String text, int firstLine) {
    IntArrayList numbers = new IntArrayList();
    int line = firstLine;
    for (int at = 0; at < text.length(); ) {
      char first = text.charAt(at);
      int end = at + 1;
      if (first == '\n') {
        line++;
      } else if (first == '#') {
        end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        NumberCells.refuseError(source, text.substring(at, end), line);
      } else if (!isSeparator(first)) {
        while (end < text.length() && !isSeparator(text.charAt(end))) {
          end++;
        }
        if (first <= '9' || !isConstructorAt(text, at)) {
          numbers.add(number(source, text, at, end, line));
        }
      }
      at = end;
    }
    DigitGroups.refuse(source, text, firstLine);
    return numbers.toIntArray();
  }

  /** Returns whether an opening such as "set(" starts here. */
  static boolean isConstructorAt(String text, int from) {
    return CONSTRUCTOR.matcher(text).region(from, text.length()).lookingAt();
  }

  /** Spaces beyond ASCII are not separators, since they group the digits of one number. */
  static boolean isSeparator(char c) {
    return (c < '0' || c > '9') && " \n,\t\r\f;[]{}()\"#".indexOf(c) >= 0;
  }

  private static int number(InputBytes source, String text, int from, int to, int line) {
    long value = 0;
    for (int i = from; i < to && value <= Integer.MAX_VALUE; i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9') {
        value = NumberCells.wholeNumber(source, text.substring(from, to), line);
        break;
      }
      value = 10 * value + digit - '0';
    }
    if (value > Integer.MAX_VALUE) {
      throw source.errorAt(
          line,
          Quoting.quote(text.substring(from, to)) + " is above the limit, " + Integer.MAX_VALUE);
    }
    return (int) value;
  }
}
