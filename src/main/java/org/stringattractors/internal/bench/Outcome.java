package org.stringattractors.internal.bench;

import java.util.Optional;
import org.stringattractors.internal.format.Labels;

/** How a run ended. The first four are the answers of the solver. */
enum Outcome {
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

  boolean isAnswer() {
    return compareTo(UNKNOWN) <= 0;
  }

  String label() {
    return Labels.of(this);
  }

  static Optional<Outcome> of(String label) {
    return Labels.find(Outcome.class, label);
  }
}
