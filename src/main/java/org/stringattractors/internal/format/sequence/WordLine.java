package org.stringattractors.internal.format.sequence;

import java.util.Optional;
import org.stringattractors.internal.io.TextDecoding;

/** The one line of a file, without the blank lines around it and the white space after it. */
record WordLine(int from, int to, boolean isAscii) {
  /** Returns nothing if there are several lines, control characters, or only blanks. */
  static Optional<WordLine> of(byte[] bytes) {
    int to = bytes.length;
    while (to > 0 && (bytes[to - 1] == ' ' || (bytes[to - 1] >= '\t' && bytes[to - 1] <= '\r'))) {
      to--;
    }
    if (to == 0 && bytes.length > 0 && Sample.lineEnd(bytes, 0, 1) > 0) {
      return Optional.empty();
    }
    int from = 0;
    while (from < to && (bytes[from] == '\n' || bytes[from] == '\r')) {
      from++;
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

  int length() {
    return to - from;
  }
}
