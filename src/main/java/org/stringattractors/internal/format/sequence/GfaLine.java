package org.stringattractors.internal.format.sequence;

import java.nio.charset.StandardCharsets;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/** A line of GFA, as a range of the file. Tabs separate its fields, and the first is its type. */
record GfaLine(InputBytes source, int number, int from, int to) {
  char type() {
    return (char) source.bytes()[from];
  }

  /** Returns where a field starts, which is past the line's end if it has no such field. */
  int start(int field) {
    int at = from;
    for (int passed = 0; passed < field && at <= to; passed++) {
      at = tabFrom(at) + 1;
    }
    return at;
  }

  int end(int field) {
    return tabFrom(start(field));
  }

  private int tabFrom(int start) {
    byte[] bytes = source.bytes();
    int at = start;
    while (at < to && bytes[at] != '\t') {
      at++;
    }
    return at;
  }

  /** Returns a field, which is empty if the line has none so far along. */
  String field(int field) {
    int start = start(field);
    return start > to ? "" : text(start, tabFrom(start));
  }

  String text(int start, int end) {
    return new String(source.bytes(), start, end - start, StandardCharsets.UTF_8);
  }

  void requireFields(int count, String which) {
    if (start(count - 1) > to) {
      throw error("this " + type() + " line is cut short: it needs " + which + ", between tabs");
    }
  }

  InputException error(String what) {
    return source.errorAt(number, what);
  }
}
