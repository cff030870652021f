package org.stringattractors.testing;

import java.util.List;
import java.util.Random;

/** Makes small random edits, for fuzzing readers. */
public final class Damage {
  private static final List<String> PIECES =
      List.of(
          "",
          "0",
          "1",
          "7",
          " ",
          "\n",
          ",",
          ":",
          "-",
          "\"",
          "#",
          "c",
          "p",
          "{",
          "}",
          "[",
          "]",
          "null",
          "x",
          "e",
          "v ",
          "99999999999999999999",
          "\u2003",
          "1.5",
          "99999999999",
          "\u00e9",
          "\0");

  private Damage() {}

  public static String to(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      int removed = random.nextInt(20) == 0 ? damaged.length() : random.nextInt(3);
      damaged.replace(at, at + removed, PIECES.get(random.nextInt(PIECES.size())));
    }
    return damaged.toString();
  }
}
