package org.stringattractors.internal.smallest;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.MacroScheme;

/**
 * Makes a macro scheme smaller by simulated annealing. A move writes a new phrase over whatever is
 * there, and is taken back if that closes a cycle.
 */
final class SchemeAnnealing {
  private static final int LITERAL = 0;

  private final Repeats repeats;
  private final int length;
  private final Cooling cooling = new Cooling();

  /** The starts of the phrases, and the end of the text. */
  private final BitSet cuts = new BitSet();

  /** How far each position's source is from it, or LITERAL. */
  private final int[] shifts;

  /** The latest walk that passed each position. Walks are numbered through all moves. */
  private final long[] walked;

  private long walks;
  private long work;

  SchemeAnnealing(Repeats repeats) {
    this.repeats = repeats;
    length = repeats.textLength();
    shifts = new int[length];
    walked = new long[length];
  }

  /** Returns where a run from some scheme ends. A unit of work is a move or a step of a walk. */
  MacroScheme run(MacroScheme start, long mostWork) {
    load(start);
    work = 0;
    for (int move = 0; work++ < mostWork; move++) {
      Cancellation.checkAt(move);
      tryMove((double) work / mostWork);
    }
    MacroScheme.Builder scheme = MacroScheme.builder(length);
    for (int from = 0; from < length; from = cuts.nextSetBit(from + 1)) {
      if (shifts[from] == LITERAL) {
        scheme.literal(from, repeats.symbolAt(from));
      } else {
        scheme.copy(from, from + shifts[from], cuts.nextSetBit(from + 1) - from);
      }
    }
    return scheme.build();
  }

  private void load(MacroScheme scheme) {
    cuts.clear();
    cuts.set(length);
    for (int i = 0; i < scheme.directiveCount(); i++) {
      MacroScheme.Directive phrase = scheme.directive(i);
      int shift = phrase instanceof MacroScheme.Copy copy ? copy.source() - copy.target() : LITERAL;
      cuts.set(phrase.target());
      Arrays.fill(shifts, phrase.target(), phrase.target() + phrase.length(), shift);
    }
  }

  private void tryMove(double share) {
    int start = cooling.below(length);
    start = cooling.below(2) == 0 ? start : cuts.previousSetBit(start);
    int furthest = start + Math.max(1, repeats.longestAt(start));
    int end =
        cooling.below(2) == 0
            ? cuts.previousSetBit(furthest)
            : furthest - cooling.below(furthest - start);
    if (end <= start) {
      return;
    }
    int growth = (cuts.get(start) ? 0 : 1) + (cuts.get(end) ? 0 : 1);
    for (int cut = cuts.nextSetBit(start + 1); cut < end; cut = cuts.nextSetBit(cut + 1)) {
      growth--;
    }
    if (cooling.accepts(growth, share)) {
      int shift = LITERAL;
      if (end - start > 1) {
        int[] sources = repeats.elsewhere(start, end - start);
        work += sources.length / 8;
        shift = sources[cooling.below(sources.length)] - start;
      }
      tryPhrase(start, end, shift);
    }
  }

  private void tryPhrase(int start, int end, int shift) {
    // What is left of a neighbour becomes a literal if it is one symbol.
    int from = start > 0 && cuts.get(start - 1) ? start - 1 : start;
    int to = cuts.get(end + 1) ? end + 1 : end;
    int[] before = Arrays.copyOfRange(shifts, from, to);
    Arrays.fill(shifts, from, to, LITERAL);
    Arrays.fill(shifts, start, end, shift);
    if (closesCycle(start, end)) {
      System.arraycopy(before, 0, shifts, from, before.length);
    } else {
      cuts.clear(start, end);
      cuts.set(start);
      cuts.set(end);
    }
  }

  /** A walk that meets an earlier one of the same move is as safe as that was. */
  private boolean closesCycle(int start, int end) {
    long earlierMoves = walks;
    for (int first = start; first < end; first++) {
      walks++;
      int position = first;
      for (; shifts[position] != LITERAL && walked[position] <= earlierMoves; work++) {
        walked[position] = walks;
        position += shifts[position];
      }
      if (walked[position] == walks) {
        return true;
      }
    }
    return false;
  }
}
