package org.stringattractors.internal.format.sequence;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The first and last lines of a file that are not blank, by which to tell what it is in a time that
 * does not grow with it. Long lines are cut, and none ends in white space.
 *
 * @param opening the first lines
 * @param lines those and the last
 */
record Sample(List<String> opening, List<String> lines) {
  private static final int FIRST_LINES = 1000;
  private static final int FIRST_BYTES = 1 << 20;
  private static final int LAST_BYTES = 1 << 12;
  private static final int LONGEST_LINE = 1000;

  /** Samples UTF-8, or anything else that has its ASCII. */
  static Sample of(byte[] bytes) {
    List<String> opening = new ArrayList<>();
    int at = 0;
    // However long the first line is, the second tells a collection from a word.
    while (at < bytes.length && opening.size() < (at < FIRST_BYTES ? FIRST_LINES : 2)) {
      int reach = opening.isEmpty() ? bytes.length : Math.max(FIRST_BYTES, at + LONGEST_LINE);
      at = add(bytes, at, Math.min(reach, bytes.length), opening);
    }
    List<String> lines = new ArrayList<>(opening);
    at = lineEnd(bytes, Math.max(at - 1, bytes.length - LAST_BYTES), bytes.length);
    while (at < bytes.length) {
      at = add(bytes, at, bytes.length, lines);
    }
    return new Sample(opening, lines);
  }

  private static int add(byte[] bytes, int from, int to, List<String> lines) {
    int end = lineEnd(bytes, from, to);
    String line =
        new String(bytes, from, Math.min(end - from, LONGEST_LINE), StandardCharsets.UTF_8)
            .replace("\ufeff", "")
            .stripTrailing();
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return end + 1;
  }

  /** Returns where the line that starts at a place ends, with LF or CR, or else the limit. */
  static int lineEnd(byte[] bytes, int from, int limit) {
    int end = Math.max(0, from);
    while (end < limit && bytes[end] != '\n' && bytes[end] != '\r') {
      end++;
    }
    return end;
  }

  /** Returns whether it is one line of letters and digits, which no format is. */
  boolean isBareWord() {
    return lines.size() == 1 && lines.get(0).chars().allMatch(Character::isLetterOrDigit);
  }

  /** Returns the first so many lines, each ending in LF. */
  static String joined(List<String> lines, int most) {
    return String.join("\n", lines.subList(0, Math.min(most, lines.size()))) + "\n";
  }
}
