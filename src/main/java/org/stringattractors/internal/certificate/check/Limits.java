package org.stringattractors.internal.certificate.check;

/**
 * How much a certificate may ask of the checker.
 *
 * @param parts the most parts or rows of one step, and the most joined rows of all folds
 * @param work the steps that any check may take, to which each symbol and each named row add
 */
record Limits(
    long bytes, int nesting, int parts, long work, long workPerSymbol, long workPerMention) {
  static final Limits STANDARD =
      new Limits(2_000_000_000, 2000, 200_000_000, 500_000_000, 400, 2000);
}
