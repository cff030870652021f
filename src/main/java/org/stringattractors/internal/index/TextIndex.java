package org.stringattractors.internal.index;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.index.sort.SortedSuffixes;
import org.stringattractors.internal.index.sort.Symbols;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * The suffix and LCP arrays of a problem, in up to 8 bytes a symbol. Immutable.
 *
 * <p>It hides the variants: there is one suffix for each text position, cut off at its {@linkplain
 * #reach reach}, and LCP values never exceed that. In a circular text the suffixes are rotations.
 *
 * <p>For DNA it is the index of the {@link Strands}. A suffix at an unknown base reaches nowhere.
 * With both strands there are twice as many suffixes as positions, and an occurrence on the mirror
 * strand is just another run of positions, which begins at its {@link #start}.
 */
public final class TextIndex implements SortedStrings {
  private final Problem problem;
  private final Text text;
  private final int length;
  private final int positionCount;
  private final boolean skipsUnknown;
  private final int maxLength;
  private final boolean circular;
  private final @Nullable RecordEnds recordEnds;
  private final int[] suffixes;
  private final LcpValues lcp;
  private final Alphabet alphabet;

  private TextIndex(Problem problem, Workers workers) {
    text = Strands.of(problem);
    positionCount = problem.text().length();
    skipsUnknown = problem.isAcgt();
    this.problem = problem;
    length = text.length();
    maxLength = Math.min(length, problem.k().orElse(length));
    circular = problem.isCircular();
    recordEnds = text.recordCount() > 1 ? new RecordEnds(text, 0) : null;
    alphabet = new Alphabet(text, workers);
    Symbols ranks = Symbols.ranksOf(text, alphabet, workers);
    SortedSuffixes sorted =
        circular ? SortedSuffixes.ofRotations(ranks, workers) : SortedSuffixes.of(ranks, workers);
    suffixes = sorted.suffixes();
    if (recordEnds != null) {
      dropSeparators(sorted.lcp(), workers);
    }
    if (skipsUnknown) {
      Arrays.fill(
          sorted.lcp(), firstRankFrom(Strands.UNKNOWN), firstRankFrom(Strands.UNKNOWN + 1), 0);
    }
    lcp = LcpValues.of(sorted.lcp(), length + 1, workers);
  }

  private TextIndex(TextIndex sorted, Problem problem) {
    this.problem = problem;
    text = sorted.text;
    length = sorted.length;
    positionCount = sorted.positionCount;
    skipsUnknown = sorted.skipsUnknown;
    maxLength = Math.min(length, problem.k().orElse(length));
    circular = sorted.circular;
    recordEnds = sorted.recordEnds;
    suffixes = sorted.suffixes;
    lcp = sorted.lcp;
    alphabet = sorted.alphabet;
  }

  public static TextIndex of(Problem problem, Workers workers) {
    return new TextIndex(problem, workers);
  }

  /** Returns the index of a problem with another k or other conditions, on the same arrays. */
  public TextIndex about(Problem other) {
    if (!other.text().equals(problem.text())) {
      throw new InputException("the problem is about another text than the index");
    }
    if (other.isCircular() != circular) {
      throw new InputException("the problem and the index must both be circular, or neither");
    }
    if (other.isAcgt() != problem.isAcgt() || other.isBothStrands() != problem.isBothStrands()) {
      throw new InputException("the problem and the index must agree on known bases and strands");
    }
    return new TextIndex(this, other);
  }

  private int firstRankFrom(int symbol) {
    return Bisection.first(0, length, rank -> text.symbolAt(suffixes[rank]) >= symbol);
  }

  /** Drops the separators, which sort first, and cuts the LCP values at the ends of records. */
  private void dropSeparators(int[] lcp, Workers workers) {
    RecordEnds separated = new RecordEnds(text, 1);
    int separators = suffixes.length - length;
    System.arraycopy(suffixes, separators, suffixes, 0, length);
    System.arraycopy(lcp, separators, lcp, 0, length + 1);
    workers.forRanges(
        length,
        (from, to) -> {
          for (int rank = from; rank < to; rank++) {
            int start = suffixes[rank];
            int record = separated.recordOf(start);
            suffixes[rank] = start - record;
            lcp[rank] = Math.min(lcp[rank], separated.endOf(record) - start);
          }
        });
  }

  public Problem problem() {
    return problem;
  }

  /** Returns the text whose suffixes these are. */
  public Text text() {
    return text;
  }

  /** Returns the length of the problem's own text. */
  public int positionCount() {
    return positionCount;
  }

  /** Returns the first position of the occurrence that is so long a prefix of a rank's suffix. */
  public int start(int rank, int prefix) {
    return forward(suffixes[rank], prefix);
  }

  /** Returns the first position of a run of the indexed text, on whichever strand it lies. */
  public int forward(int from, int count) {
    return from < positionCount ? from : length - from - count;
  }

  /** Returns a set of positions as the suffixes see it: on both strands, if there are two. */
  public PositionSet onStrands(PositionSet positions) {
    return length == positionCount ? positions : positions.mirrored();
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

  /**
   * Returns whether the rows are long, occur once each and form a ring. No rule applies to all of
   * those together, and their matrix would have k entries for each symbol.
   */
  public boolean isRingOfLongRows() {
    return circular
        && sharpLength() > Tuning.SHORT_ROW
        && IntStream.range(0, length).allMatch(rank -> lcp.at(rank) < sharpLength());
  }

  /** Returns the number of distinct symbols. */
  public int alphabetSize() {
    return alphabet.size();
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** Returns whether no symbol comes before a position. */
  boolean startsRecord(int position) {
    return position == 0
        ? !circular
        : recordEnds != null && recordEnds.after(position - 1) == position;
  }

  /** Returns the start of the suffix of this rank. */
  public int suffix(int rank) {
    return suffixes[rank];
  }

  @Override
  public int lcp(int rank) {
    return Math.min(maxLength, lcp.at(rank));
  }

  /** Returns the LCP value as if there were no k. */
  public int uncutLcp(int rank) {
    return lcp.at(rank);
  }

  /** Copies so many of those from a rank on to the front of an array. */
  public void copyUncutLcp(int first, int count, int[] into) {
    lcp.copy(first, count, into);
  }

  /** Does the same with the starts of the suffixes. */
  public void copySuffixes(int first, int count, int[] into) {
    System.arraycopy(suffixes, first, into, 0, count);
  }

  /** Returns the first rank of a half-open range whose LCP value is below a bound, or the end. */
  public int firstLcpBelow(int bound, int from, int to) {
    return bound > maxLength ? from : lcp.firstBelow(bound, from, to);
  }

  /** Returns the length of the longest substring from a position: up to k and the record's end. */
  public int reach(int position) {
    return Math.min(maxLength, uncutReach(position));
  }

  private int uncutReach(int position) {
    if (skipsUnknown && text.symbolAt(position) == Strands.UNKNOWN) {
      return 0;
    }
    if (recordEnds != null) {
      return recordEnds.after(position) - position;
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

  /** Returns the leftmost start of a prefix among a range of ranks, both ends included. */
  public int leftmost(int first, int last, int prefix) {
    int leftmost = start(first, prefix);
    for (int rank = first + 1; rank <= last; rank++) {
      leftmost = Math.min(leftmost, start(rank, prefix));
    }
    return leftmost;
  }

  /**
   * Takes a bit for each word of 64 positions. Returns the first rank in a half-open range whose
   * prefix may reach a word that has its bit, or the end of the range.
   */
  public int firstInWords(long[] wordBits, int from, int to, int prefix) {
    int[] starts = suffixes;
    int positions = positionCount;
    int mirror = length - prefix;
    for (int rank = from; rank < to; rank++) {
      int start = starts[rank] < positions ? starts[rank] : mirror - starts[rank];
      int laterWords = (start & 63) + prefix - 1 >>> 6;
      if (laterWords > 63 || Bits.window(wordBits, start >>> 6) << ~laterWords != 0) {
        return rank;
      }
    }
    return to;
  }

  /**
   * Returns the first rank in a half-open range whose suffix has a member of a set among its first
   * so many positions, or wraps round before that. If there is none, returns the end of the range.
   */
  public int firstMeeting(PositionSet positions, int from, int to, int prefix) {
    PositionSet set = onStrands(positions);
    for (int rank = from; ; rank++) {
      rank = set.firstThatMayMeet(suffixes, rank, to, prefix);
      if (rank >= to
          || suffixes[rank] > length - prefix
          || set.meets(suffixes[rank], suffixes[rank] + prefix - 1)) {
        return rank;
      }
    }
  }

  /** Does the same with words from {@link Bits#forLength}, which it takes over. */
  public PositionSet positionSet(long[] words) {
    return new PositionSet(words, positionCount, circular);
  }

  /** Returns these positions as a set that wraps round if the text does. */
  public PositionSet positionSet(int[] positions) {
    return new PositionSet(positions, positionCount, circular);
  }
}
