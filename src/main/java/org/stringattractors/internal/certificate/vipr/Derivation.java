package org.stringattractors.internal.certificate.vipr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.certificate.check.AcceptedProof;
import org.stringattractors.internal.certificate.check.Fold;
import org.stringattractors.internal.certificate.check.Step;

/** Derives the joined rows, the statement of each step, and from those the lower bound. */
final class Derivation {
  /** Two assumptions, what follows from each, and what follows from both. */
  private static final int LINES_OF_TWO_CASES = 5;

  private final AcceptedProof proof;
  private final Variables variables;
  private final Constraints constraints;
  private final Combination sum;

  /** The rows of the model, to which the joined ones are added. */
  private final List<Fact> rows;

  /** Classes and rows are marked with a number that has not been used before. */
  private final int[] classMark;

  private final int[] rowMark;
  private int lastMark;

  Derivation(AcceptedProof proof, Variables variables, Constraints constraints, List<Fact> given) {
    this.proof = proof;
    this.variables = variables;
    this.constraints = constraints;
    rows = new ArrayList<>(given);
    sum = new Combination(constraints, proof.classCount(), this::notNegative);
    classMark = new int[proof.classCount()];
    rowMark = new int[proof.rowCount()];
  }

  /** Returns the number of constraints that {@link #write} derives. */
  int length() {
    return proof.rowCount() - proof.inputRowCount() + lengthOf(proof.root()) + 1;
  }

  private static int lengthOf(Step step) {
    int length =
        switch (step.kind()) {
          case ROW -> 0;
          case WEIGHTS, SPLIT, BLEND -> 1;
          case BRANCH -> LINES_OF_TWO_CASES;
          // Its weights are no line of their own.
          case PRUNE -> LINES_OF_TWO_CASES - 1;
        };
    for (Step part : step.parts()) {
      length += lengthOf(part);
    }
    return length;
  }

  void write() throws IOException {
    BitSet spent = new BitSet();
    for (Fold fold : proof.folds()) {
      join(fold);
      Arrays.stream(rowAt(fold.firstMention()).classes()).forEach(spent::set);
    }
    sum.add(derive(proof.root()), 1);
    // With the folds undone, these are all variables, each once.
    IntStream unspent =
        IntStream.concat(
                IntStream.range(0, variables.count()).map(variables::classOf),
                IntStream.range(proof.inputClassCount(), proof.classCount()))
            .filter(found -> !spent.get(found));
    sum.concludeObjective(proof.claim().lowerBound(), unspent.toArray());
  }

  /** The model begins with a bound for each variable. A fold's class has its pivot for one. */
  private int notNegative(int found) {
    return found < proof.inputClassCount()
        ? variables.variableOf(found)
        : rows.get(variables.pivotOf(found)).index();
  }

  private Fact rowAt(int mention) {
    return rows.get(proof.rowAt(mention));
  }

  /** No position is in all three rows, so they need two. That is just what the joined row says. */
  private void join(Fold fold) throws IOException {
    for (int other = fold.firstMention() + 2; other < fold.endMention(); other++) {
      sum.add(rowAt(fold.firstMention()), 1);
      sum.add(rowAt(fold.firstMention() + 1), 1);
      sum.add(rowAt(other), 1);
      rows.add(new Fact(sum.conclude(2, 2).index(), proof.coverOf(rows.size()), 1));
    }
  }

  /** Returns a fact about the step's cover. Only that of a lone row has barred classes in it. */
  private Fact derive(Step step) throws IOException {
    return switch (step.kind()) {
      case ROW -> rowAt(step.firstMention());
      case WEIGHTS -> sum.conclude(roundUp(addWeights(step), step.number()), step.number());
      case SPLIT -> split(step);
      case BLEND -> blend(step);
      case BRANCH -> branch(step.parts().get(0), step.parts().get(1));
      case PRUNE -> prune(step.parts().get(0), step.number(), step.parts().get(1));
    };
  }

  private List<Fact> deriveParts(Step step) throws IOException {
    List<Fact> parts = new ArrayList<>();
    for (Step part : step.parts()) {
      parts.add(derive(part));
    }
    return parts;
  }

  /** Returns the total weight. */
  private long addWeights(Step weights) {
    long total = 0;
    for (int mention = weights.firstMention(); mention < weights.endMention(); mention++) {
      sum.add(rowAt(mention), proof.weightAt(mention));
      total += proof.weightAt(mention);
    }
    return total;
  }

  private Fact split(Step step) throws IOException {
    long total = 0;
    for (Fact part : deriveParts(step)) {
      sum.add(part, 1);
      total += part.bound();
    }
    return sum.conclude(total, 1);
  }

  /** Bounds are capped as the format says. VIPR lets us state less than follows. */
  private Fact blend(Step step) throws IOException {
    List<Fact> parts = deriveParts(step);
    long total = 0;
    for (int i = 0; i < parts.size(); i++) {
      sum.add(parts.get(i), step.partWeights()[i]);
      total += Math.min(Integer.MAX_VALUE, parts.get(i).bound()) * step.partWeights()[i];
      total = Math.min(total, (long) Integer.MAX_VALUE * step.number());
    }
    return sum.conclude(roundUp(total, step.number()), step.number());
  }

  private Fact branch(Step first, Step second) throws IOException {
    Fact inFirst = derive(first);
    sum.add(inFirst, 1);
    int[] outside = Arrays.stream(unbarredIn(second)).filter(found -> !sum.has(found)).toArray();
    Fact some = constraints.assumeSome(outside);
    sum.add(some, 1);
    return withOtherCase(some, sum.conclude(inFirst.bound() + 1, 1), second);
  }

  /** A newly barred position wastes at least what the most loaded of them leaves of the scale. */
  private Fact prune(Step weights, int target, Step rest) throws IOException {
    int scale = weights.number();
    long total = addWeights(weights);
    int[] candidates = unbarredIn(rest);
    int[] wasteful =
        Arrays.stream(candidates)
            .filter(found -> 1 + roundUp(total - sum.loadOf(found), scale) >= target)
            .toArray();
    Fact some = constraints.assumeSome(wasteful);
    // With no such position the assumption is 0 >= 1, and enough of that reaches any target.
    long waste =
        wasteful.length == 0
            ? (long) target * scale
            : scale - Arrays.stream(wasteful).mapToLong(sum::loadOf).max().orElseThrow();
    sum.add(some, waste);
    sum.include(candidates);
    return withOtherCase(some, sum.conclude(target, scale), rest);
  }

  /** Derives a step for the case that is opposite to an assumption, and joins the two cases. */
  private Fact withOtherCase(Fact some, Fact withSome, Step step) throws IOException {
    int none = sum.bar(some.classes());
    Fact inner = derive(step);
    sum.unbar();
    sum.add(inner, 1);
    sum.include(withSome.classes());
    return constraints.unsplit(withSome, some.index(), sum.conclude(inner.bound(), 1), none);
  }

  private int[] unbarredIn(Step step) {
    int mark = ++lastMark;
    IntArrayList classes = new IntArrayList();
    for (int mention = step.firstMention(); mention < step.endMention(); mention++) {
      int row = proof.rowAt(mention);
      if (rowMark[row] != mark) {
        rowMark[row] = mark;
        for (int found : proof.coverOf(row)) {
          if (classMark[found] != mark && !sum.isBarred(found)) {
            classMark[found] = mark;
            classes.add(found);
          }
        }
      }
    }
    return classes.toIntArray();
  }

  private static long roundUp(long weight, int scale) {
    return (weight + scale - 1) / scale;
  }
}
