package org.stringattractors.internal.certificate.check;

import java.util.List;
import java.util.Random;

/** Turns lines into a file: mostly in the usual way, else in a rare one or a broken one. */
final class Layout {
  private static final List<String> LINE_ENDS = List.of("\r", "\r\n", "\n\r", " \n\n");

  private Layout() {}

  static String of(List<String> lines, Random random) {
    String end = random.nextInt(10) == 0 ? LINE_ENDS.get(random.nextInt(LINE_ENDS.size())) : "\n";
    String file = String.join(end, lines) + end;
    return switch (random.nextInt(60)) {
      case 0 -> file.stripTrailing();
      case 1 -> file.substring(0, random.nextInt(file.length()));
      case 2 -> String.join(end, lines.subList(0, random.nextInt(lines.size()))) + end;
      case 3 -> (random.nextBoolean() ? "\ufeff" : end) + file;
      // The reader's buffer then ends somewhere among the words.
      case 4 -> " ".repeat(Math.max(0, 8192 - random.nextInt(file.length()))) + file;
      default -> file;
    };
  }
}
