package org.stringattractors.internal.backend.ortools.child;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stringattractors.spi.BackendException;

/** The part of HiGHS's C interface that is used. Method {@code run} is {@code Highs_run}. */
interface HighsLibrary extends Library {
  int STATUS_ERROR = -1;
  int MODEL_STATUS_OPTIMAL = 7;
  int MATRIX_BY_ROWS = 2;
  int MINIMIZE = 1;
  int INTEGER = 1;
  int AT_LOWER_BOUND = 0;
  int BASIC = 1;
  int CALLBACK_IMPROVING_SOLUTION = 4;
  int CALLBACK_MIP_INTERRUPT = 6;

  /** What HiGHS calls during a search. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
  }

  /** Binds the copy of HiGHS that lies among the native files of OR-Tools. */
  static HighsLibrary load(Path directory) throws IOException {

    return CLibraries.load(directory, "(lib)?highs\\..*", "Highs_", HighsLibrary.class)
        .orElseThrow(() -> new BackendException("there is no HiGHS in " + directory));
  }

  Pointer create();

  void destroy(Pointer highs);

  int setStringOptionValue(Pointer highs, String option, String value);

  int passLp(
      Pointer highs,
      int columnCount,
      int rowCount,
      int entryCount,
      int matrixFormat,
      int sense,
      double offset,
      double[] costs,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values);

  int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] integrality);

  int setBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

  int getBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

  int setSolution(
      Pointer highs,
      double[] columnValues,
      double @Nullable [] rowValues,
      double @Nullable [] columnDuals,
      double @Nullable [] rowDuals);

  int getDoubleInfoValue(Pointer highs, String name, double[] value);

  int getOptionType(Pointer highs, String option, int[] type);

  void resetGlobalScheduler(int waits);

  int setCallback(Pointer highs, Listener listener, @Nullable Pointer userData);

  int startCallback(Pointer highs, int type);

  Pointer getCallbackDataOutItem(Pointer dataOut, String item);

  int run(Pointer highs);

  int getModelStatus(Pointer highs);

  int getSolution(
      Pointer highs,
      double[] columnValues,
      double @Nullable [] columnDuals,
      double @Nullable [] rowValues,
      double @Nullable [] rowDuals);
}
