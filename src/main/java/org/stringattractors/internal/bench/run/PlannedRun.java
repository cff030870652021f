package org.stringattractors.internal.bench.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;

/** A run that is still to be made. Repeats count from 1. */
public record PlannedRun(
    BenchInstance instance, String backend, ModelKind model, int repeat, RunLimits limits) {
  private static final long MAX_JOBS = 1_000_000;

  /** Returns all combinations, in an order such that a campaign cut short still compares fairly. */
  public static List<PlannedRun> plan(
      List<BenchInstance> instances,
      List<String> backends,
      List<ModelKind> models,
      int repeats,
      RunLimits limits) {
    if ((double) instances.size() * backends.size() * models.size() * repeats > MAX_JOBS) {
      throw new InputException("a campaign can have at most " + MAX_JOBS + " runs");
    }
    Map<List<Object>, PlannedRun> jobs = new LinkedHashMap<>();
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (BenchInstance instance : instances) {
        for (String backend : backends) {
          for (ModelKind model : models) {
            PlannedRun job = new PlannedRun(instance, backend, model, repeat, limits);
            jobs.putIfAbsent(job.blankRun().key(), job);
          }
        }
      }
    }
    return List.copyOf(jobs.values());
  }

  private long seed() {
    return limits.seed() + repeat - 1;
  }

  private List<String> settings() {
    return new TreeMap<>(limits.backendSettings())
        .entrySet().stream().map(Object::toString).toList();
  }

  private String timeLimit() {
    return BigDecimal.valueOf(limits.seconds()).stripTrailingZeros().toPlainString();
  }

  List<String> solveArguments(SolverUnderTest program) {
    List<String> arguments = new ArrayList<>(List.of("solve", "--json", "--quiet"));
    arguments.add("--backend=" + backend);
    limits.backendSettings().entrySet().stream()
        .filter(setting -> program.takes(backend, setting.getKey(), setting.getValue()))
        .forEach(setting -> arguments.add("--backend-setting=" + setting));
    arguments.add("--model=" + EnumLabels.of(model));
    arguments.add("--time-limit=" + timeLimit());
    arguments.add("--threads=" + limits.threads());
    arguments.add("--seed=" + seed());
    arguments.addAll(instance.arguments());
    return arguments;
  }

  /** Returns the part of the record that is known beforehand. */
  public RunRecord blankRun() {
    RunRecord run =
        new RunRecord()
            .set(RunField.INSTANCE, instance.file())
            .set(RunField.OPTIONS, String.join(" ", instance.options()).replaceAll("(^| )-+", "$1"))
            .set(RunField.CHECKSUM, instance.checksum())
            .set(RunField.BACKEND, backend)
            .set(RunField.MODEL, EnumLabels.of(model))
            .set(RunField.REPEAT, repeat)
            .set(RunField.TIME_LIMIT, timeLimit())
            .set(RunField.MEMORY_LIMIT, limits.megabytes())
            .set(RunField.THREADS, limits.threads())
            .set(RunField.SEED, seed())
            .set(RunField.BACKEND_SETTINGS, String.join("; ", settings()));
    instance.optimum().ifPresent(optimum -> run.set(RunField.KNOWN_OPTIMUM, optimum));
    return run;
  }
}
