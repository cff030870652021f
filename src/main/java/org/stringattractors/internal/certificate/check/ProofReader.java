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

  /**
   * For each time that a row is named, which one it is, and its weight there. Joined row j is ~j.
   */
  final IntArrayList mentions = new IntArrayList();

  final IntArrayList weights = new IntArrayList();

  final List<Fold> folds = new ArrayList<>();

  /** A fold as read: its pivot, its shared row and its other rows are mentioned in that order. */
  record Fold(int line, int firstMention, int endMention) {}

  private final int format;
  private int joinedCount;
  private final WordScanner words;
  private final TextIndex index;
  private final Long2IntOpenHashMap rowNumbers = new Long2IntOpenHashMap();

  ProofReader(WordScanner words, TextIndex index, int format) {
    this.format = format;
    this.words = words;
    this.index = index;
  }

  /** Reads the folds, and returns the step after them. */
  Step read() throws IOException, Rejection {
    String keyword = words.keyword();
    for (; format >= 2 && keyword.equals("fold"); keyword = words.keyword()) {
      int line = words.line();
      int first = mentions.size();
      int others = words.number("the count", 0, MAX_STEPS - joinedCount);
      for (int i = 0; i < others + 2; i++) {
        readRow(words.keyword());
        weights.add(1);
      }
      joinedCount += others;
      folds.add(new Fold(line, first, mentions.size()));
    }
    return read(keyword, 0);
  }

  private Step read(String keyword, int depth) throws IOException, Rejection {
    int line = words.line();
    if (depth > MAX_NESTING) {
      throw new InputException(
          "line " + line + ": the proof nests deeper than " + MAX_NESTING + ", the limit");
    }
    int first = mentions.size();
    return switch (keyword) {
      case "row", "joined" -> {
        readRow(keyword);
        weights.add(1);
        yield new Step(Step.Kind.ROW, line, 1, List.of(), first, first + 1);
      }
      case "weights" -> readWeights();
      case "blend" -> readBlend(depth);
      case "split", "branch" -> {
        boolean isSplit = keyword.equals("split");
        List<Step> parts = new ArrayList<>();
        for (int count = isSplit ? words.number("the count", 0, MAX_STEPS) : 2;
            count > 0;
            count--) {
          parts.add(read(words.keyword(), depth + 1));
        }
        yield new Step(
            isSplit ? Step.Kind.SPLIT : Step.Kind.BRANCH, line, 0, parts, first, mentions.size());
      }
      case "prune" -> {
        int target = words.number("the target", 0, Integer.MAX_VALUE);
        words.expect("weights");
        List<Step> parts = List.of(readWeights(), read(words.keyword(), depth + 1));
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
      readRow(words.keyword());
      weights.add(words.number("the weight", 0, Integer.MAX_VALUE));
    }
    return new Step(Step.Kind.WEIGHTS, line, scale, List.of(), first, mentions.size());
  }

  private Step readBlend(int depth) throws IOException, Rejection {
    if (format < 2) {
      throw words.reject("format 1 has no 'blend' step");
    }
    int line = words.line();
    int first = mentions.size();
    int count = words.number("the count", 0, MAX_STEPS);
    int scale = words.number("the scale", 1, Integer.MAX_VALUE);
    List<Step> parts = new ArrayList<>();
    IntArrayList partWeights = new IntArrayList();
    for (int i = 0; i < count; i++) {
      partWeights.add(words.expect("times").number("the weight", 0, Integer.MAX_VALUE));
      parts.add(read(words.keyword(), depth + 1));
    }
    return new Step(
        Step.Kind.BLEND, line, scale, parts, partWeights.toIntArray(), first, mentions.size());
  }

  private void readRow(String keyword) throws IOException, Rejection {
    if (keyword.equals("joined") && joinedCount > 0) {
      mentions.add(-words.number("the joined row", 1, joinedCount));
      return;
    }
    if (!keyword.equals("row")) {
      throw words.reject("expected 'row', not '" + keyword + "'");
    }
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
