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
  private static final int GATHERED = 1024;

  /** With a shorter mean run, looking for the long ones costs more than it saves. */
  private static final int LONG_RUN = 4;

  private final TextIndex index;

  /** The ranks of the suffixes that start a record. */
  private final long[] hasNoneBefore;

  private final PositionSet runStarts;

  /** For each run, what it adds to a rank. */
  private final int[] shifts;

  private final boolean hasLongRuns;

  public Successors(TextIndex index, Workers workers) {
    this.index = index;
    int n = index.length();
    hasNoneBefore = Bits.forLength(n);
    Symbols before = Symbols.blank(n, index.alphabet().size());
    long[] changes = Bits.forLength(n);
    workers.forRanges(n, (from, to) -> transform(before, changes, from, to));
    Bits.set(changes, n);

    int[] nextRank = new int[before.alphabetSize()];
    int[] nextRun = new int[nextRank.length];
    count(before, changes, nextRank, nextRun);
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
    hasLongRuns = runs < n / LONG_RUN;
    deal(before, changes, nextRank, nextRun, starts);
    runStarts = PositionSet.ofBits(starts, n);
  }

  /** Also marks where runs begin. A range begins one anyway, which does no harm. */
  private void transform(Symbols before, long[] changes, int from, int to) {
    int[] symbols = new int[Math.min(GATHERED, to - from)];
    int last = NONE;
    for (int first = from; first < to; first += GATHERED) {
      int count = Math.min(GATHERED, to - first);
      gather(symbols, first, count);
      last = file(symbols, first, count, last, before, changes);
    }
  }

  /** In a loop of their own the cache misses overlap. */
  private void gather(int[] symbols, int first, int count) {
    Text text = index.problem().text();
    for (int i = 0; i < count; i++) {
      int start = index.suffix(first + i);
      symbols[i] = text.symbolAt((start == 0 ? text.length() : start) - 1);
    }
  }

  /** Takes the symbol before these, and returns their last. */
  private int file(int[] symbols, int first, int count, int prior, Symbols before, long[] changes) {
    Alphabet alphabet = index.alphabet();
    int last = prior;
    for (int i = 0, rank = first; i < count; i++, rank++) {
      int symbol = alphabet.rankOf(symbols[i]);
      before.set(rank, symbol);
      if (index.startsRecord(index.suffix(rank))) {
        Bits.set(hasNoneBefore, rank);
        symbol = NONE;
      }
      // No branch on the symbols, which are unpredictable in DNA.
      changes[rank >>> 6] |= (long) ((symbol - last | last - symbol | symbol) >>> 31) << rank;
      last = symbol;
    }
    return last;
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

  private void count(Symbols before, long[] changes, int[] ranks, int[] runs) {
    for (int word = 0, first = 0; word < changes.length; word++) {
      for (long bits = changes[word]; bits != 0; bits &= bits - 1) {
        int end = word * 64 + Long.numberOfTrailingZeros(bits);
        if (end > 0 && !Bits.get(hasNoneBefore, first)) {
          ranks[before.at(first)] += end - first;
          runs[before.at(first)]++;
        }
        first = end;
      }
    }
  }

  private void deal(Symbols before, long[] changes, int[] nextRank, int[] nextRun, long[] starts) {
    for (int word = 0, first = 0; word < changes.length; word++) {
      for (long bits = changes[word]; bits != 0; bits &= bits - 1) {
        int end = word * 64 + Long.numberOfTrailingZeros(bits);
        if (end > 0 && !Bits.get(hasNoneBefore, first)) {
          int symbol = before.at(first);
          Bits.set(starts, nextRank[symbol]);
          shifts[nextRun[symbol]++] = first - nextRank[symbol];
          nextRank[symbol] += end - first;
        }
        first = end;
      }
    }
  }

  /** Takes a rank that has a successor. */
  public int of(int rank) {
    return rank + shifts[runStarts.countBelow(rank + 1) - 1];
  }

  /** Returns whether an edge occurs less often than it does without its first symbol. */
  public boolean isMinimal(int first, int last, int length) {
    if (length == 1 || !runStarts.meets(first, last + 1)) {
      return length == 1;
    }
    int from = of(first);
    int to = first == last ? from : of(last);
    return to - from != last - first || Math.max(index.lcp(from), index.lcp(to + 1)) >= length - 1;
  }

  /**
   * Returns the end of the ranks from this one on that lie in one run with both their neighbours.
   * No edge among them is minimal.
   */
  public int insideRunUntil(int rank) {
    return hasLongRuns ? rank + runStarts.distanceFrom(rank) - 1 : rank;
  }
}
