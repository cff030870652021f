package org.stringattractors.internal.backend.ortools.child;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendException;

/** Runs an engine through {@link MPSolver}, which tells nothing until the search has ended. */
final class MipSearch implements AutoCloseable {

  private final Call call;
  private final MPSolver solver;
  private final MPSolverParameters parameters = new MPSolverParameters();

  private MipSearch(Call call, MPSolver.OptimizationProblemType type) {
    this.call = call;
    solver = new MPSolver("cover", type);
    solver.suppressOutput();
    // The default gap of 0.01% would pass a cover of 10,001 as optimal where 10,000 suffice.
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
  }

  static void runScip(Call call) {
    try (MipSearch search =
        new MipSearch(call, MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING)) {
      search.configureScip();
      call.interruptWith(search.solver::interruptSolve);
      search.run();
    }
  }

  private void configureScip() {
    StringBuilder settings =
        new StringBuilder(
            "misc/catchctrlc = FALSE\nrandomization/randomseedshift = "
                + call.request().seed() / 2);
    if (call.request().threads() > 1) {
      solver.setNumThreads(call.request().threads());
    }
    call.request()
        .settings()
        .forEach((key, value) -> settings.append('\n').append(key).append(" = ").append(value));
    if (!solver.setSolverSpecificParametersAsString(settings.toString())) {
      throw new InputException("SCIP has no such parameter, or does not take the value");
    }
  }

  /** For platforms with no {@link CbcLibrary}. This way CBC takes no parameter, seed or start. */
  static void runCbc(Call call) {
    if (call.isTuned()) {
      throw new InputException("on this platform OR-Tools passes no parameters to CBC");
    }
    try (MipSearch search =
        new MipSearch(call, MPSolver.OptimizationProblemType.CBC_MIXED_INTEGER_PROGRAMMING)) {
      search.run();
    }
  }

  private void run() {
    MPVariable[] chosen = buildModel();
    solver.setHint(chosen, call.startValues());
    call.engineLimit().ifPresent(time -> solver.setTimeLimit(time.toMillis()));
    Deadline nearLimit = call.nearEngineLimit();
    MPSolver.ResultStatus status = solver.solve(parameters);
    // CBC can take a relaxation that ran out of time for an infeasible one, and draw conclusions.
    boolean isSuspect = nearLimit.isPast();
    if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
      int size = call.offerCover(column -> chosen[column].solutionValue());
      double bound = solver.objective().bestBound();
      if (status == MPSolver.ResultStatus.OPTIMAL && !isSuspect) {
        // SCIP also says optimal on reaching a gap that the user has set.
        call.offerBound(call.isTuned() ? bound : size);
      } else {
        call.offerUnfinishedBound(bound);
      }
    } else if (!isSuspect && !call.isTuned()) {
      throw new BackendException("the engine ended with status " + status);
    }
  }

  private MPVariable[] buildModel() {
    MPVariable[] chosen = solver.makeBoolVarArray(call.request().columnCount());
    MPObjective objective = solver.objective();
    for (MPVariable variable : chosen) {
      objective.setCoefficient(variable, 1);
    }
    objective.setMinimization();
    for (int[] row : call.request().rows()) {
      MPConstraint constraint = solver.makeConstraint(1, MPSolver.infinity());
      for (int column : row) {
        constraint.setCoefficient(chosen[column], 1);
      }
    }
    return chosen;
  }

  @Override
  public void close() {
    call.interruptWith(null);
    parameters.delete();
    solver.delete();
  }
}
