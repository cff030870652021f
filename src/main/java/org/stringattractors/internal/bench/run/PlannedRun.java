package org.stringattractors.internal.bench.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stringattractors.internal.format.CommandWords;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;

/** A run that is still to be made. Repeats count from 1. */
public record PlannedRun(
    BenchInstance instance,
    Configuration configuration,
    ModelKind model,
    int repeat,
    RunLimits limits) {
  private static final long MAX_JOBS = 1_000_000;

  /** Returns all combinations, in an order such that a campaign cut short still compares fairly. */
  public static List<PlannedRun> plan(
      List<BenchInstance> instances,
      List<Configuration> configurations,
      List<ModelKind> models,
      int repeats,
      RunLimits limits) {
    if ((double) instances.size() * configurations.size() * models.size() * repeats > MAX_JOBS) {
      throw new InputException("a campaign can have at most " + MAX_JOBS + " runs");
    }
    Map<List<Object>, PlannedRun> jobs = new LinkedHashMap<>();
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (BenchInstance instance : instances) {
        for (Configuration configuration : configurations) {
          for (ModelKind model : configuration.model().map(List::of).orElse(models)) {
            PlannedRun job = new PlannedRun(instance, configuration, model, repeat, limits);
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

  private boolean isLabelled() {
    return !configuration.label().isEmpty();
  }

  private List<String> settings() {
    return new TreeMap<>(isLabelled() ? configuration.settings() : limits.backendSettings())
        .entrySet().stream().map(Object::toString).toList();
  }

  private String timeLimit() {
    return BigDecimal.valueOf(limits.seconds()).stripTrailingZeros().toPlainString();
  }

  /** Returns the command line, but for the instance. */
  List<String> command() {
    List<String> arguments =
        new ArrayList<>(List.of(instance.isCover() ? "cover" : "solve", "--json", "--quiet"));
    arguments.addAll(configuration.backendArguments());
    arguments.add("--model=" + EnumLabels.of(model));
    arguments.add("--time-limit=" + timeLimit());
    arguments.add("--threads=" + limits.threads());
    arguments.add("--seed=" + seed());
    return arguments;
  }

  /** Returns the part of the record that is known beforehand. */
  public RunRecord blankRun() {
    RunRecord run =
        new RunRecord()
            .set(RunField.INSTANCE, instance.file())
            .set(RunField.OPTIONS, instance.problem())
            .set(RunField.CHECKSUM, instance.checksum())
            .set(RunField.BACKEND, configuration.backend())
            .set(RunField.LABEL, configuration.label())
            .set(RunField.CONFIG, isLabelled() ? configuration.options() : "")
            .set(RunField.COMMAND, "attractor " + CommandWords.join(command()))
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
