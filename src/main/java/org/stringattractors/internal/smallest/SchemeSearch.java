package org.stringattractors.internal.smallest;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.stringattractors.internal.heuristic.LowerBound;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.smallest.SourceChoice.Outcome;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.MacroScheme;

/**
 * Finds a smallest macro scheme as the fewest cuts between phrases. One more cut never spoils a
 * scheme, so this is a hitting-set problem. The SAT solver sees no sources: variable g says that
 * gap g is cut, and cuts that allow no sources give it a new clause.
 */
final class SchemeSearch implements CutSolver.Client {
  private static final int MAX_LENGTH = 20_000;
  private static final int BRANCHES_PER_REPAIR = 100;
  private static final int WORK_PER_STEP = 100;

  private final Repeats repeats;
  private final Standing<MacroScheme> standing;
  private final int length;
  private final CutSolver solver;
  private final Traps traps;
  private final SchemeAnnealing annealing;

  private SchemeSearch(Repeats repeats, Standing<MacroScheme> standing) {
    this.repeats = repeats;
    this.standing = standing;
    length = repeats.textLength();
    solver = new CutSolver(length - 1);
    annealing = new SchemeAnnealing(repeats);
    traps = new Traps(repeats, solver);
  }

  /** Closes the gap between the bounds. A text that is too long only gets a bound on γ. */
  static void run(TextIndex index, Standing<MacroScheme> standing, Workers workers) {
    if (index.length() > MAX_LENGTH) {
      standing.raise(LowerBound.of(new EssentialRows(Rows.minimal(index, workers), workers)));
      return;
    }
    SchemeSearch search = new SchemeSearch(new Repeats(index), standing);
    SchemeRows.ofSubstrings(search.repeats).forEach(search.solver::addRow);
    // All occurrences of a symbol are a trap, which only a literal opens.
    search.repeats.ofLength(1).forEach(search.traps::forbid);
    search.solver.minimise(search);
  }

  @Override
  public boolean isOpen() {
    return standing.isOpen();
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
    // Only cuts that would end the search have to be decided. Others are just worth a try.
    boolean wouldEnd = length - joined.cardinality() <= standing.lowerBound();
    if (!openTraps(joined)) {
      repair(joined, wouldEnd ? Long.MAX_VALUE : BRANCHES_PER_REPAIR);
    }
  }

  @Override
  public void improve(long steps) {
    standing.offer(annealing.run(standing.best(), WORK_PER_STEP * steps));
  }

  /** Forbids traps and cuts them open until none is left. Returns whether there was any. */
  private boolean openTraps(BitSet joined) {
    for (boolean hadAny = false; ; hadAny = true) {
      List<int[]> found = new SourceChoice(repeats, joined).traps();
      if (found.isEmpty()) {
        return hadAny;
      }
      found.forEach(trap -> traps.forbidAndOpen(trap, joined));
    }
  }

  /** Adds cuts until there are sources, and offers that scheme. */
  private void repair(BitSet joined, long firstBranches) {
    SourceChoice choice = new SourceChoice(repeats, joined);
    Outcome outcome = choice.decide(firstBranches);
    while (outcome != Outcome.FOUND) {
      if (outcome == Outcome.IMPOSSIBLE) {
        traps.forbid(choice.refutation());
      }
      joined.clear(choice.troubledGap());
      choice = new SourceChoice(repeats, joined);
      outcome = choice.decide(BRANCHES_PER_REPAIR);
    }
    standing.offer(choice.scheme());
  }
}
