package org.stringattractors.internal.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * The suffix and LCP arrays of a problem, in 8 bytes a symbol. Immutable.
 *
 * <p>It hides the variants: there is one suffix for each text position, cut off at its {@linkplain
 * #reach reach}, and LCP values never exceed that. In a circular text the suffixes are rotations.
 */
public final class TextIndex implements SortedStrings {
  private final Problem problem;
  private final int length;
  private final int maxLength;
  private final boolean circular;
  private final @Nullable PositionSet lastOfRecords;
  private final int[] suffixes;
  private final int[] lcp;
  private final int alphabetSize;

  private TextIndex(Problem problem, Workers workers) {
    Text text = problem.text();
    this.problem = problem;
    length = text.length();
    maxLength = Math.min(length, problem.k().orElse(length));
    circular = problem.isCircular();
    lastOfRecords = text.recordCount() > 1 ? lastOfRecords(text) : null;
    Symbols ranks = Symbols.ranksOf(text);
    alphabetSize = ranks.alphabetSize() - (lastOfRecords == null ? 0 : 1);
    Symbols spelled = circular ? ranks.doubled() : ranks;
    int[] allSuffixes = SuffixSorter.sort(spelled);
    int[] allLcp = LcpArrays.of(spelled, allSuffixes, workers);
    if (spelled.length() == length) {
      suffixes = allSuffixes;
      lcp = allLcp;
    } else {
      suffixes = new int[length];
      lcp = new int[length + 1];
      keepTextPositions(allSuffixes, allLcp);
    }
    if (spelled.length() != length) {
      workers.forRanges(length, this::capAtRecordEnds);
    }
  }

  public static TextIndex of(Problem problem, Workers workers) {
    return new TextIndex(problem, workers);
  }

  private static PositionSet lastOfRecords(Text text) {
    IntArrayList last = new IntArrayList();
    for (int record = 0; record < text.recordCount(); record++) {
      if (text.recordEnd(record) > 0) {
        last.add(text.recordEnd(record) - 1);
      }
    }
    return new PositionSet(last.toIntArray(), text.length(), false);
  }

  /** Drops the suffixes that start at a separator or in the second copy of a circular text. */
  private void keepTextPositions(int[] allSuffixes, int[] allLcp) {
    Text text = problem.text();
    int[] separators = new int[circular ? 0 : text.recordCount()];
    Arrays.setAll(separators, record -> text.recordEnd(record) + record);
    int kept = 0;
    int shared = 0;
    // Separators sort first.
    for (int rank = separators.length; rank < allSuffixes.length; rank++) {
      shared = Math.min(shared, allLcp[rank]);
      int position = allSuffixes[rank] - IntSets.countBelow(separators, allSuffixes[rank]);
      if (position < length) {
        suffixes[kept] = position;
        lcp[kept++] = shared;
        shared = Integer.MAX_VALUE;
      }
    }
  }

  private void capAtRecordEnds(int from, int to) {
    for (int rank = from; rank < to; rank++) {
      lcp[rank] = Math.min(lcp[rank], uncutReach(suffixes[rank]));
    }
  }

  public Problem problem() {
    return problem;
  }

  @Override
  public int sharpLength() {
    return problem.isSharp() ? problem.k().orElseThrow() : 0;
  }

  @Override
  public int depth(int rank) {
    return reach(suffixes[rank]);
  }

  @Override
  public int length() {
    return length;
  }

  /** Returns the number of distinct symbols. */
  public int alphabetSize() {
    return alphabetSize;
  }

  /** Returns the start of the suffix of this rank. */
  public int suffix(int rank) {
    return suffixes[rank];
  }

  @Override
  public int lcp(int rank) {
    return Math.min(maxLength, lcp[rank]);
  }

  /** Returns the LCP value as if there were no k. */
  public int uncutLcp(int rank) {
    return lcp[rank];
  }

  /** Returns the length of the longest substring from a position: up to k and the record's end. */
  public int reach(int position) {
    return Math.min(maxLength, uncutReach(position));
  }

  private int uncutReach(int position) {
    if (lastOfRecords != null) {
      return lastOfRecords.distanceFrom(position) + 1;
    }
    return circular ? length : length - position;
  }

  /** Returns the rank of each position, in a new array. */
  public int[] ranks(Workers workers) {
    int[] ranks = new int[length];
    workers.forRanges(
        length,
        (from, to) -> {
          for (int rank = from; rank < to; rank++) {
            ranks[suffixes[rank]] = rank;
          }
        });
    return ranks;
  }

  /** Returns a position below twice the length as one of the text, which wraps round. */
  public int wrap(int position) {
    return position < length ? position : position - length;
  }

  /** Returns the leftmost start among a range of ranks, both ends included. */
  public int leftmost(int first, int last) {
    int leftmost = suffixes[first];
    for (int rank = first + 1; rank <= last; rank++) {
      leftmost = Math.min(leftmost, suffixes[rank]);
    }
    return leftmost;
  }

  /** Returns these positions as a set that wraps round if the text does. */
  public PositionSet positionSet(int[] positions) {
    return new PositionSet(positions, length, circular);
  }
}
