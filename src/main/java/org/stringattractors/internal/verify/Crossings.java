package org.stringattractors.internal.verify;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.internal.support.RangeMinimum;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.OccurrenceIndex;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;

/**
 * Reports the occurrences that cross a set of positions (Kempa, Policriti, Prezza and Rotenberg,
 * 2018, Theorem 3.6). They are the suffixes in the pattern's range that are nearer to a position
 * than the pattern is long: take the nearest, then go on at both sides of it.
 */
public final class Crossings implements OccurrenceIndex {
  private static final int NO_MORE = -1;

  private final Text text;
  private final TextIndex index;
  private final int[] distances;
  private final RangeMinimum nearest;

  /** Indexes substrings of every length, whatever the problem's k. */
  public Crossings(Problem problem, int[] positions, Workers workers) {
    if (problem.isAboutDna()) {
      throw new InputException("occurrences are listed without --acgt and --both-strands");
    }
    text = problem.text();
    index = TextIndex.of(Problem.of(text).withCircular(problem.isCircular()), workers);
    PositionSet attractor = index.positionSet(positions);
    distances = new int[text.length()];
    Arrays.setAll(distances, rank -> attractor.distanceFrom(index.suffix(rank)));
    nearest = new RangeMinimum(distances);
  }

  @Override
  public IntStream crossing(Text pattern) {
    if (pattern.length() == 0 || pattern.recordCount() > 1) {
      throw new InputException("the pattern must be one record of at least one symbol");
    }
    return report(pattern::symbolAt, pattern.length());
  }

  @Override
  public IntStream crossing(Substring substring) {
    int start = substring.position();
    if (start < 0 || start >= text.length() || substring.length() < 1) {
      throw new InputException(
          substring + " is empty or outside a text of length " + text.length());
    }
    if (substring.length() > index.reach(start)) {
      throw new InputException(
          "the substring runs past the end of "
              + (text.recordCount() > 1 ? "its record" : "the text"));
    }
    return report(offset -> symbolAt(start, offset), substring.length());
  }

  private IntStream report(IntUnaryOperator pattern, int length) {
    Search search = new Search(length);
    search.offer(ranksBelow(pattern, length, 0), ranksBelow(pattern, length, 1) - 1);
    return IntStream.iterate(search.next(), start -> start != NO_MORE, start -> search.next());
  }

  /** Counts the suffixes whose comparison with the pattern is below a value. */
  private int ranksBelow(IntUnaryOperator pattern, int length, int comparison) {
    return Bisection.first(
        0, text.length(), rank -> compare(index.suffix(rank), pattern, length) >= comparison);
  }

  private int compare(int start, IntUnaryOperator pattern, int length) {
    int shared = Math.min(length, index.reach(start));
    for (int offset = 0; offset < shared; offset++) {
      int order = Integer.compare(symbolAt(start, offset), pattern.applyAsInt(offset));
      if (order != 0) {
        return order;
      }
    }
    return shared < length ? -1 : 0;
  }

  private int symbolAt(int start, int offset) {
    return text.symbolAt((start + offset) % text.length());
  }

  /** Only ranges that hold an answer wait here, which keeps the delay constant. */
  private final class Search {
    private final int length;
    private final Deque<Range> waiting = new ArrayDeque<>();

    private record Range(int first, int answer, int last) {}

    Search(int length) {
      this.length = length;
    }

    void offer(int first, int last) {
      if (first <= last) {
        int rank = nearest.indexOfLeast(first, last);
        if (distances[rank] < length) {
          waiting.push(new Range(first, rank, last));
        }
      }
    }

    int next() {
      if (waiting.isEmpty()) {
        return NO_MORE;
      }
      Range range = waiting.pop();
      offer(range.answer + 1, range.last);
      offer(range.first, range.answer - 1);
      return index.suffix(range.answer);
    }
  }
}
