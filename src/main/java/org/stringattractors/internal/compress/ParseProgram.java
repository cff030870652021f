package org.stringattractors.internal.compress;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Text;

/**
 * A straight-line program of O(γ log²(n/γ)) rules from a {@link ConcentricParse} (Prezza, 2017,
 * Theorem 7).
 *
 * <p>Phrases are taken from the shortest up, so each source is finished before it is needed, and
 * the phrase's rule is cut from it. Finished neighbours are joined into a region, but only within a
 * cell as long as the longest phrase. So every rule is O(log(n/γ)) high, and a source meets at most
 * three regions.
 */
public final class ParseProgram {
  private static final int UNFINISHED = -1;

  private final BalancedRules rules = new BalancedRules();
  private final int cell;

  /** The starts of the finished regions and of the phrases still to do. */
  private final BitSet starts = new BitSet();

  /** The rule of each finished region, by its start. */
  private final Int2IntOpenHashMap regions = new Int2IntOpenHashMap();

  private ParseProgram(int cell) {
    this.cell = cell;
    regions.defaultReturnValue(UNFINISHED);
  }

  public static Grammar of(Text text, int[] attractor, Workers workers) {
    MacroScheme parse = ConcentricParse.of(text, attractor, workers);
    if (text.length() == 0) {
      return Grammar.builder().build();
    }
    int[] order = IntSets.range(parse.directiveCount());
    IntArrays.radixSortIndirect(
        order, Arrays.stream(order).map(i -> parse.directive(i).length()).toArray(), true);
    ParseProgram program = new ParseProgram(parse.directive(order[order.length - 1]).length());
    for (int phrase : order) {
      program.starts.set(parse.directive(phrase).target());
    }
    for (int phrase : order) {
      Cancellation.checkAt(phrase);
      program.finish(parse.directive(phrase));
    }
    return program.joinCells();
  }

  private void finish(MacroScheme.Directive phrase) {
    int rule =
        phrase instanceof MacroScheme.Copy copy
            ? cut(copy.source(), copy.source() + copy.length())
            : rules.terminal(((MacroScheme.Literal) phrase).symbol());
    regions.put(phrase.target(), rule);
    joinRegions(phrase.target(), phrase.target() + phrase.length());
    joinRegions(starts.previousSetBit(phrase.target() - 1), phrase.target());
  }

  private int cut(int from, int to) {
    int result = UNFINISHED;
    for (int start = starts.previousSetBit(from); start < to; ) {
      int region = regions.get(start);
      int end = start + rules.length(region);
      int piece = rules.slice(region, Math.max(from, start) - start, Math.min(to, end) - start);
      result = result == UNFINISHED ? piece : rules.join(result, piece);
      start = end;
    }
    return result;
  }

  private void joinRegions(int first, int second) {
    if (first / cell == second / cell
        && regions.containsKey(first)
        && regions.containsKey(second)) {
      regions.put(first, rules.join(regions.get(first), regions.remove(second)));
      starts.clear(second);
    }
  }

  private Grammar joinCells() {
    int[] row = starts.stream().map(regions::get).toArray();
    for (int count = row.length; count > 1; count = (count + 1) / 2) {
      for (int i = 0; i < count; i += 2) {
        row[i / 2] = i + 1 < count ? rules.pair(row[i], row[i + 1]) : row[i];
      }
    }
    return rules.grammarOf(row[0]);
  }
}
