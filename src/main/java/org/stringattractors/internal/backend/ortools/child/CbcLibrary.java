package org.stringattractors.internal.backend.ortools.child;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of CBC's C interface that is used. Method {@code solve} is {@code Cbc_solve}. */
interface CbcLibrary extends Library {
  /** Binds CBC, unless OR-Tools has it built in, as on Windows. */
  static Optional<CbcLibrary> load(Path directory) throws IOException {
    return CLibraries.load(directory, "libCbcSolver\\..*", "Cbc_", CbcLibrary.class);
  }

  Pointer newModel();

  /** It also flushes what CBC has printed. */
  void deleteModel(Pointer model);

  void loadProblem(
      Pointer model,
      int columnCount,
      int rowCount,
      int[] starts,
      int[] rows,
      double[] values,
      double[] columnLower,
      double[] columnUpper,
      double[] costs,
      double[] rowLower,
      double @Nullable [] rowUpper);

  void setInteger(Pointer model, int column);

  void setParameter(Pointer model, String name, String value);

  void setMIPStartI(Pointer model, int count, int[] columns, double[] values);

  int solve(Pointer model);

  int isProvenOptimal(Pointer model);

  /** Returns 2 if the search ended on reaching a gap. */
  int secondaryStatus(Pointer model);

  @Nullable Pointer bestSolution(Pointer model);

  double getBestPossibleObjValue(Pointer model);
}
