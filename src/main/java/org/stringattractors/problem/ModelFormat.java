package org.stringattractors.problem;

/** A file format that other solvers read. */
public enum ModelFormat {
  /** An integer program in CPLEX LP format. */
  LP,
  /** An integer program in MPS format. */
  MPS,
  /** MaxSAT in the WCNF format of 2022, where hard clauses start with {@code h}. */
  WCNF,
  /** MaxSAT in the older WCNF format, with a {@code p wcnf} line. */
  WCNF_OLD,
  /** A pseudo-Boolean problem. */
  OPB,
  /** A hitting-set instance, as in the PACE 2025 challenge. */
  HGR,
  /** A pseudo-Boolean problem with the header of 2024, which proof-logging solvers need. */
  OPB_2024
}
