package org.stringattractors.internal.compress;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.Text;

/** The text and the attractor of a run-length grammar, with no recursion. */
public final class Grammars {
  private static final int UNUSED = -1;

  private Grammars() {}

  /** Returns a half-open range of the text, in time for its length and the grammar's height. */
  public static int[] expand(Grammar grammar, int from, int to) {
    Objects.checkFromToIndex(from, to, grammar.length());
    int[] symbols = new int[to - from];
    // Rules still to write, each with its start in the text.
    IntArrayList pending = IntArrayList.of(grammar.ruleCount() - 1, 0);
    while (from < to && !pending.isEmpty()) {
      int start = pending.popInt();
      int number = pending.popInt();
      int end = Math.min(to, start + grammar.lengthOf(number));
      if (end <= Math.max(from, start)) {
        continue;
      }
      Grammar.Rule rule = grammar.rule(number);
      if (rule instanceof Grammar.Terminal terminal) {
        symbols[start - from] = terminal.symbol();
      } else if (rule instanceof Grammar.Pair pair) {
        push(pending, pair.right(), start + grammar.lengthOf(pair.left()));
        push(pending, pair.left(), start);
      } else if (rule instanceof Grammar.Run run) {
        int period = grammar.lengthOf(run.base());
        for (int at = start + Math.max(0, from - start) / period * period; at < end; at += period) {
          push(pending, run.base(), at);
        }
      }
    }
    return symbols;
  }

  private static void push(IntArrayList pending, int rule, int start) {
    pending.add(rule);
    pending.add(start);
  }

  /**
   * Takes the last position of the first part of each rule, at one of its uses (Prezza, 2017,
   * Theorem 2). That serves substrings of two or more symbols, so a symbol that none of these
   * positions holds gets one of its own. The size counts the pairs and runs in use.
   */
  static Induced induce(Grammar grammar, Text text) {
    int[] starts = starts(grammar);
    BitSet positions = new BitSet(text.length());
    IntArrayList terminalStarts = new IntArrayList();
    int size = 0;
    for (int number = 0; number < starts.length; number++) {
      Cancellation.checkAt(number);
      if (starts[number] == UNUSED) {
        continue;
      }
      if (grammar.rule(number) instanceof Grammar.Terminal) {
        terminalStarts.add(starts[number]);
      } else {
        positions.set(starts[number] + grammar.lengthOf(firstPart(grammar.rule(number))) - 1);
        size++;
      }
    }
    IntOpenHashSet held = new IntOpenHashSet();
    positions.stream().forEach(position -> held.add(text.symbolAt(position)));
    for (int start : terminalStarts.toIntArray()) {
      if (held.add(text.symbolAt(start))) {
        positions.set(start);
      }
    }
    return Induced.of(size, positions);
  }

  /** Returns where the leftmost use of each rule starts. */
  private static int[] starts(Grammar grammar) {
    int[] starts = new int[grammar.ruleCount()];
    Arrays.setAll(starts, number -> number == starts.length - 1 ? 0 : UNUSED);
    for (int number = starts.length - 1; number >= 0; number--) {
      Grammar.Rule rule = grammar.rule(number);
      if (starts[number] != UNUSED && !(rule instanceof Grammar.Terminal)) {
        use(starts, firstPart(rule), starts[number]);
        if (rule instanceof Grammar.Pair pair) {
          use(starts, pair.right(), starts[number] + grammar.lengthOf(pair.left()));
        }
      }
    }
    return starts;
  }

  private static void use(int[] starts, int rule, int start) {
    starts[rule] = starts[rule] == UNUSED ? start : Math.min(starts[rule], start);
  }

  private static int firstPart(Grammar.Rule rule) {
    return rule instanceof Grammar.Pair pair ? pair.left() : ((Grammar.Run) rule).base();
  }
}
