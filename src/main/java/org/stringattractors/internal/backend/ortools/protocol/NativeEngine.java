package org.stringattractors.internal.backend.ortools.protocol;

/** The engines that a worker can run. */
public enum NativeEngine {
  HIGHS(
      "highs",
      "HiGHS, an ILP solver",
      true,
      "objective_bound|solve_relaxation|user_.*_scale|.*_tolerance|infinite_.*|.*_matrix_value"),
  SCIP(
      "scip", "SCIP, an ILP solver", false, "misc/catchctrlc|numerics/.*|constraints/countsols/.*"),
  // CBC takes any case, and abbreviations. It would run its commands, which are listed last.
  CBC(
      "cbc",
      "COIN-OR CBC, an ILP solver",
      false,
      "(?i)(cuto|inc|sec|direction|maxIt|fakeB|fix|tighten|special"
          + "|(dual|primal|integer|pre|zero)T|objective|rhs|really"
          + "|import|restore|readSt|debug|barr|doH|either|(dual|primal|initial)S|quit|exit|stop|end).*"),
  CP_SAT(
      "cp-sat",
      "CP-SAT, clause learning with linear relaxations",
      true,
      "fix_variables_to_their_hinted_value|catch_sigint_signal|use_exact_lp_reason|use_probing_search");

  public final String backendName;
  public final String description;

  /** Whether it reports each better cover and bound at once, so that killing it loses nothing. */
  public final boolean reportsAsItGoes;

  /**
   * Matches the parameters that would take the stopping from us, or lose the bound or make it
   * untrue: cut-offs, scalings, tolerances and changes to the model.
   */
  public final String reservedKeys;

  NativeEngine(
      String backendName, String description, boolean reportsAsItGoes, String reservedKeys) {
    this.backendName = backendName;
    this.description = description;
    this.reportsAsItGoes = reportsAsItGoes;
    this.reservedKeys = reservedKeys;
  }
}
