package org.stringattractors.problem;

/** How the symbols of a stored text are written out again. */
public enum TextForm {
  /** Each symbol is a byte. */
  BYTES,
  /** Each symbol is a Unicode code point, written in UTF-8. */
  TEXT,
  /** Each symbol is a base, written in ASCII with no header. */
  FASTA,
  /** Each symbol is written as a decimal number. */
  INTS
}
