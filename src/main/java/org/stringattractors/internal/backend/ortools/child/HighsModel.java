package org.stringattractors.internal.backend.ortools.child;

import com.sun.jna.Pointer;
import java.util.Arrays;
import org.stringattractors.internal.backend.ortools.protocol.Request;
import org.stringattractors.spi.BackendException;

/** A request's rows and columns inside HiGHS, which is quiet and on one thread. */
final class HighsModel implements AutoCloseable {
  final Pointer handle;
  private final HighsLibrary library;

  HighsModel(HighsLibrary library) {
    this.library = library;
    handle = library.create();
    set("output_flag", "false");
    set("threads", "1");
  }

  void set(String option, String value) {
    check(library.setStringOptionValue(handle, option, value), "set " + option);
  }

  /** Passes the linear program in which each row has a demand, and each column an upper bound. */
  void pass(Request request, double[] demands, double mostOfAColumn) {
    int[][] rows = request.rows();
    int[] starts = new int[rows.length + 1];
    for (int row = 0; row < rows.length; row++) {
      starts[row + 1] = starts[row] + rows[row].length;
    }
    int[] indices = new int[starts[rows.length]];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, indices, starts[row], rows[row].length);
    }
    int columns = request.columnCount();
    int status =
        library.passLp(
            handle,
            columns,
            rows.length,
            indices.length,
            HighsLibrary.MATRIX_BY_ROWS,
            HighsLibrary.MINIMIZE,
            /* offset= */ 0,
            /* costs= */ filled(columns, 1),
            /* columnLower= */ filled(columns, 0),
            /* columnUpper= */ filled(columns, mostOfAColumn),
            /* rowLower= */ demands,
            /* rowUpper= */ filled(rows.length, Double.POSITIVE_INFINITY),
            starts,
            indices,
            /* values= */ filled(indices.length, 1));
    check(status, "take the model");
  }

  static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  static void check(int status, String action) {
    if (status == HighsLibrary.STATUS_ERROR) {
      throw new BackendException("HiGHS could not " + action);
    }
  }

  @Override
  public void close() {
    library.destroy(handle);
  }
}
