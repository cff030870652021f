package org.stringattractors.internal.certificate.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Works out the bound that a proof shows. A step with bound b says: any positions that are not
 * barred, and that meet every row named in the step, include at least b from those rows' covers.
 *
 * <p>A position that is barred inside a step still counts in the cover that an enclosing step sees.
 *
 * <p>Nothing overflows: fewer than 2^31 weights, each below 2^31, sum to less than 2^62, and a
 * blend caps what it multiplies and adds.
 */
final class ProofChecker {
  private final ProofReader proof;
  private final FoldedRows rows;
  private final WorkLimit work;
  private final boolean[] barred;
  private final long[] load;

  /** Classes and rows are marked with a number that has not been used before. */
  private final long[] classMark;

  private final long[] rowMark;
  private long lastMark;

  ProofChecker(ProofReader proof, FoldedRows rows, WorkLimit work) {
    this.proof = proof;
    this.rows = rows;
    this.work = work;
    barred = new boolean[rows.classCount()];
    load = new long[rows.classCount()];
    classMark = new long[rows.classCount()];
    rowMark = new long[rows.count()];
  }

  /**
   * Returns the bound of the outermost step. The caller's stack may be too small for a deep one.
   */
  long boundOfAll(Step root) throws Rejection {
    long[] bound = {0};
    DeepStack.run(proof.depth(), Rejection.class, () -> bound[0] = bound(root));
    return bound[0];
  }

  private long bound(Step step) throws Rejection {
    return switch (step.kind()) {
      case ROW -> 1;
      case WEIGHTS -> roundUp(weigh(step), step.number());
      case BLEND -> blend(step);
      case SPLIT -> split(step);
      case BRANCH -> branch(step.parts().get(0), step.parts().get(1));
      case PRUNE -> prune(step.parts().get(0), step.number(), step.parts().get(1));
    };
  }

  /** Each part's statement is multiplied by its weight, and they are added up. */
  private long blend(Step step) throws Rejection {
    long total = 0;
    for (int i = 0; i < step.parts().size(); i++) {
      long bound = Math.min(Integer.MAX_VALUE, bound(step.parts().get(i)));
      total =
          Math.min((long) Integer.MAX_VALUE * step.number(), total + bound * step.partWeights()[i]);
    }
    int[] classes = classesOf(step);
    for (int found : classes) {
      load[found] = 0;
    }
    for (int i = 0; i < step.parts().size(); i++) {
      for (int found : classesOf(step.parts().get(i))) {
        load[found] += step.partWeights()[i];
      }
    }
    requireWithinScale(step, classes);
    return roundUp(total, step.number());
  }

  /** No position serves two parts, so their bounds add up. */
  private long split(Step step) throws Rejection {
    long firstMark = lastMark + 1;
    for (Step part : step.parts()) {
      if (markClasses(part, firstMark)) {
        throw new Rejection(
            part.line(), "this group shares a position with an earlier one of its split");
      }
    }
    long sum = 0;
    for (Step part : step.parts()) {
      sum += bound(part);
    }
    return sum;
  }

  /** Either some position is of no use to the first part, or all are in its covers. */
  private long branch(Step first, Step second) throws Rejection {
    long withExtra = 1 + bound(first);
    int[] candidates = classesOf(second);
    markClasses(first, Long.MAX_VALUE);
    long inFirst = lastMark;
    return Math.min(
        withExtra, boundBarring(second, candidates, found -> classMark[found] != inFirst));
  }

  /** Either some position wastes so much weight that the target is reached, or none does. */
  private long prune(Step weights, int target, Step rest) throws Rejection {
    int[] candidates = classesOf(rest);
    for (int found : candidates) {
      load[found] = 0;
    }
    long total = weigh(weights);
    IntPredicate wasteful = found -> 1 + roundUp(total - load[found], weights.number()) >= target;
    return Math.min(target, boundBarring(rest, candidates, wasteful));
  }

  private long boundBarring(Step step, int[] candidates, IntPredicate bars) throws Rejection {
    int[] newlyBarred = Arrays.stream(candidates).filter(bars).toArray();
    for (int found : newlyBarred) {
      barred[found] = true;
    }
    long bound = bound(step);
    for (int found : newlyBarred) {
      barred[found] = false;
    }
    return bound;
  }

  /**
   * Returns the total weight, having set each class's load and made sure it is within the scale.
   */
  private long weigh(Step step) throws Rejection {
    int[] classes = classesOf(step);
    for (int found : classes) {
      load[found] = 0;
    }
    long total = 0;
    for (int mention = step.firstMention(); mention < step.endMention(); mention++) {
      int weight = proof.weights.getInt(mention);
      int[] cover = rows.classesOf(rows.rowAt(mention));
      work.spend(cover.length);
      total += weight;
      for (int found : cover) {
        load[found] += weight;
      }
    }
    requireWithinScale(step, classes);
    return total;
  }

  private void requireWithinScale(Step step, int[] classes) throws Rejection {
    for (int found : classes) {
      if (load[found] > step.number()) {
        throw new Rejection(step.line(), "the weights at one position sum to more than the scale");
      }
    }
  }

  private static long roundUp(long weight, int scale) {
    return (weight + scale - 1) / scale;
  }

  /** Returns the classes in the covers of a step's rows that are not barred, each once. */
  private int[] classesOf(Step step) {
    long mark = ++lastMark;
    IntArrayList classes = new IntArrayList();
    forEachClass(
        step,
        mark,
        found -> {
          if (classMark[found] != mark) {
            classMark[found] = mark;
            classes.add(found);
          }
        });
    return classes.toIntArray();
  }

  /** Gives a step's classes a new mark. Returns whether one had another mark this recent. */
  private boolean markClasses(Step step, long recent) {
    long mark = ++lastMark;
    boolean[] overlaps = {false};
    forEachClass(
        step,
        mark,
        found -> {
          overlaps[0] |= classMark[found] >= recent && classMark[found] != mark;
          classMark[found] = mark;
        });
    return overlaps[0];
  }

  private void forEachClass(Step step, long mark, IntConsumer action) {
    work.spend(step.endMention() - step.firstMention());
    for (int mention = step.firstMention(); mention < step.endMention(); mention++) {
      int row = rows.rowAt(mention);
      if (rowMark[row] != mark) {
        rowMark[row] = mark;
        work.spend(rows.classesOf(row).length);
        for (int found : rows.classesOf(row)) {
          if (!barred[found]) {
            action.accept(found);
          }
        }
      }
    }
  }
}
