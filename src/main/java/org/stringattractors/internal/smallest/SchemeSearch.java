package org.stringattractors.internal.smallest;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.stringattractors.internal.backend.sat4j.FewestTrue;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.smallest.SourceChoice.Outcome;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.MacroScheme;

/**
 * Finds a smallest macro scheme as the fewest cuts between phrases. One more cut never spoils a
 * scheme, so this is a hitting-set problem. The SAT solver sees no sources: variable g says that
 * gap g is cut, and cuts that allow no sources give it a new row.
 */
final class SchemeSearch implements FewestTrue.Client {
  private static final int MAX_LENGTH = 20_000;
  private static final int BRANCHES_PER_JOIN = 20;

  private final Repeats repeats;
  private final Standing<MacroScheme> standing;
  private final int length;
  private final FewestTrue solver;

  private SchemeSearch(Repeats repeats, Standing<MacroScheme> standing) {
    this.repeats = repeats;
    this.standing = standing;
    length = repeats.textLength();
    solver = new FewestTrue(length - 1);
  }

  /** Closes the gap between the bounds, unless the text is too long. */
  static void run(TextIndex index, Standing<MacroScheme> standing) {
    if (index.length() <= MAX_LENGTH) {
      SchemeSearch search = new SchemeSearch(new Repeats(index), standing);
      SchemeRows.ofSubstrings(search.repeats).forEach(search.solver::addRow);
      search.repeats.ofLength(1).forEach(search::requireLiteral);
      search.solver.minimise(search);
    }
  }

  /** As rows this would be one for each way to choose a side of every occurrence. */
  private void requireLiteral(int[] positions) {
    int[] literals = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      literals[i] = solver.newVariable();
      for (int gap = Math.max(1, positions[i]); gap <= positions[i] + 1 && gap < length; gap++) {
        solver.addClause(-literals[i], gap);
      }
    }
    solver.addClause(literals);
  }

  @Override
  public int bestCost() {
    return standing.size() - 1;
  }

  @Override
  public void proved(int cuts) {
    standing.raise(cuts + 1);
  }

  @Override
  public void consider(IntPredicate isCut) {
    BitSet joined = new BitSet();
    for (int gap = 1; gap < length; gap++) {
      joined.set(gap, !isCut.test(gap));
    }
    SourceChoice choice = new SourceChoice(repeats, joined);
    while (choice.decide(Long.MAX_VALUE) == Outcome.IMPOSSIBLE) {
      int[] row = SchemeRows.within(repeats, choice.blamedGaps());
      solver.addRow(row);
      joined.clear(row[row.length / 2]);
      choice = new SourceChoice(repeats, joined);
    }
    standing.offer(choice.scheme());
    joinNeighbours(joined);
  }

  private void joinNeighbours(BitSet joined) {
    for (int gap = joined.nextClearBit(1); gap < length; gap = joined.nextClearBit(gap + 1)) {
      int start = joined.previousClearBit(gap - 1);
      if (repeats.longestAt(start) >= joined.nextClearBit(gap + 1) - start) {
        Cancellation.check();
        joined.set(gap);
        SourceChoice choice = new SourceChoice(repeats, joined);
        if (choice.decide(BRANCHES_PER_JOIN) == Outcome.FOUND) {
          standing.offer(choice.scheme());
        } else {
          joined.clear(gap);
        }
      }
    }
  }
}
