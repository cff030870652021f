package org.stringattractors.internal.backend.ortools;

import static org.stringattractors.internal.backend.ortools.HighsModel.check;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import org.stringattractors.spi.BackendException;

/**
 * Runs HiGHS through its own C interface. OR-Tools' wrapper is no use for a search that is stopped:
 * it cannot interrupt HiGHS, drops the incumbent at a time limit, and gives the objective as the
 * bound. Here HiGHS has no limit, reports as it goes, and is killed when time is up.
 */
final class HighsSearch {
  private HighsSearch() {}

  static void run(HighsLibrary library, Call call) {
    Request request = call.request();
    HighsLibrary.Listener listener =
        (type, message, out, in, user) -> report(library, call, type, out);
    try (HighsModel model = new HighsModel(library)) {
      Pointer highs = model.handle;
      configure(model, request.seed());
      model.pass(request, HighsModel.filled(request.rows().length, 1), 1);
      int[] integrality = new int[request.columnCount()];
      Arrays.fill(integrality, HighsLibrary.INTEGER);
      check(
          library.changeColsIntegralityByRange(highs, 0, integrality.length - 1, integrality),
          "take the model");
      check(library.setCallback(highs, listener, null), "take a callback");
      check(library.startCallback(highs, HighsLibrary.CALLBACK_IMPROVING_SOLUTION), "call back");
      check(library.startCallback(highs, HighsLibrary.CALLBACK_MIP_INTERRUPT), "call back");
      check(library.run(highs), "solve the model");
      int status = library.getModelStatus(highs);
      if (status != HighsLibrary.MODEL_STATUS_OPTIMAL) {
        throw new BackendException("HiGHS ended with model status " + status);
      }
      double[] values = new double[request.columnCount()];
      check(library.getSolution(highs, values, null, null, null), "give its solution");
      call.offerBound(call.offerCover(column -> values[column]));
    } finally {
      Reference.reachabilityFence(listener);
    }
  }

  private static void configure(HighsModel model, int seed) {
    // The default gap of 0.01% would pass a cover of 10,001 as optimal where 10,000 suffice.
    model.set("mip_rel_gap", "0");
    model.set("random_seed", Integer.toString(seed));
    // Finding some cover is trivial, and this heuristic costs more than a small component does.
    model.set("mip_heuristic_run_feasibility_jump", "false");
  }

  private static void report(HighsLibrary library, Call call, int type, Pointer data) {
    if (type == HighsLibrary.CALLBACK_IMPROVING_SOLUTION) {
      double[] values =
          library
              .getCallbackDataOutItem(data, "mip_solution")
              .getDoubleArray(0, call.request().columnCount());
      call.offerCover(column -> values[column]);
    } else {
      call.offerBound(library.getCallbackDataOutItem(data, "mip_dual_bound").getDouble(0));
    }
  }
}
