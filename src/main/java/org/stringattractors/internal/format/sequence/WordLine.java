package org.stringattractors.internal.format.sequence;

import java.util.Optional;
import org.stringattractors.internal.io.TextDecoding;

/** The one line of a file, without the blank lines around it and the white space after it. */
record WordLine(int from, int to, boolean isAscii) {
  /** Returns nothing if there are several lines, control characters, or only blanks. */
  static Optional<WordLine> of(byte[] bytes) {
    int to = bytes.length;
    while (to > 0 && isSpace(bytes[to - 1])) {
      to--;
    }
    if (to == 0 && bytes.length > 0 && Sample.lineEnd(bytes, 0, 1) > 0) {
      return Optional.empty();
    }
    int from = 0;
    for (int i = 0; i < to && isSpace(bytes[i]); i++) {
      from = bytes[i] == '\n' || bytes[i] == '\r' ? i + 1 : from;
    }
    int highBits = 0;
    for (int i = from; i < to; i++) {
      byte value = bytes[i];
      if (value < ' ' && (value == '\n' || value == '\r' || TextDecoding.isBinary(value & 0xff))) {
        return Optional.empty();
      }
      highBits |= value;
    }
    return Optional.of(new WordLine(from, to, highBits >= 0));
  }

  private static boolean isSpace(byte value) {
    return value == ' ' || (value >= '\t' && value <= '\r');
  }

  /** Drops no-break spaces too, which String's own method keeps. */
  static String withoutEndSpace(String line) {
    int end = line.length();
    while (end > 0
        && (Character.isWhitespace(line.charAt(end - 1))
            || Character.isSpaceChar(line.charAt(end - 1)))) {
      end--;
    }
    return line.substring(0, end);
  }

  int length() {
    return to - from;
  }
}
