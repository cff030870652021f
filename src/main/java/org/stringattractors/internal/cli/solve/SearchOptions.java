package org.stringattractors.internal.cli.solve;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.BackendSettingOptions;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that steer a search. */
final class SearchOptions {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The set-cover engine; 'attractor backends' lists them. Default: auto.")
  String backend = "auto";

  @Mixin BackendSettingOptions settings;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "What the backend gets: edges or minimal, whole, or kernel. Default: kernel.")
  @Nullable ModelKind model;

  @Option(names = "--no-reduce", description = "The same as --model minimal.")
  boolean noReduce;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop then, and print the best answer and lower bound.")
  @Nullable Double seconds;

  @Option(
      names = "--gap",
      paramLabel = "PERCENT",
      description = "Stop once the size is at most this much above the lower bound.")
  double gap;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "For the heuristics. Default: 0.")
  long seed;

  private ModelKind chosenModel() {
    if (model == null) {
      return noReduce ? ModelKind.MINIMAL : ModelKind.KERNEL;
    }
    refuseIf(
        noReduce && model != ModelKind.MINIMAL,
        "--no-reduce means --model minimal; give only one of them");
    return model;
  }

  Optional<Duration> timeLimit() {
    return Optional.ofNullable(seconds).map(OptionValues::duration);
  }

  /** Returns the options, with time already spent taken off the limit. Ctrl-C cancels them. */
  SolveOptions toOptions(Console console, Duration spent) {
    SolveOptions options =
        settings
            .applyTo(SolveOptions.defaults())
            .withBackend(backend)
            .withModel(chosenModel())
            .withSeed(seed)
            .withGap(gap)
            .withCancellation(console.windUpOnInterrupt());
    if (threads != null) {
      options = options.withThreads(threads);
    }
    if (seconds != null) {
      Duration left = OptionValues.duration(seconds).minus(spent);
      options = options.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    return options;
  }
}
