package org.stringattractors.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stringattractors.problem.Text;

/** The sizes of the smallest macro scheme and straight-line program, by trying all of each size. */
public final class SmallestOracle {
  private static final int LITERAL = -1;

  private SmallestOracle() {}

  public static int schemeSize(Text text) {
    int phrases = 0;
    while (!hasScheme(text, new int[text.length()], 0, phrases)) {
      phrases++;
    }
    return phrases;
  }

  private static boolean hasScheme(Text text, int[] copiedFrom, int start, int phrases) {
    if (start == text.length()) {
      return IntStream.range(0, start).allMatch(position -> endsInLiteral(copiedFrom, position));
    }
    if (phrases == 0) {
      return false;
    }
    copiedFrom[start] = LITERAL;
    if (hasScheme(text, copiedFrom, start + 1, phrases - 1)) {
      return true;
    }
    for (int source = 0; source < text.length(); source++) {
      int room = source == start ? 0 : Math.min(room(text, start), room(text, source));
      for (int i = 0; i < room && text.symbolAt(start + i) == text.symbolAt(source + i); i++) {
        copiedFrom[start + i] = source + i;
        // A copy of one symbol is no better than a literal.
        if (i > 0 && hasScheme(text, copiedFrom, start + i + 1, phrases - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the phrases that these gaps hold together have sources with no cycle. */
  public static boolean hasSources(Text text, BitSet joined) {
    return hasSources(text, joined, new int[text.length()], 0);
  }

  private static boolean hasSources(Text text, BitSet joined, int[] copiedFrom, int start) {
    if (start == text.length()) {
      return hasScheme(text, copiedFrom, start, 0);
    }
    int size = joined.nextClearBit(start + 1) - start;
    if (size == 1) {
      copiedFrom[start] = LITERAL;
      return hasSources(text, joined, copiedFrom, start + 1);
    }
    for (int source = 0; source < text.length(); source++) {
      int room = Math.min(size, Math.min(room(text, start), room(text, source)));
      int i = 0;
      for (; i < room && text.symbolAt(start + i) == text.symbolAt(source + i); i++) {
        copiedFrom[start + i] = source + i;
      }
      if (i == size && hasSources(text, joined, copiedFrom, start + size)) {
        return true;
      }
    }
    return false;
  }

  private static int room(Text text, int position) {
    int record = 0;
    while (text.recordEnd(record) <= position) {
      record++;
    }
    return text.recordEnd(record) - position;
  }

  private static boolean endsInLiteral(int[] copiedFrom, int first) {
    int position = first;
    for (int step = 0; step < copiedFrom.length && position != LITERAL; step++) {
      position = copiedFrom[position];
    }
    return position == LITERAL;
  }

  /** Each record end is a symbol of its own here, so that no rule across it can be used twice. */
  public static int programSize(Text text) {
    List<Integer> word = new ArrayList<>();
    for (int position = 0; position < text.length(); position++) {
      word.add(text.symbolAt(position));
      if (room(text, position) == 1 && position + 1 < text.length()) {
        word.add(-1 - position);
      }
    }
    int pairs = 0;
    while (!hasProgram(Set.of(), List.of(word), pairs)) {
      pairs++;
    }
    int separators = word.size() - text.length();
    return pairs - separators + (int) Arrays.stream(text.toArray()).distinct().count();
  }

  /** Gives each wanted string a rule, by splitting it into two more. */
  private static boolean hasProgram(
      Set<List<Integer>> ruled, List<List<Integer>> wanted, int pairs) {
    List<List<Integer>> open =
        wanted.stream()
            .filter(word -> word.size() > 1 && !ruled.contains(word))
            .distinct()
            .toList();
    if (open.isEmpty() || open.size() > pairs) {
      return open.isEmpty();
    }
    List<Integer> word = open.get(0);
    Set<List<Integer>> more = new HashSet<>(ruled);
    more.add(word);
    for (int split = 1; split < word.size(); split++) {
      List<List<Integer>> next = new ArrayList<>(open);
      next.add(word.subList(0, split));
      next.add(word.subList(split, word.size()));
      if (hasProgram(more, next, pairs - 1)) {
        return true;
      }
    }
    return false;
  }
}
