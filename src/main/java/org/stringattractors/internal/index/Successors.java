package org.stringattractors.internal.index;

import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.index.sort.Symbols;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Text;

/**
 * For each rank, the rank of the suffix that starts one position later. These count up in runs, one
 * for each run of the Burrows-Wheeler transform, so it takes 4 bytes a run and 2 bits a symbol.
 *
 * <p>The last suffix of a record has no successor. Equal rotations may have each other's.
 */
public final class Successors {
  private static final int NONE = -1;

  private final TextIndex index;

  /** The ranks of the suffixes that start a record. */
  private final long[] hasNoneBefore;

  private final PositionSet runStarts;

  /** For each run, what it adds to a rank. */
  private final int[] shifts;

  public Successors(TextIndex index, Workers workers) {
    this.index = index;
    int n = index.length();
    hasNoneBefore = Bits.forLength(n);
    Symbols before = Symbols.blank(n, index.alphabet().size());
    workers.forRanges(n, (from, to) -> transform(before, from, to));

    int[] nextRank = new int[before.alphabetSize()];
    int[] nextRun = new int[nextRank.length];
    count(before, nextRank, nextRun);
    int[] ending = countRecordEnds();
    long[] starts = Bits.forLength(n);
    int runs = 0;
    for (int symbol = 0, ranks = 0; symbol < nextRank.length; symbol++) {
      // The last suffixes of records come first among those of their symbol, and count as a run.
      Bits.set(starts, ranks);
      int ownRanks = nextRank[symbol];
      int ownRuns = nextRun[symbol];
      nextRank[symbol] = ranks + ending[symbol];
      nextRun[symbol] = runs + Math.min(1, ending[symbol]);
      ranks = nextRank[symbol] + ownRanks;
      runs = nextRun[symbol] + ownRuns;
    }
    Bits.set(starts, n);
    shifts = new int[runs];
    deal(before, nextRank, nextRun, starts);
    runStarts = PositionSet.ofBits(starts, n);
  }

  private void transform(Symbols before, int from, int to) {
    Text text = index.problem().text();
    Alphabet alphabet = index.alphabet();
    for (int rank = from; rank < to; rank++) {
      int start = index.suffix(rank);
      before.set(rank, alphabet.rankOf(text.symbolAt((start == 0 ? text.length() : start) - 1)));
      if (index.startsRecord(start)) {
        Bits.set(hasNoneBefore, rank);
      }
    }
  }

  private int[] countRecordEnds() {
    Text text = index.problem().text();
    int[] ending = new int[index.alphabet().size()];
    for (int record = 0; record < text.recordCount() && !index.problem().isCircular(); record++) {
      if (text.recordEnd(record) > text.recordStart(record)) {
        ending[index.alphabet().rankOf(text.symbolAt(text.recordEnd(record) - 1))]++;
      }
    }
    return ending;
  }

  // These two do not branch on the symbols, which are unpredictable in DNA.

  private void count(Symbols before, int[] ranks, int[] runs) {
    for (int rank = 0, last = NONE; rank < before.length(); rank++) {
      int symbol = Bits.get(hasNoneBefore, rank) ? NONE : before.at(rank);
      if (symbol != NONE) {
        ranks[symbol]++;
        runs[symbol] += differ(symbol, last);
      }
      last = symbol;
    }
  }

  private void deal(Symbols before, int[] nextRank, int[] nextRun, long[] starts) {
    for (int rank = 0, last = NONE; rank < before.length(); rank++) {
      int symbol = Bits.get(hasNoneBefore, rank) ? NONE : before.at(rank);
      if (symbol != NONE) {
        int own = nextRank[symbol]++;
        int isNew = differ(symbol, last);
        starts[own >>> 6] |= (long) isNew << own;
        nextRun[symbol] += isNew;
        shifts[nextRun[symbol] - 1] = rank - own;
      }
      last = symbol;
    }
  }

  private static int differ(int first, int second) {
    return (first - second | second - first) >>> 31;
  }

  /** Takes a rank that has a successor. */
  public int of(int rank) {
    return rank + shifts[runStarts.countBelow(rank + 1) - 1];
  }

  /**
   * Returns whether a range of ranks, both ends included, and its two neighbours lie in one run.
   */
  public boolean isInsideRun(int first, int last) {
    return !runStarts.meets(first, last + 1);
  }
}
