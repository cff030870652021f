package org.stringattractors.internal.certificate.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.problem.InputException;

/** Reads a proof, and makes sure that each row in it is a substring that must be covered. */
final class ProofReader {
  private static final int MAX_NESTING = 2000;
  private static final int MAX_STEPS = 200_000_000;

  /** The distinct rows, each as its position times 2^32 plus its length. */
  final LongArrayList rows = new LongArrayList();

  /** For each time that a row is named, which one it is, and its weight there. */
  final IntArrayList mentions = new IntArrayList();

  final IntArrayList weights = new IntArrayList();

  private final WordScanner words;
  private final TextIndex index;
  private final Long2IntOpenHashMap rowNumbers = new Long2IntOpenHashMap();

  ProofReader(WordScanner words, TextIndex index) {
    this.words = words;
    this.index = index;
  }

  Step read(int depth) throws IOException, Rejection {
    String keyword = words.keyword();
    int line = words.line();
    if (depth > MAX_NESTING) {
      throw new InputException(
          "line " + line + ": the proof nests deeper than " + MAX_NESTING + ", the limit");
    }
    int first = mentions.size();
    return switch (keyword) {
      case "row" -> {
        readRow();
        weights.add(1);
        yield new Step(Step.Kind.ROW, line, 1, List.of(), first, first + 1);
      }
      case "weights" -> readWeights();
      case "split", "branch" -> {
        boolean isSplit = keyword.equals("split");
        List<Step> parts = new ArrayList<>();
        for (int count = isSplit ? words.number("the count", 0, MAX_STEPS) : 2;
            count > 0;
            count--) {
          parts.add(read(depth + 1));
        }
        yield new Step(
            isSplit ? Step.Kind.SPLIT : Step.Kind.BRANCH, line, 0, parts, first, mentions.size());
      }
      case "prune" -> {
        int target = words.number("the target", 0, Integer.MAX_VALUE);
        words.expect("weights");
        List<Step> parts = List.of(readWeights(), read(depth + 1));
        yield new Step(Step.Kind.PRUNE, line, target, parts, first, mentions.size());
      }
      default -> throw words.reject("expected a step of the proof, not '" + keyword + "'");
    };
  }

  private Step readWeights() throws IOException, Rejection {
    int line = words.line();
    int first = mentions.size();
    int count = words.number("the count", 0, MAX_STEPS);
    int scale = words.number("the scale", 1, Integer.MAX_VALUE);
    for (int i = 0; i < count; i++) {
      words.expect("row");
      readRow();
      weights.add(words.number("the weight", 0, Integer.MAX_VALUE));
    }
    return new Step(Step.Kind.WEIGHTS, line, scale, List.of(), first, mentions.size());
  }

  private void readRow() throws IOException, Rejection {
    int position = words.number("the position", 1, index.length()) - 1;
    int shortest = Math.max(1, index.sharpLength());
    long row = (long) position << 32 | words.number("the length", shortest, index.reach(position));
    if (!rowNumbers.containsKey(row)) {
      rowNumbers.put(row, rows.size());
      rows.add(row);
    }
    mentions.add(rowNumbers.get(row));
  }
}
