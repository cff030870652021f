package org.stringattractors.internal.backend.ortools;

import static org.stringattractors.internal.backend.ortools.HighsModel.check;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.cover.bound.Simplex;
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
            IntSets.concat(encode(amounts, columnStatus), encode(weights, rowStatus)));
      }
    }
  }

  private static int[] statuses(BitSet basis, int first, int count) {
    int[] statuses = new int[count];
    Arrays.setAll(
        statuses, i -> basis.get(first + i) ? HighsLibrary.BASIC : HighsLibrary.AT_LOWER_BOUND);
    return statuses;
  }

  private static int[] encode(double[] values, int[] statuses) {
    int[] encoded = new int[values.length];
    for (int i = 0; i < encoded.length; i++) {
      // Cuts can lift an amount above 1.
      int scaled = (int) Math.round(Math.max(0, Math.min(1000, values[i])) * Simplex.ONE);
      encoded[i] = 2 * scaled + (statuses[i] == HighsLibrary.BASIC ? 1 : 0);
    }
    return encoded;
  }

  static Simplex.Vertex decode(int[] encoded, int columnCount) {
    BitSet basis = new BitSet();
    int[] values = new int[encoded.length];
    for (int i = 0; i < encoded.length; i++) {
      values[i] = encoded[i] / 2;
      basis.set(i, encoded[i] % 2 == 1);
    }
    return new Simplex.Vertex(
        Arrays.copyOf(values, columnCount),
        Arrays.copyOfRange(values, columnCount, values.length),
        basis);
  }
}
