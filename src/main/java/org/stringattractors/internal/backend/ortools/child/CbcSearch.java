package org.stringattractors.internal.backend.ortools.child;

import static org.stringattractors.internal.backend.ortools.child.HighsModel.filled;

import com.sun.jna.Pointer;
import java.util.Arrays;
import org.stringattractors.internal.backend.ortools.protocol.Request;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.spi.BackendException;

/**
 * Runs CBC through its own C interface, since OR-Tools' wrapper passes it no parameter, seed or
 * start. It is built without threads, and cannot be interrupted.
 */
final class CbcSearch {
  private static final int STOPPED_ON_GAP = 2;

  private CbcSearch() {}

  static void run(CbcLibrary cbc, Call call) {
    Pointer model = cbc.newModel();
    try {
      int columns = call.request().columnCount();
      load(cbc, model, call.request());
      cbc.setMIPStartI(model, columns, IntSets.range(columns), call.startValues());
      configure(cbc, model, call);
      Deadline nearLimit = call.nearEngineLimit();
      cbc.solve(model);
      // CBC can take a relaxation that ran out of time for an infeasible one, and draw conclusions.
      boolean isProved =
          !nearLimit.isPast()
              && cbc.isProvenOptimal(model) != 0
              && cbc.secondaryStatus(model) != STOPPED_ON_GAP;
      Pointer solution = cbc.bestSolution(model);
      if (solution != null) {
        double[] values = solution.getDoubleArray(0, columns);
        int size = call.offerCover(column -> values[column]);
        call.offerBound(isProved ? size : 0);
      } else if (!nearLimit.isPast() && !call.isTuned()) {
        throw new BackendException("CBC ended without a cover");
      }
      call.offerUnfinishedBound(cbc.getBestPossibleObjValue(model));
    } finally {
      cbc.deleteModel(model);
    }
  }

  private static void load(CbcLibrary cbc, Pointer model, Request request) {
    int columns = request.columnCount();
    int rows = request.rows().length;
    Adjacency byColumn = Matrix.ofRows(Arrays.asList(request.rows()), columns).columns;
    cbc.loadProblem(
        model,
        columns,
        rows,
        byColumn.start,
        byColumn.items,
        filled(byColumn.items.length, 1),
        /* columnLower= */ filled(columns, 0),
        /* columnUpper= */ filled(columns, 1),
        /* costs= */ filled(columns, 1),
        /* rowLower= */ filled(rows, 1),
        /* rowUpper= */ null);
    for (int column = 0; column < columns; column++) {
      cbc.setInteger(model, column);
    }
  }

  private static void configure(CbcLibrary cbc, Pointer model, Call call) {
    // Seed 0 would mean the time of day.
    cbc.setParameter(model, "randomCbcSeed", Integer.toString(call.request().seed() / 2 + 1));
    cbc.setParameter(model, "timeMode", "elapsed");
    call.engineLimit()
        .ifPresent(
            time -> cbc.setParameter(model, "seconds", Double.toString(time.toMillis() / 1e3)));
    call.request().settings().forEach((key, value) -> cbc.setParameter(model, key, value));
    // Silent, it would keep some complaints about settings to itself.
    if (!call.isTuned()) {
      cbc.setParameter(model, "logLevel", "0");
    }
  }
}
