package org.stringattractors.internal.certificate.vipr;

/**
 * A constraint that has been written: some classes, each listed once, hold so many positions.
 *
 * @param index its number in the file
 */
record Fact(int index, int[] classes, long bound) {}
