package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Grammar;

/**
 * Makes small programs by simulated annealing on a dictionary of repeats. The text and each word
 * are parsed into the fewest shorter words and symbols, and m pieces cost m - 1 rules. A move puts
 * one word in or takes it out, and parses again only where it occurs.
 */
final class ProgramAnnealing {
  private static final int SYMBOL = -1;

  private final Repeats repeats;
  private final int length;
  private final Cooling cooling = new Cooling();

  // By word, the shorter first.
  private final List<int[]> occurrences = new ArrayList<>();
  private final int[] sizes;
  private final boolean[] isChosen;

  // By position, the chosen words that start there, and those that first occur there.
  private final IntArrayList[] wordsAt;
  private final IntArrayList[] firstAt;

  /** How many occurrences of chosen words span each gap. Where none does, every parse has a cut. */
  private final int[] spanning;

  // By position, from the latest parse: the pieces from there on, and the first of them.
  private final int[] pieces;
  private final int[] firstPiece;

  private long work;

  ProgramAnnealing(Repeats repeats) {
    this.repeats = repeats;
    length = repeats.textLength();
    IntArrayList allSizes = new IntArrayList();
    for (int size = 2, before = -1; occurrences.size() > before; size++) {
      before = occurrences.size();
      for (int[] starts : repeats.ofLength(size)) {
        if (starts[starts.length - 1] - starts[0] >= size) {
          occurrences.add(starts);
          allSizes.add(size);
        }
      }
    }
    sizes = allSizes.toIntArray();
    isChosen = new boolean[sizes.length];
    wordsAt = new IntArrayList[length];
    firstAt = new IntArrayList[length];
    Arrays.setAll(wordsAt, any -> new IntArrayList());
    Arrays.setAll(firstAt, any -> new IntArrayList());
    spanning = new int[length + 1];
    pieces = new int[length + 1];
    firstPiece = new int[length];
  }

  /** Goes on from the last run's dictionary. A unit of work is a position parsed. */
  Grammar run(long mostWork) {
    work = 0;
    while (work++ < mostWork && sizes.length > 0) {
      Cancellation.check();
      int word = cooling.below(sizes.length);
      boolean wasChosen = isChosen[word];
      if (!wasChosen) {
        toggle(word);
      }
      int cost = costOf(word);
      if (cooling.accepts(wasChosen ? -cost : cost, (double) work / mostWork) == wasChosen) {
        toggle(word);
      }
    }
    return program();
  }

  private void toggle(int word) {
    isChosen[word] = !isChosen[word];
    int[] starts = occurrences.get(word);
    toggleIn(firstAt[starts[0]], word);
    for (int start : starts) {
      toggleIn(wordsAt[start], word);
      for (int gap = start + 1; gap < start + sizes[word]; gap++) {
        spanning[gap] += isChosen[word] ? 1 : -1;
      }
    }
  }

  private static void toggleIn(IntArrayList words, int word) {
    if (!words.rem(word)) {
      words.add(word);
    }
  }

  /** Returns how many more rules there are with a chosen word than without. */
  private int costOf(int word) {
    int[] starts = occurrences.get(word);
    int cost = parse(starts[0], starts[0] + sizes[word], word) - 1;
    int to = 0;
    for (int start : starts) {
      if (start >= to) {
        int from = start;
        while (spanning[from] > 0) {
          from--;
        }
        to = start + sizes[word];
        while (spanning[to] > 0) {
          to++;
        }
        cost += parse(from, to, SYMBOL) - parse(from, to, word) + costInWords(word, from, to);
      }
    }
    return cost;
  }

  /** Returns what a word changes in the longer ones that first occur within a range. */
  private int costInWords(int word, int from, int to) {
    int[] starts = occurrences.get(word);
    int cost = 0;
    for (int start = from, next = IntSets.countBelow(starts, from);
        start < to && next < starts.length;
        start++) {
      for (int i = 0; i < firstAt[start].size(); i++) {
        int host = firstAt[start].getInt(i);
        int end = start + sizes[host];
        if (host != word && starts[next] + sizes[word] <= end) {
          cost += parse(start, end, host, SYMBOL) - parse(start, end, host, word);
        }
      }
      next += starts[next] == start ? 1 : 0;
    }
    return cost;
  }

  private int parse(int from, int to, int barred) {
    return parse(from, to, barred, SYMBOL);
  }

  /** Returns the fewest pieces of a range, without up to two of the words. */
  private int parse(int from, int to, int barred, int alsoBarred) {
    work += to - from;
    pieces[to] = 0;
    for (int start = to - 1; start >= from; start--) {
      int fewest = pieces[start + 1];
      int first = SYMBOL;
      IntArrayList words = wordsAt[start];
      for (int i = 0; i < words.size(); i++) {
        int word = words.getInt(i);
        int end = start + sizes[word];
        if (end <= to && pieces[end] < fewest && word != barred && word != alsoBarred) {
          fewest = pieces[end];
          first = word;
        }
      }
      pieces[start] = fewest + 1;
      firstPiece[start] = first;
    }
    return pieces[from];
  }

  private Grammar program() {
    boolean[] isUsed = new boolean[sizes.length];
    markPieces(0, length, SYMBOL, isUsed);
    for (int word = sizes.length - 1; word >= 0; word--) {
      if (isUsed[word]) {
        int start = occurrences.get(word)[0];
        markPieces(start, start + sizes[word], word, isUsed);
      }
    }
    Grammar.Builder rules = Grammar.builder();
    // A word's rule is under its number, and a symbol's under its complement.
    Int2IntMap ruleOf = new Int2IntOpenHashMap();
    IntStream.range(0, length)
        .map(repeats::symbolAt)
        .distinct()
        .forEach(symbol -> ruleOf.put(~symbol, rules.terminal(symbol)));
    for (int word = 0; word < sizes.length; word++) {
      if (isUsed[word]) {
        int start = occurrences.get(word)[0];
        ruleOf.put(word, joinPieces(start, start + sizes[word], word, rules, ruleOf));
      }
    }
    joinPieces(0, length, SYMBOL, rules, ruleOf);
    return rules.build();
  }

  private void markPieces(int from, int to, int whole, boolean[] isUsed) {
    parse(from, to, whole);
    for (int start = from; start < to; start = pieceEnd(start)) {
      if (firstPiece[start] != SYMBOL) {
        isUsed[firstPiece[start]] = true;
      }
    }
  }

  private int joinPieces(int from, int to, int whole, Grammar.Builder rules, Int2IntMap ruleOf) {
    parse(from, to, whole);
    int joined = 0;
    for (int start = from; start < to; start = pieceEnd(start)) {
      int word = firstPiece[start];
      int rule = ruleOf.get(word == SYMBOL ? ~repeats.symbolAt(start) : word);
      joined = start == from ? rule : rules.pair(joined, rule);
    }
    return joined;
  }

  private int pieceEnd(int start) {
    return start + (firstPiece[start] == SYMBOL ? 1 : sizes[firstPiece[start]]);
  }
}
