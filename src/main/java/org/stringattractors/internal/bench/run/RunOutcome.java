package org.stringattractors.internal.bench.run;

import java.util.Optional;
import org.stringattractors.internal.format.EnumLabels;

/** How a run ended. The first four are the answers of the solver. */
public enum RunOutcome {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  UNKNOWN,
  /** Killed, well past its time limit. */
  TIMEOUT,
  /** Killed at its memory limit, or out of heap. */
  MEMORY,
  /** The solver gave up with a message. */
  ERROR,
  /** The process died with neither an answer nor a message. */
  CRASH,
  /** The answer did not pass the verifier. */
  INVALID;

  public boolean isAnswer() {
    return compareTo(UNKNOWN) <= 0;
  }

  static Optional<RunOutcome> of(String label) {
    return EnumLabels.find(RunOutcome.class, label);
  }
}
