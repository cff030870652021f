package org.stringattractors.internal.exact.answer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stringattractors.problem.PhaseReport;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Substring;

/** The library's {@link Solution}. The caller has verified the positions and gives them up. */
public record SearchResult(
    Status status,
    int[] sortedPositions,
    int lowerBound,
    Optional<String> reason,
    Optional<Substring> witness,
    List<String> notices,
    Map<String, Long> statistics,
    List<PhaseReport> phases,
    Optional<StopReason> stopReason)
    implements Solution {

  /** Returns the answer for an attractor: optimal exactly when the bound meets its size. */
  public static SearchResult of(int[] sortedPositions, int lowerBound) {
    if (lowerBound > sortedPositions.length) {
      throw new IllegalStateException(
          "lower bound " + lowerBound + " exceeds an attractor of " + sortedPositions.length);
    }
    Status status = lowerBound == sortedPositions.length ? Status.OPTIMAL : Status.FEASIBLE;
    return bare(status, sortedPositions, lowerBound, Optional.empty(), Optional.empty());
  }

  public static SearchResult infeasible(
      int lowerBound, String reason, Optional<Substring> witness) {
    return bare(Status.INFEASIBLE, new int[0], lowerBound, Optional.of(reason), witness);
  }

  public static SearchResult unknown(int lowerBound) {
    return bare(Status.UNKNOWN, new int[0], lowerBound, Optional.empty(), Optional.empty());
  }

  private static SearchResult bare(
      Status status,
      int[] positions,
      int lowerBound,
      Optional<String> reason,
      Optional<Substring> witness) {
    return new SearchResult(
        status,
        positions,
        lowerBound,
        reason,
        witness,
        List.of(),
        Map.of(),
        List.of(),
        Optional.empty());
  }

  /** Returns this answer with remarks and figures about its run. */
  public SearchResult withReport(
      List<String> notices, Map<String, Long> statistics, List<PhaseReport> phases) {
    return new SearchResult(
        status,
        sortedPositions,
        lowerBound,
        reason,
        witness,
        List.copyOf(notices),
        Collections.unmodifiableMap(new TreeMap<>(statistics)),
        List.copyOf(phases),
        stopReason);
  }

  /** Returns this answer with the reason why its search ended, unless it is proved anyway. */
  public SearchResult stoppedBy(Optional<StopReason> why) {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE
        ? this
        : new SearchResult(
            status, sortedPositions, lowerBound, reason, witness, notices, statistics, phases, why);
  }

  @Override
  public int[] positions() {
    return sortedPositions.clone();
  }

  @Override
  public int size() {
    return sortedPositions.length;
  }

  @Override
  public String toString() {
    return status + ": size " + size() + ", lower bound " + lowerBound;
  }
}
