package org.stringattractors.internal.audit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * The suffixes of nucleotides, with the other strand written out after them if it counts. Symbols
 * that do not count are blanked, in records of their own. It has its own table of complements, and
 * the index that it audits is that of a plain collection.
 */
final class DnaStrings extends TextStrings {
  /** Each symbol is next to its complement. All others are their own. */
  private static final String PAIRS = "ATCGRYKMBVDH";

  private static final int BLANK = ' ';

  private final int positions;

  DnaStrings(Problem problem) {
    super(writtenOut(problem), false);
    positions = problem.text().length();
  }

  private static Text writtenOut(Problem problem) {
    Text text = problem.text();
    int n = text.length();
    int total = problem.isBothStrands() ? 2 * n : n;
    BitSet cuts = new BitSet();
    IntStream.range(0, text.recordCount()).map(text::recordEnd).forEach(cuts::set);
    for (int at = 1; at < n; at++) {
      if ((read(problem, at - 1) == BLANK) != (read(problem, at) == BLANK)) {
        cuts.set(at);
      }
    }
    cuts.set(0);
    if (problem.isBothStrands()) {
      IntStream.of(cuts.stream().toArray()).forEach(cut -> cuts.set(total - cut));
    }
    int[] bounds = n == 0 ? new int[2] : cuts.stream().toArray();
    return Text.ofBytes(
        IntStream.range(1, bounds.length).map(i -> bounds[i] - bounds[i - 1]).toArray(),
        out ->
            IntStream.range(0, total)
                .map(at -> at < n ? read(problem, at) : opposite(read(problem, total - 1 - at)))
                .forEach(out));
  }

  private static int read(Problem problem, int position) {
    int upper = Character.toUpperCase(problem.text().symbolAt(position));
    int base = upper == 'U' ? 'T' : upper;
    return problem.isAcgt() && "ACGT".indexOf(base) < 0 ? BLANK : base;
  }

  private static int opposite(int symbol) {
    int at = PAIRS.indexOf(symbol);
    return at < 0 ? symbol : PAIRS.charAt(at ^ 1);
  }

  @Override
  int positionCount() {
    return positions;
  }

  @Override
  int longestAt(int position) {
    return symbolAt(position) == BLANK ? 0 : length(position);
  }

  /** Blanks count as chosen, so that no string of them is missed. */
  @Override
  int[] distancesTo(BitSet chosen) {
    BitSet all = new BitSet(count());
    for (int at = 0; at < count(); at++) {
      if (symbolAt(at) == BLANK || chosen.get(at < positions ? at : count() - 1 - at)) {
        all.set(at);
      }
    }
    return super.distancesTo(all);
  }

  @Override
  void addCover(int[] starts, int length, IntArrayList cover) {
    super.addCover(
        IntStream.of(starts).map(at -> at < positions ? at : count() - at - length).toArray(),
        length,
        cover);
  }
}
