package org.stringattractors.internal.format;

import java.util.HexFormat;

/** Shows users' text in messages and on terminals, where it must stay text. */
public final class Quoting {
  private static final int LONGEST = 40;

  private Quoting() {}

  /** Returns the text in quotes, escaped, and cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return "'" + escape(shown) + "'";
  }

  /** Returns the text with control and invisible characters spelled out. */
  public static String escape(String text) {
    if (isVisibleAscii(text)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      escaped.append(character(text.codePointAt(i)));
    }
    return escaped.toString();
  }

  private static boolean isVisibleAscii(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) >= ' ' && text.charAt(at) <= '~') {
      at++;
    }
    return at == text.length();
  }

  /** Returns a code point as itself if it is visible, and otherwise as an escape. */
  public static String character(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL ->
          switch (codePoint) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> hexByte(codePoint);
          };
      case Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.UNASSIGNED ->
          "\\u{" + Integer.toHexString(codePoint) + "}";
      default -> Character.toString(codePoint);
    };
  }

  public static String hexByte(int value) {
    return "\\x" + HexFormat.of().toHexDigits((byte) value);
  }
}
