package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stringattractors.problem.Grammar;

/** Makes a program from leaves that repeat earlier runs of leaves, no two of which cross. */
final class PrunedTree {
  private final Repeats repeats;
  private final List<Span> leaves = new ArrayList<>();
  private final List<Span> sources = new ArrayList<>();
  private final Grammar.Builder rules = Grammar.builder();
  private final Int2IntMap terminals = new Int2IntOpenHashMap();
  private final Map<Grammar.Pair, Integer> pairs = new HashMap<>();

  /** The rules that spell the text so far. */
  private final IntArrayList stack = new IntArrayList();

  private record Span(int start, int size) {
    int end() {
      return start + size;
    }
  }

  PrunedTree(Repeats repeats) {
    this.repeats = repeats;
  }

  /** Adds the next leaf. One symbol is its own source. */
  void addLeaf(int start, int size, int source) {
    leaves.add(new Span(start, size));
    sources.add(new Span(source, size));
  }

  Grammar program() {
    List<Span> nodes =
        sources.stream()
            .filter(source -> source.size > 1)
            .sorted(Comparator.comparingInt(Span::end).thenComparingInt(Span::size))
            .toList();
    Map<Span, Integer> ruleOf = new HashMap<>();
    for (int i = 0, next = 0; i < leaves.size(); i++) {
      Span leaf = leaves.get(i);
      int rule =
          leaf.size == 1
              ? terminals.computeIfAbsent(repeats.symbolAt(leaf.start), rules::terminal)
              : Objects.requireNonNull(ruleOf.get(sources.get(i)));
      stack.add(rule);
      for (; next < nodes.size() && nodes.get(next).end() == leaf.end(); next++) {
        ruleOf.put(nodes.get(next), joinLast(nodes.get(next).size));
      }
    }
    joinLast(repeats.textLength());
    return rules.build();
  }

  private int joinLast(int size) {
    int rule = stack.popInt();
    while (rules.lengthOf(rule) < size) {
      rule =
          pairs.computeIfAbsent(
              new Grammar.Pair(stack.popInt(), rule),
              pair -> rules.pair(pair.left(), pair.right()));
    }
    stack.add(rule);
    return rule;
  }
}
