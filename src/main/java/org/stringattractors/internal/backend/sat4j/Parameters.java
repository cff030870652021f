package org.stringattractors.internal.backend.sat4j;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.RestartStrategy;
import org.sat4j.minisat.core.SearchParams;
import org.sat4j.minisat.restarts.ArminRestarts;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.minisat.restarts.LubyRestarts;
import org.sat4j.minisat.restarts.MiniSATRestarts;
import org.sat4j.minisat.restarts.NoRestarts;
import org.stringattractors.problem.InputException;

/** The parameters of SAT4J that a user can set, under the names that SAT4J gives them. */
final class Parameters {
  private static final List<Supplier<RestartStrategy>> RESTARTS =
      List.of(
          Glucose21Restarts::new,
          LubyRestarts::new,
          MiniSATRestarts::new,
          ArminRestarts::new,
          NoRestarts::new);

  private Parameters() {}

  /**
   * Returns a new solver with these settings.
   *
   * @throws InputException if it does not take one
   */
  static ICDCL<DataStructureFactory> newSolver(Map<String, String> settings) {
    ICDCL<DataStructureFactory> solver = SolverFactory.newGlucose21();
    settings.forEach(
        (key, value) -> {
          switch (key) {
            case "restarts" -> solver.setRestartStrategy(restarts(value));
            case "varDecay" -> solver.setSearchParams(withDecay(value));
            default -> throw new InputException("its parameters are restarts and varDecay");
          }
        });
    return solver;
  }

  private static RestartStrategy restarts(String name) {
    List<String> names =
        RESTARTS.stream().map(maker -> maker.get().getClass().getSimpleName()).toList();
    if (!names.contains(name)) {
      throw new InputException("choose one of " + String.join(", ", names));
    }
    return RESTARTS.get(names.indexOf(name)).get();
  }

  private static SearchParams withDecay(String value) {
    double decay = value.matches("[01]|[01]?\\.\\d+") ? Double.parseDouble(value) : 0;
    if (decay < 0.5 || decay > 1) {
      throw new InputException("it must be a number from 0.5 to 1");
    }
    SearchParams parameters = new SearchParams();
    parameters.setVarDecay(decay);
    return parameters;
  }
}
