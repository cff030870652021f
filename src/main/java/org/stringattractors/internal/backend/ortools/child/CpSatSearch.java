package org.stringattractors.internal.backend.ortools.child;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendException;

/** Runs CP-SAT. It has no limit, reports as it goes, and is killed when time is up. */
final class CpSatSearch {
  private CpSatSearch() {}

  /** OR-Tools 9.15 crashes in its Java callback for bounds, so they are taken from the log. */
  private record BoundListener(Call call) implements Consumer<String> {
    /** As in "#Bound 0.12s best:67 next:[63,66] max_lp". */
    private static final Pattern PROGRESS = Pattern.compile("#.* next:\\[(\\d+),");

    @Override
    public void accept(String line) {
      Matcher progress = PROGRESS.matcher(line);
      if (progress.lookingAt()) {
        call.offerBound(Double.parseDouble(progress.group(1)));
      }
    }
  }

  static void run(Call call) {
    CpModel model = new CpModel();
    BoolVar[] chosen = new BoolVar[call.request().columnCount()];
    Arrays.setAll(chosen, column -> model.newBoolVar(""));
    for (int[] row : call.request().rows()) {
      model.addBoolOr(
          Arrays.stream(row).mapToObj(column -> chosen[column]).toArray(Literal[]::new));
    }
    model.minimize(LinearExpr.sum(chosen));
    model.getBuilder().getObjectiveBuilder().addDomain(0).addDomain(call.coverSize());
    double[] start = call.startValues();
    for (int column = 0; column < chosen.length; column++) {
      model.addHint(chosen[column], (long) start[column]);
    }

    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(call.request().threads())
        // Below level 2 the clauses stay out of the linear relaxation, and the bounds are useless.
        .setLinearizationLevel(2)
        // Of several workers, the first would otherwise have a level of its own.
        .addExtraSubsolvers("max_lp")
        .setRandomSeed(call.request().seed())
        .setLogSearchProgress(true)
        .setLogToStdout(false)
        .setCatchSigintSignal(false);
    call.request().settings().forEach((key, value) -> set(solver.getParameters(), key, value));
    solver.setLogCallback(new BoundListener(call));
    CpSolverSolutionCallback listener =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            call.offerCover(column -> value(chosen[column]));
          }
        };
    CpSolverStatus status = solver.solve(model, listener);
    if (status == CpSolverStatus.MODEL_INVALID && call.isTuned()) {
      throw new InputException("CP-SAT says: " + solver.getSolutionInfo());
    }
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      call.offerCover(column -> solver.value(chosen[column]));
      call.offerBound(solver.bestObjectiveBound());
    } else if (!call.isTuned()) {
      throw new BackendException("CP-SAT ended with status " + status);
    }
  }

  private static void set(SatParameters.Builder parameters, String key, String value) {
    if (SatParameters.getDescriptor().findFieldByName(key) == null) {
      throw new InputException("CP-SAT has no such parameter");
    }
    SatParameters.Builder parsed = SatParameters.newBuilder();
    try {
      TextFormat.merge(key + ": " + value, parsed);
    } catch (TextFormat.ParseException e) {
      throw new InputException("CP-SAT does not take this value", e);
    }
    if (parsed.getAllFields().size() > 1) {
      throw new InputException("give each parameter as a setting of its own");
    }
    parameters.mergeFrom(parsed.build());
  }
}
