package org.stringattractors.internal.format.sequence;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.Text;

/**
 * A short text as a line gives it.
 *
 * @param spelling what the line looks like
 */
public record Word(Text text, InputKind kind, String spelling) {
  /** Returns symbols as a line. A byte that is not ASCII is written as an escape. */
  public static String spell(InputKind kind, int... symbols) {
    return Arrays.stream(symbols)
        .mapToObj(symbol -> spellOne(kind, symbol))
        .collect(Collectors.joining(kind == InputKind.INTS ? " " : ""));
  }

  private static String spellOne(InputKind kind, int symbol) {
    if (kind == InputKind.INTS) {
      return Integer.toString(symbol);
    }
    boolean isByte = kind != InputKind.TEXT && kind != InputKind.LINES && symbol <= 0xff;
    return isByte && symbol > 0x7f ? Quoting.hexByte(symbol) : Character.toString(symbol);
  }
}
