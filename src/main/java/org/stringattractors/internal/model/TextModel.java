package org.stringattractors.internal.model;

import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.exact.answer.Conditions;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;

/** Makes the models of a text. */
public final class TextModel {
  private static final int BYTES_PER_ENTRY = 8;

  private TextModel() {}

  /** Returns the model, unless its estimated size is past a limit. */
  public static Model of(Problem problem, ModelKind kind, long maxEntries, Workers workers) {
    SizeEstimate.checkLimit(maxEntries);
    TextIndex index = TextIndex.of(problem, workers);
    Optional<SearchResult> obstacle = Conditions.contradiction(index, workers);
    if (obstacle.isPresent()) {
      return WritableModel.infeasible(obstacle.get());
    }
    Rows rows = Rows.of(kind, index, workers);
    Reduction reduction =
        kind == ModelKind.KERNEL
            ? ExactKernel.of(rows, maxEntries, workers)
            : markerGraph(rows, kind, maxEntries);
    return WritableModel.of(problem, reduction, () -> comments(rows, kind, reduction));
  }

  private static MarkerGraph markerGraph(Rows rows, ModelKind kind, long maxEntries) {
    MarkerGraph graph = new MarkerGraph(rows);
    long entries = graph.estimateEntries(maxEntries);
    if (entries > maxEntries) {
      String size =
          String.format(
              "the %s model would have %s entries (%s MB)",
              EnumLabels.of(kind),
              SizeEstimate.roughly(entries),
              SizeEstimate.roughly(entries / (1_000_000 / BYTES_PER_ENTRY) + 1));
      throw SizeEstimate.refusal(size, maxEntries, "--model kernel");
    }
    return graph;
  }

  private static List<String> comments(Rows rows, ModelKind kind, Reduction reduction) {
    Problem problem = rows.index().problem();
    List<String> lines = reduction.headerLines(problem, TextHash.of(problem.text()), false, kind);
    lines.addAll(ModelNotes.of(rows, kind, reduction));
    return lines;
  }
}
