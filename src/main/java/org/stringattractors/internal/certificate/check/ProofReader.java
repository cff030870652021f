package org.stringattractors.internal.certificate.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.stringattractors.internal.audit.AuditedOrder;
import org.stringattractors.problem.InputException;

/** Reads a proof, and makes sure that each row in it is a substring that must be covered. */
final class ProofReader {
  /** The distinct rows, each as its position times 2^32 plus its length. */
  final LongArrayList rows = new LongArrayList();

  /**
   * For each time that a row is named, which one it is, and its weight there. Joined row j is ~j.
   */
  final IntArrayList mentions = new IntArrayList();

  final IntArrayList weights = new IntArrayList();

  final List<Fold> folds = new ArrayList<>();

  private final int format;
  private int joinedCount;
  private int depth;
  private final WordScanner words;
  private final AuditedOrder order;
  private final Limits limits;
  private final int shortest;
  private final int longest;
  private final Long2IntOpenHashMap rowNumbers = new Long2IntOpenHashMap();

  ProofReader(WordScanner words, AuditedOrder order, Header header, Limits limits) {
    format = header.format();
    this.words = words;
    this.order = order;
    this.limits = limits;
    longest = header.problem().k().orElse(Integer.MAX_VALUE);
    shortest = header.problem().isSharp() ? longest : 1;
  }

  /** Reads the folds, and returns the step after them. */
  Step read() throws IOException, Rejection {
    String keyword = words.keyword();
    for (; format >= 2 && keyword.equals("fold"); keyword = words.keyword()) {
      int line = words.line();
      int first = mentions.size();
      int others = words.number("the count", 0, limits.parts() - joinedCount);
      for (int i = 0; i < others + 2; i++) {
        readRow(words.keyword());
        weights.add(1);
      }
      joinedCount += others;
      folds.add(new Fold(line, first, mentions.size()));
    }
    return readSteps(keyword);
  }

  /** Returns how deep the steps that were read nest. */
  int depth() {
    return depth;
  }

  /** A step whose parts are still being read. */
  private record Open(
      Step.Kind kind,
      int line,
      int number,
      int count,
      int firstMention,
      List<Step> parts,
      IntArrayList partWeights) {
    Step close(int endMention) {
      return new Step(
          kind, line, number, parts, partWeights.toIntArray(), firstMention, endMention);
    }
  }

  private Step readSteps(String firstKeyword) throws IOException, Rejection {
    Deque<Open> open = new ArrayDeque<>();
    for (String keyword = firstKeyword; ; keyword = words.keyword()) {
      depth = Math.max(depth, open.size());
      if (depth > limits.nesting()) {
        throw new InputException(
            "line "
                + words.line()
                + ": the proof nests deeper than "
                + limits.nesting()
                + ", the limit");
      }
      Step done = null;
      switch (keyword) {
        case "row", "joined" -> done = readSingleRow(keyword);
        case "weights" -> done = readWeights();
        default -> open.push(begin(keyword));
      }
      while (done != null || open.element().parts.size() == open.element().count) {
        if (done == null) {
          done = open.pop().close(mentions.size());
        }
        if (open.isEmpty()) {
          return done;
        }
        open.element().parts.add(done);
        done = null;
      }
      if (open.element().kind == Step.Kind.BLEND) {
        open.element()
            .partWeights
            .add(words.expect("times").number("the weight", 0, Integer.MAX_VALUE));
      }
    }
  }

  private Open begin(String keyword) throws IOException, Rejection {
    return switch (keyword) {
      case "split" -> open(Step.Kind.SPLIT, words.number("the count", 0, limits.parts()), 0);
      case "branch" -> open(Step.Kind.BRANCH, 2, 0);
      case "blend" -> {
        if (format < 2) {
          throw words.reject("format 1 has no 'blend' step");
        }
        int count = words.number("the count", 0, limits.parts());
        yield open(Step.Kind.BLEND, count, words.number("the scale", 1, Integer.MAX_VALUE));
      }
      case "prune" -> {
        Open prune = open(Step.Kind.PRUNE, 2, words.number("the target", 0, Integer.MAX_VALUE));
        words.expect("weights");
        prune.parts.add(readWeights());
        yield prune;
      }
      default -> throw words.reject("expected a step of the proof, not '" + keyword + "'");
    };
  }

  private Open open(Step.Kind kind, int count, int number) {
    return new Open(
        kind, words.line(), number, count, mentions.size(), new ArrayList<>(), new IntArrayList());
  }

  private Step readSingleRow(String keyword) throws IOException, Rejection {
    readRow(keyword);
    weights.add(1);
    return new Step(
        Step.Kind.ROW, words.line(), 1, List.of(), mentions.size() - 1, mentions.size());
  }

  private Step readWeights() throws IOException, Rejection {
    int line = words.line();
    int first = mentions.size();
    int count = words.number("the count", 0, limits.parts());
    int scale = words.number("the scale", 1, Integer.MAX_VALUE);
    for (int i = 0; i < count; i++) {
      readRow(words.keyword());
      weights.add(words.number("the weight", 0, Integer.MAX_VALUE));
    }
    return new Step(Step.Kind.WEIGHTS, line, scale, List.of(), first, mentions.size());
  }

  private void readRow(String keyword) throws IOException, Rejection {
    if (keyword.equals("joined") && joinedCount > 0) {
      mentions.add(-words.number("the joined row", 1, joinedCount));
      return;
    }
    if (!keyword.equals("row")) {
      throw words.reject("expected 'row', not '" + keyword + "'");
    }
    int position = words.number("the position", 1, order.count()) - 1;
    int most = Math.min(longest, order.longestAt(position));
    long row = (long) position << 32 | words.number("the length", shortest, most);
    if (!rowNumbers.containsKey(row)) {
      rowNumbers.put(row, rows.size());
      rows.add(row);
    }
    mentions.add(rowNumbers.get(row));
  }
}
