package org.stringattractors.internal.backend.ortools;

/** The engines that a worker can run. */
enum NativeEngine {
  HIGHS("highs", "HiGHS, an ILP solver", true, "objective_bound|solve_relaxation"),
  SCIP("scip", "SCIP, an ILP solver", false, "misc/catchctrlc"),
  // CBC takes any case, and abbreviations.
  CBC("cbc", "COIN-OR CBC, an ILP solver", false, "(?i)(cuto|inc|sec|direction|import).*"),
  CP_SAT(
      "cp-sat",
      "CP-SAT, clause learning with linear relaxations",
      true,
      "fix_variables_to_their_hinted_value|catch_sigint_signal");

  final String backendName;
  final String description;

  /** Whether it reports each better cover and bound at once, so that killing it loses nothing. */
  final boolean reportsAsItGoes;

  /** Matches the parameters that would make its bound untrue, or take the stopping from us. */
  final String reservedKeys;

  NativeEngine(
      String backendName, String description, boolean reportsAsItGoes, String reservedKeys) {
    this.backendName = backendName;
    this.description = description;
    this.reportsAsItGoes = reportsAsItGoes;
    this.reservedKeys = reservedKeys;
  }
}
