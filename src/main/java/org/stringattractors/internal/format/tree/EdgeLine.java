package org.stringattractors.internal.format.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits a line of a tree file into fields. A field may be quoted as in CSV. */
final class EdgeLine {
  /** The separator that stands for any run of white space. */
  static final char SPACE = ' ';

  static final int FIELDS = 3;

  private final String line;
  private final char separator;
  private final List<String> fields = new ArrayList<>();
  private int at;

  private EdgeLine(String line, char separator) {
    this.line = line;
    this.separator = separator;
  }

  /** Returns the fields, without a comment or empty fields at the end. */
  static List<String> split(String line, char separator) {
    return new EdgeLine(line, separator).readAll();
  }

  private List<String> readAll() {
    for (skipPadding(); at < line.length() && !startsComment(); skipPadding()) {
      int start = at;
      Optional<String> quoted = readQuoted();
      if (quoted.isEmpty()) {
        at = start;
      }
      fields.add(quoted.orElseGet(this::readPlain));
      if (separator != SPACE && at < line.length() && line.charAt(at) == separator) {
        at++;
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /** A # in the place of the child or the label is a name like any other. */
  private boolean startsComment() {
    return line.charAt(at) == '#' && (fields.isEmpty() || fields.size() >= FIELDS);
  }

  private Optional<String> readQuoted() {
    if (line.charAt(at) != '"') {
      return Optional.empty();
    }
    int start = at + 1;
    int end = line.indexOf('"', start);
    while (end >= 0 && line.startsWith("\"\"", end)) {
      end = line.indexOf('"', end + 2);
    }
    if (end < 0) {
      return Optional.empty();
    }
    at = end + 1;
    if (separator != SPACE) {
      skipPadding();
    }
    boolean endsField = at == line.length() || separates(at) || line.charAt(at) == '#';
    return endsField
        ? Optional.of(line.substring(start, end).replace("\"\"", "\""))
        : Optional.empty();
  }

  private String readPlain() {
    int start = at;
    int end = at;
    for (; at < line.length() && !separates(at); at++) {
      if (fields.size() == FIELDS - 1 && at > end && line.charAt(at) == '#') {
        break;
      }
      end = isBlank(at) ? end : at + 1;
    }
    return line.substring(start, end);
  }

  private void skipPadding() {
    while (at < line.length() && isBlank(at) && (separator == SPACE || !separates(at))) {
      at++;
    }
  }

  private boolean separates(int index) {
    return separator == SPACE ? isBlank(index) : line.charAt(index) == separator;
  }

  private boolean isBlank(int index) {
    return Character.isWhitespace(line.charAt(index)) || Character.isSpaceChar(line.charAt(index));
  }
}
