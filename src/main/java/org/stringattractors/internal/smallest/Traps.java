package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Cancellation;

/**
 * Clauses against cycles. In any set of positions, one is a literal or is copied from outside the
 * set. That confines its phrase to a window, which is a condition on the cuts alone.
 */
final class Traps {
  private final Repeats repeats;
  private final CutSolver solver;
  private final Map<Window, Integer> variables = new HashMap<>();

  /** That the phrase of a position lies within a half-open range. */
  private record Window(int position, int start, int end) {}

  Traps(Repeats repeats, CutSolver solver) {
    this.repeats = repeats;
    this.solver = solver;
  }

  /** Adds the clause for some positions that hold one symbol. */
  void forbid(int[] trap) {
    solver.addClause(variablesOf(waysOut(IntList.of(trap), IntList.of(trap))).toArray());
  }

  /** Adds that some premise of a refutation fails. */
  void forbid(Refutation refutation) {
    IntStream ways =
        refutation.traps().stream()
            .distinct()
            .flatMapToInt(trap -> variablesOf(waysOut(trap.positions(), trap.free())));
    solver.addClause(
        IntStream.concat(refutation.branchedGaps().stream(), ways).distinct().toArray());
  }

  /** Forbids a trap, and makes the fewest cuts in some joined gaps that satisfy it. */
  void forbidAndOpen(int[] trap, BitSet joined) {
    List<Window> ways = waysOut(IntList.of(trap), IntList.of(trap));
    solver.addClause(variablesOf(ways).toArray());
    int[] fewest = cutsFor(ways.get(0), joined);
    for (Window way : ways) {
      int[] cuts = cutsFor(way, joined);
      fewest = cuts.length < fewest.length ? cuts : fewest;
    }
    IntStream.of(fewest).forEach(joined::clear);
  }

  private static int[] cutsFor(Window window, BitSet joined) {
    IntArrayList cuts = new IntArrayList(2);
    if (joined.previousClearBit(window.position) < window.start) {
      cuts.add(window.start);
    }
    if (joined.nextClearBit(window.position + 1) > window.end) {
      cuts.add(window.end);
    }
    return cuts.toIntArray();
  }

  private List<Window> waysOut(IntList trap, IntList free) {
    Cancellation.check();
    BitSet isInside = new BitSet();
    trap.intStream().forEach(isInside::set);
    int[] outside =
        IntStream.of(repeats.elsewhere(trap.getInt(0), 1))
            .filter(other -> !isInside.get(other))
            .toArray();
    List<Window> ways = new ArrayList<>();
    for (int position : free.toIntArray()) {
      // How far to the right a match outside reaches, by how far it reaches to the left.
      IntArrayList rightByLeft = IntArrayList.of(1);
      for (int source : outside) {
        int left = repeats.sharedBefore(position, source);
        rightByLeft.size(Math.max(rightByLeft.size(), left + 1));
        rightByLeft.set(
            left, Math.max(rightByLeft.getInt(left), repeats.sharedFrom(position, source)));
      }
      for (int left = rightByLeft.size() - 1, right = 0; left >= 0; left--) {
        if (rightByLeft.getInt(left) > right) {
          right = rightByLeft.getInt(left);
          ways.add(new Window(position, position - left, position + right));
        }
      }
    }
    return ways;
  }

  private IntStream variablesOf(List<Window> ways) {
    return ways.stream().mapToInt(way -> variables.computeIfAbsent(way, this::define));
  }

  private int define(Window window) {
    int variable = solver.newVariable();
    implyCut(variable, window.start, window.position);
    implyCut(variable, window.position + 1, window.end);
    return variable;
  }

  private void implyCut(int variable, int firstGap, int lastGap) {
    if (firstGap > 0 && lastGap < repeats.textLength()) {
      solver.addClause(
          IntStream.concat(IntStream.of(-variable), IntStream.rangeClosed(firstGap, lastGap))
              .toArray());
    }
  }
}
