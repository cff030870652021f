package org.stringattractors.internal.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;

/** Refuses to put runs side by side that had different limits, or different files of one name. */
final class Comparability {
  private static final List<RunField> SHARED =
      List.of(RunField.TIME_LIMIT, RunField.MEMORY_LIMIT, RunField.THREADS);

  private Comparability() {}

  static void require(List<RunRecord> runs) {
    Map<String, RunRecord> byInstance = new HashMap<>();
    Map<String, RunRecord> byRepeat = new HashMap<>();
    Map<String, RunRecord> byBackend = new HashMap<>();
    for (RunRecord run : runs) {
      SHARED.forEach(column -> requireSame(column, runs.get(0), run));
      requireSame(
          RunField.SEED, byRepeat.computeIfAbsent(run.text(RunField.REPEAT), key -> run), run);
      requireSame(
          RunField.BACKEND_SETTINGS,
          byBackend.computeIfAbsent(run.text(RunField.BACKEND), key -> run),
          run);
      RunRecord earlier = byInstance.computeIfAbsent(run.text(RunField.INSTANCE), key -> run);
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
          String.format(
              "the recorded runs have %s %s, not %s; keep it the same or give another --out",
              column.label,
              Quoting.quote(earlier.text(column)),
              Quoting.quote(later.text(column))));
    }
  }
}
