package org.stringattractors.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.run.Run;
import org.stringattractors.internal.exact.text.TextInstance;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;

/**
 * Solves one problem for ever larger k, on one index. A larger k needs all the rows of a smaller
 * one, with the same covers, so each search goes on from the groups of the last.
 */
public final class RisingK {
  private final TextIndex index;
  private @Nullable Rows lastRows;
  private Groups lastGroups = Groups.NONE;
  private int lastBound;

  /** Takes the index of a problem with no conditions. */
  public RisingK(TextIndex index) {
    this.index = index;
  }

  /** Takes a k above the last, and options with the same model each time. */
  public SearchResult solve(int k, SolveOptions options) {
    Problem problem = index.problem();
    if (problem.isSharp()) {
      // The rows of one length say nothing about those of another.
      return Solver.solveOn(index.about(problem.withSharpK(k)), options);
    }
    TextIndex larger = index.about(problem.withK(k));
    Run<TextInstance> run = new Run<>(larger.problem(), options, null, false);
    Run.Outcome<TextInstance> end =
        run.solve(
            (best, journal, workers) -> {
              best.offerBoundAside(lastBound);
              TextInstance instance =
                  Solver.opener(unused -> larger, options, null).open(best, journal, workers);
              best.offer(lastGroupsAmong(instance.covers().rows()));
              return instance;
            });
    TextInstance instance = end.instance();
    if (instance != null) {
      lastRows = instance.covers().rows();
      lastGroups = run.groups();
      lastBound = end.answer().lowerBound();
    }
    return end.answer();
  }

  /** Returns the groups in the numbering of more rows, without their proofs. */
  private Groups lastGroupsAmong(Rows more) {
    if (lastRows == null) {
      return Groups.NONE;
    }
    IntUnaryOperator numbers = lastRows.numbersAmong(more);
    UnaryOperator<int[]> renumbered = rows -> Arrays.stream(rows).map(numbers).toArray();
    List<Group> larger =
        lastGroups.larger().stream()
            .map(
                group ->
                    new Group(
                        group.bound(), renumbered.apply(group.rows()), List.of(), Proof.empty()))
            .toList();
    Groups all = new Groups(renumbered.apply(lastGroups.singleRows()), larger);
    // A longer string may imply a row now, which is then gone.
    return all.filter(
            group -> IntStream.range(0, all.sizeOf(group)).allMatch(i -> all.rowOf(group, i) >= 0))
        .sorted();
  }
}
