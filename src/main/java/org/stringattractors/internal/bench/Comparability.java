package org.stringattractors.internal.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;

/** Refuses to put runs side by side that had different limits, or one name for different things. */
final class Comparability {
  private static final List<RunField> SHARED =
      List.of(RunField.TIME_LIMIT, RunField.MEMORY_LIMIT, RunField.THREADS);

  private Comparability() {}

  static void require(List<RunRecord> runs) {
    Map<List<Object>, RunRecord> firsts = new HashMap<>();
    for (RunRecord run : runs) {
      Function<RunField, RunRecord> firstWithSame =
          field -> firsts.computeIfAbsent(List.of(field, run.text(field)), key -> run);
      SHARED.forEach(column -> requireSame(column, runs.get(0), run));
      requireSame(RunField.SEED, firstWithSame.apply(RunField.REPEAT), run);
      RunRecord namesake = firsts.computeIfAbsent(List.of(RunField.LABEL, run.name()), key -> run);
      if (!namesake.text(RunField.CONFIG).equals(run.text(RunField.CONFIG))) {
        throw new InputException(
            "the recorded runs have other options for %s: %s; give another label or another --out"
                .formatted(
                    Quoting.quote(run.name()),
                    namesake.has(RunField.CONFIG)
                        ? namesake.text(RunField.CONFIG)
                        : "no --config"));
      }
      requireSame(RunField.BACKEND_SETTINGS, namesake, run);
      RunRecord earlier = firstWithSame.apply(RunField.INSTANCE);
      if (!earlier.text(RunField.CHECKSUM).equals(run.text(RunField.CHECKSUM))) {
        throw new InputException(
            run.text(RunField.INSTANCE)
                + " has changed since the recorded runs; give another --out");
      }
    }
  }

  private static void requireSame(RunField column, RunRecord earlier, RunRecord later) {
    if (!earlier.text(column).equals(later.text(column))) {
      throw new InputException(
          "the recorded runs have %s %s, not %s; keep it the same or give another --out"
              .formatted(
                  column.label,
                  Quoting.quote(earlier.text(column)),
                  Quoting.quote(later.text(column))));
    }
  }
}
