package org.stringattractors.internal.compress;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.index.sort.Symbols;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * Counts the runs in the Burrows-Wheeler transform of a text with an end marker, in O(n).
 *
 * <p>The first symbols of the runs are an attractor, half the size of that in Theorem 4 of Prezza
 * (2017): if an occurrence crosses none of them, the suffix one rank below starts with the same
 * substring, so the occurrence of lowest rank crosses one.
 */
final class BwtRuns {
  private static final int END_MARKER = -1;
  private static final int SEPARATOR = 0;

  private BwtRuns() {}

  static Induced of(TextIndex index, Workers workers) {
    Text text = index.problem().text();
    return text.recordCount() == 1 ? ofRecord(index) : ofCollection(text, workers);
  }

  private static Induced ofRecord(TextIndex index) {
    Text text = index.problem().text();
    BitSet heads = new BitSet(text.length());
    int previous = END_MARKER;
    // Rank -1 stands for the suffix that is the end marker alone.
    for (int rank = -1; rank < index.length(); rank++) {
      Cancellation.checkAt(rank);
      int position = (rank < 0 ? text.length() : index.suffix(rank)) - 1;
      int symbol = position < 0 ? END_MARKER : text.symbolAt(position);
      if (symbol != previous && symbol != END_MARKER) {
        heads.set(position);
      }
      previous = symbol;
    }
    return Induced.of(heads.cardinality() + 1L, heads);
  }

  /** Transforms the records joined by a separator, which the collection's own index leaves out. */
  private static Induced ofCollection(Text text, Workers workers) {
    Symbols spelled = Symbols.ranksOf(text, new Alphabet(text, workers), workers);
    int[] joined = new int[spelled.length() - 1];
    Arrays.setAll(joined, spelled::at);
    Induced runs = ofRecord(TextIndex.of(Problem.of(Text.of(joined)), workers));
    int[] separators = new int[text.recordCount()];
    Arrays.setAll(separators, record -> text.recordEnd(record) + record);
    return new Induced(
        runs.size(),
        Arrays.stream(runs.positions())
            .filter(position -> joined[position] != SEPARATOR)
            .map(position -> position - IntSets.countBelow(separators, position))
            .toArray());
  }
}
