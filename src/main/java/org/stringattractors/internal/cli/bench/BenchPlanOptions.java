package org.stringattractors.internal.cli.bench;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stringattractors.internal.bench.run.BenchInstance;
import org.stringattractors.internal.bench.run.Configuration;
import org.stringattractors.internal.bench.run.PlannedRun;
import org.stringattractors.internal.bench.run.RunLimits;
import org.stringattractors.internal.cli.option.BackendSettingOptions;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which runs a benchmark makes, and under which limits. */
final class BenchPlanOptions {
  private static final int LEAST_MEGABYTES = 64;
  private static final double MOST_SECONDS = 1e8;

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "NAME",
      description = "Default, without --config: auto and each general backend that can run here.")
  List<String> backends = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "LABEL=OPTIONS",
      description =
          "A contestant: a label, and the --backend, its settings and the --model that solve would take. May be repeated.")
  List<String> configs = new ArrayList<>();

  @Mixin BackendSettingOptions settings;

  @Option(
      names = "--models",
      split = ",",
      paramLabel = "MODEL",
      description = "Any of edges, minimal and kernel, separated by commas. Default: kernel.")
  List<ModelKind> models = new ArrayList<>();

  @Option(names = "--no-reduce", description = "The same as --models minimal.")
  boolean noReduce;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Each with the next seed. Default: 1.")
  int repeats = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run. Default: 60.")
  double seconds = 60;

  @Option(
      names = "--memory-limit",
      paramLabel = "MB",
      description = "For each run, with all its processes. Default: 4096.")
  int megabytes = 4096;

  @Option(names = "--threads", paramLabel = "N", description = "For each run. Default: 1.")
  int threads = 1;

  @Option(names = "--seed", paramLabel = "N", description = "For the first repeat. Default: 0.")
  long seed;

  RunLimits limits() {
    refuseIf(
        !(seconds > 0 && seconds <= MOST_SECONDS),
        "--time-limit must be above 0 and at most 10^8 seconds, not " + seconds);
    OptionValues.requireAtLeast("--memory-limit", megabytes, LEAST_MEGABYTES);
    OptionValues.requireAtLeast("--threads", threads, 1);
    Map<String, String> tuning = settings.applyTo(SolveOptions.defaults()).backendSettings();
    return new RunLimits(seconds, megabytes, threads, seed, tuning);
  }

  List<PlannedRun> jobs(List<BenchInstance> instances, List<Configuration> contestants) {
    OptionValues.requireAtLeast("--repeats", repeats, 1);
    refuseIf(noReduce && !models.isEmpty(), "give either --no-reduce or --models, not both");
    List<ModelKind> chosenModels =
        models.isEmpty() ? List.of(noReduce ? ModelKind.MINIMAL : ModelKind.KERNEL) : models;
    return PlannedRun.plan(instances, contestants, chosenModels, repeats, limits());
  }
}
