package org.stringattractors.internal.backend.ortools.child;

import static org.stringattractors.internal.backend.ortools.child.HighsModel.check;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import org.stringattractors.internal.backend.ortools.protocol.Request;
import org.stringattractors.problem.InputException;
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
    // HiGHS fixes its number of threads at the first run, until it is reset.
    boolean mayUseThreads = request.threads() > 1 || call.isTuned();
    if (mayUseThreads) {
      library.resetGlobalScheduler(1);
    }
    try (HighsModel model = new HighsModel(library)) {
      Pointer highs = model.handle;
      configure(library, model, request);
      model.pass(request, HighsModel.filled(request.rows().length, 1), 1);
      int[] integrality = new int[request.columnCount()];
      Arrays.fill(integrality, HighsLibrary.INTEGER);
      check(
          library.changeColsIntegralityByRange(highs, 0, integrality.length - 1, integrality),
          "take the model");
      check(library.setSolution(highs, call.startValues(), null, null, null), "take a start");
      check(library.setCallback(highs, listener, null), "take a callback");
      check(library.startCallback(highs, HighsLibrary.CALLBACK_IMPROVING_SOLUTION), "call back");
      check(library.startCallback(highs, HighsLibrary.CALLBACK_MIP_INTERRUPT), "call back");
      check(library.run(highs), "solve the model");
      int status = library.getModelStatus(highs);
      if (status != HighsLibrary.MODEL_STATUS_OPTIMAL && !call.isTuned()) {
        throw new BackendException("HiGHS ended with model status " + status);
      }
      if (status == HighsLibrary.MODEL_STATUS_OPTIMAL) {
        reportEnd(library, highs, call);
      }
    } finally {
      if (mayUseThreads) {
        library.resetGlobalScheduler(1);
      }
      Reference.reachabilityFence(listener);
    }
  }

  private static void reportEnd(HighsLibrary library, Pointer highs, Call call) {
    double[] values = new double[call.request().columnCount()];
    check(library.getSolution(highs, values, null, null, null), "give its solution");
    double[] bound = {call.offerCover(column -> values[column])};
    // HiGHS also says optimal on reaching a gap that the user has set.
    if (call.isTuned()) {
      check(library.getDoubleInfoValue(highs, "mip_dual_bound", bound), "give its bound");
    }
    call.offerBound(bound[0]);
  }

  private static void configure(HighsLibrary library, HighsModel model, Request request) {
    model.set("threads", Integer.toString(request.threads()));
    // The default gap of 0.01% would pass a cover of 10,001 as optimal where 10,000 suffice.
    model.set("mip_rel_gap", "0");
    model.set("random_seed", Integer.toString(request.seed()));
    // Finding some cover is trivial, and this heuristic costs more than a small component does.
    model.set("mip_heuristic_run_feasibility_jump", "false");
    request.settings().forEach((key, value) -> set(library, model.handle, key, value));
  }

  private static void set(HighsLibrary library, Pointer highs, String key, String value) {
    if (library.getOptionType(highs, key, new int[1]) == HighsLibrary.STATUS_ERROR) {
      throw new InputException("HiGHS has no such option");
    }
    if (library.setStringOptionValue(highs, key, value) == HighsLibrary.STATUS_ERROR) {
      throw new InputException("HiGHS does not take this value");
    }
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
