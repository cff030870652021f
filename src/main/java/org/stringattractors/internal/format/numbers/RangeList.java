package org.stringattractors.internal.format.numbers;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;

/** Reads positions among which are ranges, such as 3,5-90. A range holds both its ends. */
final class RangeList {
  private static final Pattern RANGE = Pattern.compile("(?<![\\w.-])[0-9]++-[0-9]++(?![\\w.-])");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\\[\\](){}\"]++");

  /** A leading zero is more likely of 1,000-2,000 or of a date. */
  private static final Pattern ITEM =
      Pattern.compile("(0|[1-9][0-9]{0,9})(?:-(0|[1-9][0-9]{0,9}))?");

  interface Visitor {
    void accept(int first, int last);
  }

  private RangeList() {}

  /** It is one line, or has one item a line. In a table, 5-90 could be anything. */
  static boolean isOpening(String opening) {
    if (opening.indexOf('-') < 0) {
      return false;
    }
    List<String> lines =
        opening.lines().map(RangeList::withoutComment).filter(line -> !line.isBlank()).toList();
    return lines.stream().anyMatch(RANGE.asPredicate())
        && (lines.size() == 1 || lines.stream().allMatch(line -> itemsOf(line).size() <= 1));
  }

  static void read(InputBytes source, String lines, int firstLine, Visitor ranges) {
    int number = firstLine;
    for (Iterator<String> each = lines.lines().iterator(); each.hasNext(); number++) {
      for (String item : itemsOf(withoutComment(each.next()))) {
        Matcher ends = ITEM.matcher(item);
        if (!ends.matches()) {
          throw source.errorAt(
              number,
              Quoting.quote(item) + " is no position, nor a range such as 5-90, in plain digits");
        }
        long first = Long.parseLong(ends.group(1));
        long last = ends.group(2) == null ? first : Long.parseLong(ends.group(2));
        if (last < first) {
          throw source.errorAt(number, "the range " + item + " ends before it starts");
        }
        if (last > Integer.MAX_VALUE) {
          throw source.errorAt(
              number, Quoting.quote(item) + " is above the limit, " + Integer.MAX_VALUE);
        }
        ranges.accept((int) first, (int) last);
      }
    }
  }

  private static String withoutComment(String line) {
    return line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#'));
  }

  private static List<String> itemsOf(String line) {
    return SEPARATORS.splitAsStream(line).filter(item -> !item.isEmpty()).toList();
  }
}
