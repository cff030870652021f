package org.stringattractors.internal.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stringattractors.problem.InputException;

/** A run that is still to be made. Repeats count from 1. */
public record Job(
    BenchInstance instance, String backend, ModelChoice model, int repeat, Limits limits) {
  private static final long MAX_JOBS = 1_000_000;

  /** Returns all combinations, in an order such that a campaign cut short still compares fairly. */
  public static List<Job> plan(
      List<BenchInstance> instances,
      List<String> backends,
      List<ModelChoice> models,
      int repeats,
      Limits limits) {
    if ((double) instances.size() * backends.size() * models.size() * repeats > MAX_JOBS) {
      throw new InputException("a campaign can have at most " + MAX_JOBS + " runs");
    }
    Map<List<Object>, Job> jobs = new LinkedHashMap<>();
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (BenchInstance instance : instances) {
        for (String backend : backends) {
          for (ModelChoice model : models) {
            Job job = new Job(instance, backend, model, repeat, limits);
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

  List<String> solveArguments() {
    List<String> arguments = new ArrayList<>(List.of("solve", "--json", "--quiet"));
    arguments.add("--backend=" + backend);
    settings().forEach(setting -> arguments.add("--backend-setting=" + setting));
    if (model == ModelChoice.WHOLE) {
      arguments.add("--no-reduce");
    }
    arguments.add("--time-limit=" + timeLimit());
    arguments.add("--threads=" + limits.threads());
    arguments.add("--seed=" + seed());
    arguments.addAll(instance.arguments());
    return arguments;
  }

  /** Returns the part of the record that is known beforehand. */
  Run blankRun() {
    Run run =
        new Run()
            .set(Column.INSTANCE, instance.file())
            .set(Column.OPTIONS, String.join(" ", instance.options()).replaceAll("(^| )-+", "$1"))
            .set(Column.CHECKSUM, instance.checksum())
            .set(Column.BACKEND, backend)
            .set(Column.MODEL, model.label())
            .set(Column.REPEAT, repeat)
            .set(Column.TIME_LIMIT, timeLimit())
            .set(Column.MEMORY_LIMIT, limits.megabytes())
            .set(Column.THREADS, limits.threads())
            .set(Column.SEED, seed())
            .set(Column.BACKEND_SETTINGS, String.join("; ", settings()));
    instance.optimum().ifPresent(optimum -> run.set(Column.KNOWN_OPTIMUM, optimum));
    return run;
  }
}
