package org.stringattractors.internal.format.model;

import java.io.IOException;
import java.util.Arrays;
import org.stringattractors.internal.io.AsciiOutput;

/**
 * Writes MPS that is valid in both the fixed and the free form, as long as names fit the fixed one.
 * The format goes column by column, so the rows are read once for each block of columns that fits a
 * buffer.
 */
record MpsWriter(CoverModel model, AsciiOutput out, int entriesPerPass) {
  static final int ENTRIES_PER_PASS = 1 << 25;

  /** A fixed-form name has 8 characters, and the first is a letter. */
  private static final int NAME_DIGITS = 7;

  private static final int LARGEST_FIXED_NUMBER = 9_999_999;

  void write() throws IOException {
    int variables = ModelWriter.variableCount(model.columnCount());
    boolean isFixed = Math.max(variables, model.rowCount()) <= LARGEST_FIXED_NUMBER;
    out.addComments("*", model.comments());
    out.add("NAME          cover").add(isFixed ? "" : " FREE").add("\nROWS\n N  size\n");
    for (int row = 0; row < model.rowCount(); row++) {
      out.add(" G  r").add(row + 1).add("\n");
    }
    out.add(model.atMost().isPresent() ? " L  most\n" : "");
    out.add("COLUMNS\n    MARKER    'MARKER'                 'INTORG'\n");
    writeColumns(variables);
    out.add("    MARKER    'MARKER'                 'INTEND'\nRHS\n");
    for (int row = 0; row < model.rowCount(); row++) {
      out.add("    rhs       r").addPadded(row + 1, NAME_DIGITS).add("  1\n");
    }
    if (model.atMost().isPresent()) {
      out.add("    rhs       most      ").add(model.atMost().getAsInt()).add("\n");
    }
    out.add("BOUNDS\n");
    for (int variable = 1; variable <= variables; variable++) {
      out.add(" UP bound     x").addPadded(variable, NAME_DIGITS).add("  1\n");
    }
    out.add("ENDATA\n");
  }

  private void writeColumns(int variables) throws IOException {
    int[] sizes = new int[variables];
    for (int row = 0; row < model.rowCount(); row++) {
      for (int column : model.rows().apply(row)) {
        sizes[column]++;
      }
    }
    for (int from = 0; from < variables; ) {
      int to = from + 1;
      for (long entries = sizes[from]; to < variables && entries + sizes[to] <= entriesPerPass; ) {
        entries += sizes[to++];
      }
      writeBlock(from, Arrays.copyOfRange(sizes, from, to));
      from = to;
    }
  }

  /** Writes the columns from one on, given their sizes. */
  private void writeBlock(int from, int[] sizes) throws IOException {
    int[] next = new int[sizes.length + 1];
    for (int i = 0; i < sizes.length; i++) {
      next[i + 1] = next[i] + sizes[i];
    }
    int[] rows = new int[next[sizes.length]];
    for (int row = 0; row < model.rowCount(); row++) {
      for (int column : model.rows().apply(row)) {
        if (column >= from && column < from + sizes.length) {
          rows[next[column - from]++] = row;
        }
      }
    }
    for (int i = 0; i < sizes.length; i++) {
      startEntry(from + i).add("size      1\n");
      for (int entry = next[i] - sizes[i]; entry < next[i]; entry++) {
        startEntry(from + i).add("r").addPadded(rows[entry] + 1, NAME_DIGITS).add("  1\n");
      }
      if (model.atMost().isPresent()) {
        startEntry(from + i).add("most      1\n");
      }
    }
  }

  private AsciiOutput startEntry(int column) throws IOException {
    return out.add("    x").addPadded(column + 1, NAME_DIGITS).add("  ");
  }
}
