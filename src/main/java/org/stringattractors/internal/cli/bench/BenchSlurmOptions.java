package org.stringattractors.internal.cli.bench;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.bench.SlurmArray;
import org.stringattractors.internal.bench.run.Configuration;
import org.stringattractors.internal.bench.run.PlannedRun;
import org.stringattractors.internal.bench.run.RunLimits;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.process.JavaCommand;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that hand a benchmark to Slurm. */
final class BenchSlurmOptions {
  private static final int USUAL_TASKS = 16;

  /** What concerns the submission alone, or is replaced in the command of a task. */
  private static final Set<String> NOT_FOR_TASKS =
      Set.of("--slurm", "--slurm-tasks", "--slurm-option", "--backends", "--output", "--json");

  @Option(names = "--slurm", description = "Submit the shards as a Slurm job array, and return.")
  boolean isWanted;

  @Option(names = "--slurm-tasks", paramLabel = "N", description = "How many shards. Default: 16.")
  @Nullable Integer tasks;

  @Option(
      names = "--slurm-option",
      paramLabel = "OPTION",
      description = "An option for sbatch, such as --partition=long. May be repeated.")
  List<String> sbatchOptions = new ArrayList<>();

  void check() {
    refuseIf(
        !isWanted && (tasks != null || !sbatchOptions.isEmpty()),
        "--slurm-tasks and --slurm-option need --slurm");
    if (tasks != null) {
      OptionValues.requireAtLeast("--slurm-tasks", tasks, 1);
    }
  }

  /**
   * Returns the array whose tasks repeat a command line. They all get the same list of backends.
   */
  SlurmArray array(CommandLine.ParseResult parsed, List<Path> inputs, List<PlannedRun> jobs) {
    RunLimits limits = jobs.get(0).limits();
    List<String> command =
        new ArrayList<>(JavaCommand.of(Main.class, SlurmArray.heapMegabytes(limits)));
    command.add("bench");
    List<String> backends =
        jobs.stream()
            .map(PlannedRun::configuration)
            .filter(configuration -> configuration.label().isEmpty())
            .map(Configuration::backend)
            .distinct()
            .toList();
    if (!backends.isEmpty()) {
      command.add("--backends=" + String.join(",", backends));
    }
    for (CommandLine.Model.OptionSpec option : parsed.matchedOptionsSet()) {
      String name = option.longestName();
      if (NOT_FOR_TASKS.contains(name)) {
        continue;
      }
      if (option.arity().max() == 0) {
        command.add(name);
      } else {
        option.originalStringValues().forEach(value -> command.add(name + "=" + value));
      }
    }
    inputs.forEach(input -> command.add((input.toString().startsWith("-") ? "./" : "") + input));
    int count = Math.min(jobs.size(), tasks != null ? tasks : USUAL_TASKS);
    return new SlurmArray(command, count, jobs.size(), limits, sbatchOptions);
  }
}
