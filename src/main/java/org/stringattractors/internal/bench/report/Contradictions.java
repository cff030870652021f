package org.stringattractors.internal.bench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunOutcome;
import org.stringattractors.internal.bench.run.RunRecord;

/** Finds answers that cannot both be right. Every bound counts, not only proved optima. */
final class Contradictions {
  private Contradictions() {}

  private record Claim(String who, double bound) {
    String words() {
      return String.format(Locale.ROOT, "%.0f by %s", bound, who);
    }
  }

  /** Returns a line for each invalid answer, and for each instance whose bounds cross. */
  static List<String> in(List<RunRecord> runs) {
    List<String> found = new ArrayList<>();
    Map<List<String>, List<RunRecord>> byInstance = new LinkedHashMap<>();
    for (RunRecord run : runs) {
      if (run.outcome() == RunOutcome.INVALID) {
        found.add(
            "%s: the answer of %s is wrong: %s"
                .formatted(run.instanceName(), run.contestant(), run.text(RunField.MESSAGE)));
      } else if (run.outcome().isAnswer()) {
        byInstance.computeIfAbsent(run.instanceKey(), key -> new ArrayList<>()).add(run);
      }
    }
    byInstance.values().forEach(answers -> crossing(answers).ifPresent(found::add));
    return found;
  }

  private static Optional<String> crossing(List<RunRecord> answers) {
    Optional<Claim> lower =
        claims(answers, RunField.LOWER_BOUND).max(Comparator.comparingDouble(Claim::bound));
    Optional<Claim> upper =
        claims(answers, RunField.SIZE).min(Comparator.comparingDouble(Claim::bound));
    String instance = answers.get(0).instanceName();
    if (lower.isPresent() && upper.isPresent() && lower.get().bound() > upper.get().bound()) {
      return Optional.of(
          "%s: the minimum is at least %s, but at most %s"
              .formatted(instance, lower.get().words(), upper.get().words()));
    }
    // A campaign sets no conditions, and takes no set cover without a cover.
    return answers.stream()
        .filter(run -> run.outcome() == RunOutcome.INFEASIBLE)
        .findFirst()
        .map(run -> instance + ": " + run.contestant() + " calls it infeasible");
  }

  private static Stream<Claim> claims(List<RunRecord> answers, RunField bound) {
    return Stream.concat(
        answers.stream()
            .filter(run -> run.has(bound))
            .map(run -> new Claim(run.contestant(), run.number(bound))),
        answers.stream()
            .filter(run -> run.has(RunField.KNOWN_OPTIMUM))
            .map(
                run ->
                    new Claim(
                        run.isCover() ? "its file" : "the manifest",
                        run.number(RunField.KNOWN_OPTIMUM))));
  }
}
