package org.stringattractors.internal.backend.ortools;

/** The engines that a worker can run. */
enum NativeEngine {
  HIGHS("highs", "HiGHS, an ILP solver", true),
  SCIP("scip", "SCIP, an ILP solver", false),
  CBC("cbc", "COIN-OR CBC, an ILP solver", false),
  CP_SAT("cp-sat", "CP-SAT, clause learning with linear relaxations", true);

  final String backendName;
  final String description;

  /** Whether it reports each better cover and bound at once, so that killing it loses nothing. */
  final boolean reportsAsItGoes;

  NativeEngine(String backendName, String description, boolean reportsAsItGoes) {
    this.backendName = backendName;
    this.description = description;
    this.reportsAsItGoes = reportsAsItGoes;
  }
}
