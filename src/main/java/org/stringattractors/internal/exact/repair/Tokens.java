package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.RowWatch;

/**
 * The positions that can move, numbered in the order in which they first stood. A search in a
 * genome touches few of them, so each becomes a {@link Token} only when it is asked for.
 */
final class Tokens {
  private final PositionSet origins;
  private final int[] originOf;
  private final @Nullable Token[] made;
  private final Int2ObjectOpenHashMap<@Nullable Token> byPlace = new Int2ObjectOpenHashMap<>();

  /** The rows of each witness at the start, as linked lists of one more than each row. */
  private final int[] firstDuty;

  private final int[] nextDuty;

  /** Takes a watch whose last full search was on positions that include these. */
  Tokens(PositionSet origins, RowWatch watch, int rowCount) {
    this.origins = origins;
    originOf = origins.toArray();
    made = new Token[originOf.length];
    firstDuty = new int[originOf.length];
    nextDuty = new int[rowCount];
    for (int row = 0; row < rowCount; row++) {
      int witness = watch.witnessOf(row);
      if (witness >= 0 && origins.contains(witness)) {
        int number = origins.countBelow(witness);
        nextDuty[row] = firstDuty[number];
        firstDuty[number] = row + 1;
      }
    }
  }

  int count() {
    return originOf.length;
  }

  int originOf(int number) {
    return originOf[number];
  }

  Token get(int number) {
    Token token = made[number];
    if (token == null) {
      token = new Token(originOf[number]);
      for (int duty = firstDuty[number]; duty > 0; duty = nextDuty[duty - 1]) {
        token.add(duty - 1, Token.UNKNOWN, Token.UNKNOWN);
      }
      made[number] = token;
    }
    return token;
  }

  /** Takes one of the positions as they now stand. Returns its token, unless it cannot move. */
  @Nullable Token at(int position) {
    Token arrived = byPlace.get(position);
    return arrived == null && origins.contains(position)
        ? get(origins.countBelow(position))
        : arrived;
  }

  void move(Token token, int place) {
    byPlace.remove(token.at);
    token.at = place;
    byPlace.put(place, token);
  }
}
