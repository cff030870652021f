package org.stringattractors.problem;

/** Which rows and columns a {@link Model} has. */
public enum ModelKind {
  /** The edges of the k-truncated suffix tree, against one position of each k-equivalence class. */
  EDGES,
  /** The same columns, with only the minimal substrings as rows. */
  MINIMAL,
  /** What is left once positions are forced and dominated rows and columns are dropped. */
  KERNEL
}
