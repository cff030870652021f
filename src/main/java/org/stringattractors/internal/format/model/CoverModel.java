package org.stringattractors.internal.format.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * A set-cover instance to be written.
 *
 * @param rows gives the columns of a row, ascending and at least one; it may be asked repeatedly
 * @param atMost how many columns a cover may have, if that is limited
 * @param comments the lines that open the file, in ASCII and at most 78 characters each
 */
public record CoverModel(
    int rowCount,
    int columnCount,
    IntFunction<int[]> rows,
    OptionalInt atMost,
    List<String> comments) {
  /** The most entries, or pairs of a row and one of its columns, that a model has by default. */
  public static final long USUAL_MAX_ENTRIES = 250_000_000;
}
