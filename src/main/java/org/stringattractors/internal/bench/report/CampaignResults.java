package org.stringattractors.internal.bench.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.format.Tables;

/** The runs of all shards, each once, by instance and by contestant. */
public final class CampaignResults {
  private final List<RunRecord> runs;
  private final List<String> contradictions;
  private final List<Contestant> contestants;
  private final Map<List<String>, String> instances = new LinkedHashMap<>();

  public CampaignResults(List<RunRecord> recorded) {
    Map<List<Object>, RunRecord> distinct = new LinkedHashMap<>();
    recorded.forEach(run -> distinct.putIfAbsent(run.key(), run));
    this.runs =
        distinct.values().stream()
            .sorted(
                Comparator.comparing(RunRecord::instanceName)
                    .thenComparing(RunRecord::contestant)
                    .thenComparingDouble(run -> run.number(RunField.REPEAT)))
            .toList();
    this.contradictions = Contradictions.in(recorded);
    this.contestants =
        runs.stream().collect(Collectors.groupingBy(RunRecord::contestantKey)).values().stream()
            .map(Contestant::new)
            .sorted(Comparator.comparingDouble(Contestant::par2).thenComparing(Contestant::name))
            .toList();
    runs.forEach(run -> instances.putIfAbsent(run.instanceKey(), run.instanceName()));
  }

  /** Returns a line for each thing that cannot be true. */
  public List<String> contradictions() {
    return contradictions;
  }

  /** Returns a warning if the contestants did not all make the same runs. */
  public Optional<String> whyIncomplete() {
    long repeats = runs.stream().map(run -> run.text(RunField.REPEAT)).distinct().count();
    long missing = repeats * instances.size() * contestants.size() - runs.size();
    return missing == 0
        ? Optional.empty()
        : Optional.of(
            "the comparison is incomplete: it lacks %s of %s runs"
                .formatted(missing, missing + runs.size()));
  }

  /** Returns a header and a line for each run. */
  public String csv() {
    Stream<String> labels = Stream.of(RunField.values()).map(field -> field.label);
    return Tables.csv(
        Stream.concat(labels, Stream.of("format")), runs.stream().map(RunRecord::json));
  }

  List<RunRecord> runs() {
    return runs;
  }

  /** Returns the contestants, the best by PAR-2 first. */
  List<Contestant> contestants() {
    return contestants;
  }

  /** Returns the name of each instance, by its key. */
  Map<List<String>, String> instances() {
    return instances;
  }

  double timeLimit() {
    return runs.isEmpty() ? 1 : runs.get(0).number(RunField.TIME_LIMIT);
  }
}
