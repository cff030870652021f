package org.stringattractors.problem;

/** Why a search ended before it had a proof. Later releases may add reasons. */
public enum StopReason {
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The size came within the gap that was asked for. */
  GAP,
  /** The search was cancelled, or its thread interrupted. */
  CANCELLED,
  /** The heap ran out after an attractor had been found. */
  OUT_OF_MEMORY
}
