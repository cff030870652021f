package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.ObjIntConsumer;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.problem.Text;

/**
 * Finds the tokens that could stand in a stretch of text: those with the same few symbols around
 * them. It goes by a rolling hash, since a wrong match only proposes a poor move.
 */
final class Contexts {
  private static final long BASE = 0x9E3779B97F4A7C15L;

  /** In periodic text all tokens are alike, so a place is offered to only so many. */
  private static final int MOST_ALIKE = 8;

  /** Fewer symbols propose more moves, of which more lose short rows. */
  private static final int LONGEST_SIDE = 16;

  private final Text text;
  private final int side;
  private final long leavingFactor;
  private final Tokens tokens;

  /** The tokens of each hash, as linked lists of one more than each number. */
  private final Long2IntOpenHashMap firstByHash;

  private final int[] nextAlike;

  /** On each side, as many symbols must agree as the shortest rows have. */
  Contexts(Rows rows, Tokens tokens) {
    this.tokens = tokens;
    text = rows.index().problem().text();
    side = Math.min(LONGEST_SIDE, rows.lengthOfShortest());
    long factor = 1;
    for (int i = 0; i < 2 * side; i++) {
      factor *= BASE;
    }
    leavingFactor = factor;
    firstByHash = new Long2IntOpenHashMap(tokens.count());
    nextAlike = new int[tokens.count()];
    for (int number = 0; number < nextAlike.length; number++) {
      int at = tokens.originOf(number);
      if (at >= side && at + side < text.length()) {
        nextAlike[number] = firstByHash.put(hashOf(at - side, at + side + 1), number + 1);
      }
    }
  }

  private long hashOf(int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = hash * BASE + text.symbolAt(i);
    }
    return hash;
  }

  /** Reports each place of a half-open range with each token that is alike. */
  void forEachMatch(int from, int to, ObjIntConsumer<Token> matches) {
    int first = Math.max(from, side);
    int end = Math.min(to, text.length() - side);
    long hash = first < end ? hashOf(first - side, first + side) : 0;
    for (int place = first; place < end; place++) {
      hash = hash * BASE + text.symbolAt(place + side);
      int alike = firstByHash.get(hash);
      for (int i = 0; alike > 0 && i < MOST_ALIKE; i++, alike = nextAlike[alike - 1]) {
        matches.accept(tokens.get(alike - 1), place);
      }
      hash -= leavingFactor * text.symbolAt(place - side);
    }
  }
}
