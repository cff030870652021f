package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.problem.Text;

/**
 * Works out what a move loses, over all rows and with no table of them. A row can be lost only by
 * its witness, and it goes along if the text at the new place spells it too. The occurrences of a
 * row are searched only when neither that nor another known position settles it.
 */
final class Duties {
  /** Other tokens move into sole rows unseen, so those are searched again every so many looks. */
  private static final int LOOKS_PER_SEARCH = 4;

  /** Weighing a duty costs as much as looking at this many occurrences. */
  private static final int DUTY_COST = 4;

  private final Rows rows;
  private final TextIndex index;
  private final Text text;
  private final Board board;
  private final Tokens tokens;
  private final Patience patience;

  Duties(Rows rows, Board board, Tokens tokens, Patience patience) {
    this.tokens = tokens;
    this.rows = rows;
    this.board = board;
    this.patience = patience;
    index = rows.index();
    text = index.problem().text();
  }

  /** Gives a row to a position that meets it, if there is one. Returns whether there is. */
  boolean findWitness(int row) {
    int witness = board.otherIn(row, Board.NONE);
    if (witness != Board.NONE) {
      handTo(witness, row);
    }
    return witness != Board.NONE;
  }

  private void handTo(int position, int row) {
    Token heir = tokens.at(position);
    if (heir != null) {
      heir.add(row, Token.UNKNOWN, Token.UNKNOWN);
    }
  }

  /**
   * Finds out which duties are sole, of those that would not go along to a place. Returns false if
   * patience ran out first.
   */
  boolean update(Token token, int place) {
    boolean searchesSole = ++token.looks % LOOKS_PER_SEARCH == 0;
    patience.spend((long) DUTY_COST * token.dutyCount());
    for (int duty = 0; duty < token.dutyCount() && !patience.isOver(); duty++) {
      int other = token.other(duty);
      boolean isInDoubt = other == Token.SOLE ? searchesSole : !isAnother(other, token);
      if (isInDoubt && !goesAlong(token, duty, place)) {
        other = board.otherIn(token.row(duty), token.at);
        if (other == Board.NONE) {
          token.set(duty, board.ownOffset(), Token.SOLE);
        } else {
          token.set(duty, token.offset(duty), other);
        }
      }
    }
    return !patience.isOver();
  }

  private boolean isAnother(int position, Token token) {
    return position >= 0 && position != token.at && board.holds(position);
  }

  /** Returns the weight of the sole duties that a move leaves behind, or any from a limit up. */
  long loss(Token token, int place, IntToLongFunction weight, long limit) {
    long loss = 0;
    int duty = 0;
    for (int lost = 0; duty < token.dutyCount() && loss < limit; duty++) {
      if (token.other(duty) == Token.SOLE && !goesAlong(token, duty, place)) {
        loss += weight.applyAsLong(token.row(duty));
        // The next place will probably lose it too, and can then be dismissed sooner.
        token.swap(duty, lost++);
      }
    }
    patience.spend((long) DUTY_COST * duty);
    return loss;
  }

  private boolean goesAlong(Token token, int duty, int place) {
    int offset = token.offset(duty);
    int length = rows.length(token.row(duty));
    int from = token.at - offset;
    int to = place - offset;
    return offset != Token.UNKNOWN
        && Math.min(from, to) >= 0
        && Math.max(from, to) <= index.length() - length
        && text.commonPrefix(from, to, length) == length
        && index.reach(to) >= length;
  }

  /** Moves a token to a free place, and reports the rows that no position meets any more. */
  void move(Token token, int place, IntConsumer lost) {
    IntArrayList left = new IntArrayList();
    for (int duty = token.dutyCount() - 1; duty >= 0; duty--) {
      if (!goesAlong(token, duty, place)) {
        if (isAnother(token.other(duty), token)) {
          handTo(token.other(duty), token.row(duty));
        } else {
          left.add(token.row(duty));
        }
        token.remove(duty);
      }
    }
    board.move(token.at, place);
    tokens.move(token, place);
    for (int i = 0; i < left.size(); i++) {
      if (!findWitness(left.getInt(i))) {
        lost.accept(left.getInt(i));
      }
    }
  }
}
