package org.stringattractors.internal.format.numbers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;

/**
 * Reads non-negative integers separated by white space, commas or semicolons. Brackets, quotes and
 * what Python and R call a list are ignored, as is the [1] that R prints, and # starts a comment.
 */
public final class NumberList {
  /** How many numbers a line has in the lists that this program writes. */
  public static final int NUMBERS_PER_LINE = 20;

  /** What R prints before a line: the place of its first number, or with a comma its row. */
  static final Pattern R_LABEL = Pattern.compile("\\[([0-9]{1,10})(,?)](?=[ \t]+[\"0-9])");

  private static final Pattern CONSTRUCTOR =
      Pattern.compile("(c|set|frozenset|tuple|list|(np\\.|numpy\\.)?(array|u?int(8|16|32|64)))\\(");

  private NumberList() {}

  /** Returns the numbers in decoded text. Messages count its first line as the given one. */
  public static int[] parse(InputBytes source, String text, int firstLine) {
    return parse(source, text, firstLine, 0);
  }

  /** Does the same for a piece of a list, which has so many numbers before it. */
  static int[] parse(InputBytes source, String text, int firstLine, long before) {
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
      } else if (first == '[') {
        end = afterLabel(source, text, at, line, before + numbers.size());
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

  /** Returns the end of R's label, or of the bracket if it starts none. */
  private static int afterLabel(InputBytes source, String text, int at, int line, long before) {
    Matcher label = R_LABEL.matcher(text).region(at, text.length());
    if (!label.lookingAt()) {
      return at + 1;
    }
    if (!label.group(2).isEmpty() || Long.parseLong(label.group(1)) != before + 1) {
      throw source.errorAt(
          line,
          Quoting.quote(label.group())
              + " looks like a label that R prints, but not of one whole vector; save the numbers with cat or write");
    }
    return label.end();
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
