package org.stringattractors.internal.backend.ortools.child;

import static org.stringattractors.internal.backend.ortools.child.HighsModel.check;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.backend.ortools.protocol.Request;
import org.stringattractors.internal.backend.ortools.protocol.Vertices;
import org.stringattractors.internal.support.IntSets;

/**
 * Solves a linear relaxation with the simplex code of HiGHS. The vertex travels as one number for
 * each column and then each row: twice its amount or weight, plus one if it is basic.
 */
final class HighsSimplex {
  private HighsSimplex() {}

  static void run(HighsLibrary library, Call call, Request.Relaxation relaxation) {
    int columns = call.request().columnCount();
    int rows = call.request().rows().length;
    try (HighsModel model = new HighsModel(library)) {
      model.set("solver", "simplex");
      // HiGHS chooses: primal after new columns, which spares it the dual method's costly start.
      model.set("simplex_strategy", "0");
      // The kernel has done what presolve would.
      model.set("presolve", "off");
      model.set("simplex_iteration_limit", Integer.toString(relaxation.mostSteps()));
      // A bound on the columns would take weight that belongs to the rows.
      model.pass(call.request(), relaxation.demands(), Double.POSITIVE_INFINITY);
      int[] columnStatus = statuses(relaxation.basis(), 0, columns);
      int[] rowStatus = statuses(relaxation.basis(), columns, rows);
      if (!relaxation.basis().isEmpty()) {
        check(library.setBasis(model.handle, columnStatus, rowStatus), "take a basis");
      }
      check(library.run(model.handle), "solve the relaxation");

      if (library.getModelStatus(model.handle) == HighsLibrary.MODEL_STATUS_OPTIMAL) {
        double[] amounts = new double[columns];
        double[] weights = new double[rows];
        check(library.getSolution(model.handle, amounts, null, null, weights), "give its vertex");
        check(library.getBasis(model.handle, columnStatus, rowStatus), "give its basis");
        call.reportVertex(
            IntSets.concat(
                Vertices.encode(amounts, i -> columnStatus[i] == HighsLibrary.BASIC),
                Vertices.encode(weights, i -> rowStatus[i] == HighsLibrary.BASIC)));
      }
    }
  }

  private static int[] statuses(BitSet basis, int first, int count) {
    int[] statuses = new int[count];
    Arrays.setAll(
        statuses, i -> basis.get(first + i) ? HighsLibrary.BASIC : HighsLibrary.AT_LOWER_BOUND);
    return statuses;
  }
}
