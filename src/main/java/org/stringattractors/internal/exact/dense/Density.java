package org.stringattractors.internal.exact.dense;

import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.exact.rounds.Repaired;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/** Tells a dense model from one that the rules and the groups are likely to finish. */
public final class Density {

  private Density() {}

  /** Returns whether the first round shows it already, which spares making a huge kernel. */
  public static boolean showsAtOnce(RowCovers covers, Repaired first, Workers workers) {
    return covers.positionCount() >= Tuning.DENSE_COLUMNS
        && first.missed().length
            > (long) Tuning.DENSE_MISSED_PER_POSITION * first.positions().size()
        && covers.candidates(first.missed(), workers).size()
            > Tuning.DENSE_CANDIDATE_SHARE * covers.positionCount()
        && Tuning.EARLY_DENSITY.isOn();
  }

  /** Takes components that have not been worked on yet. */
  public static boolean showsIn(KernelSolution solution) {
    return solution.searches().stream()
        .anyMatch(
            search ->
                search.matrix().entryCount() >= Tuning.DENSE_ENTRIES
                    && search.state().lowerBound()
                        < Tuning.FAR_FROM_INTEGRAL * search.state().cover().length);
  }
}
