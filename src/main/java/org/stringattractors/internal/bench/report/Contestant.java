package org.stringattractors.internal.bench.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.problem.ModelKind;

/** A configuration on one model, and its runs. */
final class Contestant {
  private final List<RunRecord> runs;
  private final Map<List<String>, RunRecord> medians = new HashMap<>();

  Contestant(List<RunRecord> runs) {
    this.runs = runs;
    runs.stream()
        .sorted(Comparator.comparingDouble(RunRecord::par2))
        .collect(Collectors.groupingBy(RunRecord::instanceKey))
        .forEach((instance, repeats) -> medians.put(instance, repeats.get(repeats.size() / 2)));
  }

  String name() {
    return runs.get(0).contestant();
  }

  String backend() {
    return runs.get(0).text(RunField.BACKEND);
  }

  /** Returns the name that it shares with its other models. */
  String family() {
    return runs.get(0).name();
  }

  Optional<String> label() {
    return distinct(RunField.LABEL, runs).stream().findFirst();
  }

  /** Returns the commands of its earliest repeat, but for the instance. Old records have none. */
  List<String> commands() {
    double first = figures(RunField.REPEAT).min().orElseThrow();
    return distinct(
        RunField.COMMAND,
        runs.stream().filter(run -> run.number(RunField.REPEAT) == first).toList());
  }

  List<String> versions() {
    return distinct(RunField.BACKEND_VERSION, runs);
  }

  private static List<String> distinct(RunField field, List<RunRecord> some) {
    return some.stream()
        .filter(run -> run.has(field))
        .map(run -> run.text(field))
        .distinct()
        .toList();
  }

  ModelKind model() {
    return runs.get(0).model();
  }

  int runCount() {
    return runs.size();
  }

  long solved() {
    return runs.stream().filter(RunRecord::isSolved).count();
  }

  long failed() {
    return runs.stream().filter(run -> !run.outcome().isAnswer()).count();
  }

  /** Returns the mean wall time, with twice the limit for each run that is not solved. */
  double par2() {
    return runs.stream().mapToDouble(RunRecord::par2).average().orElseThrow();
  }

  /** Returns the sum of size minus lower bound, over the runs that gave both. */
  long gap() {
    return runs.stream()
        .filter(run -> run.outcome().isAnswer())
        .filter(run -> run.has(RunField.SIZE) && run.has(RunField.LOWER_BOUND))
        .mapToLong(run -> Math.round(run.number(RunField.SIZE) - run.number(RunField.LOWER_BOUND)))
        .sum();
  }

  double cpuSeconds() {
    return figures(RunField.CPU_SECONDS).sum();
  }

  long peakMegabytes() {
    return Math.round(figures(RunField.PEAK_MEGABYTES).max().orElse(0));
  }

  private DoubleStream figures(RunField column) {
    return runs.stream().filter(run -> run.has(column)).mapToDouble(run -> run.number(column));
  }

  /** Returns the median repeat on an instance by PAR-2; of two in the middle, the slower. */
  Optional<RunRecord> medianOn(List<String> instance) {
    return Optional.ofNullable(medians.get(instance));
  }
}
