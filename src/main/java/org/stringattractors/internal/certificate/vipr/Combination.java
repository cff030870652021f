package org.stringattractors.internal.certificate.vipr;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Adds up facts with weights, one sum at a time. VIPR wants the coefficients to come out exactly,
 * so barred classes are cancelled by the assumption that bars them, and all others are filled up to
 * the scale by the constraint that they are not negative.
 */
final class Combination {
  /** The assumption that some classes hold no position. */
  private record Bar(int index, int[] classes) {}

  private final Constraints constraints;
  private final IntUnaryOperator notNegative;
  private final List<Bar> bars = new ArrayList<>();
  private final boolean[] isBarred;
  private final boolean[] isInSum;
  private final long[] load;
  private final IntArrayList classes = new IntArrayList();
  private Int2LongLinkedOpenHashMap numerators = new Int2LongLinkedOpenHashMap();

  /** Takes for each class the index of the constraint that it is not negative. */
  Combination(Constraints constraints, int classCount, IntUnaryOperator notNegative) {
    this.constraints = constraints;
    this.notNegative = notNegative;
    isBarred = new boolean[classCount];
    isInSum = new boolean[classCount];
    load = new long[classCount];
  }

  /** Assumes until {@link #unbar} that some unbarred classes hold nothing. Returns the index. */
  int bar(int[] newlyBarred) throws IOException {
    int index = constraints.assumeNone(newlyBarred);
    bars.add(new Bar(index, newlyBarred));
    for (int found : newlyBarred) {
      isBarred[found] = true;
    }
    return index;
  }

  void unbar() {
    for (int found : bars.remove(bars.size() - 1).classes()) {
      isBarred[found] = false;
    }
  }

  boolean isBarred(int found) {
    return isBarred[found];
  }

  /** Returns whether a class is in the sum so far, with whatever weight. */
  boolean has(int found) {
    return isInSum[found];
  }

  long loadOf(int found) {
    return load[found];
  }

  void add(Fact fact, long weight) {
    use(fact.index(), weight);
    include(fact.classes());
    for (int found : fact.classes()) {
      load[found] += weight;
    }
  }

  /** Makes the result speak of these classes too. */
  void include(int[] more) {
    for (int found : more) {
      if (!isInSum[found]) {
        isInSum[found] = true;
        classes.add(found);
      }
    }
  }

  /** Writes the sum over the scale, rounded up, as a fact about its unbarred classes. */
  Fact conclude(long bound, int scale) throws IOException {
    IntArrayList unbarred = new IntArrayList(classes.size());
    for (int i = 0; i < classes.size(); i++) {
      int found = classes.getInt(i);
      if (!isBarred[found]) {
        unbarred.add(found);
        use(notNegative.applyAsInt(found), scale - load[found]);
      }
    }
    if (unbarred.size() < classes.size()) {
      bars.forEach(this::cancel);
    }
    return constraints.combine(unbarred.toIntArray(), bound, takeNumerators(), scale);
  }

  /** Writes the sum as a bound on the objective, which it makes with these classes. */
  void concludeObjective(int bound, int[] all) throws IOException {
    for (int found : all) {
      use(notNegative.applyAsInt(found), 1 - load[found]);
    }
    constraints.boundObjective(bound, takeNumerators());
  }

  private void cancel(Bar bar) {
    long most = 0;
    for (int found : bar.classes()) {
      most = Math.max(most, load[found]);
    }
    use(bar.index(), -most);
    for (int found : bar.classes()) {
      use(notNegative.applyAsInt(found), most - load[found]);
    }
  }

  private void use(int constraint, long numerator) {
    if (numerator != 0) {
      numerators.addTo(constraint, numerator);
    }
  }

  /** Ends this sum, and begins an empty one. */
  private Int2LongMap takeNumerators() {
    for (int i = 0; i < classes.size(); i++) {
      isInSum[classes.getInt(i)] = false;
      load[classes.getInt(i)] = 0;
    }
    classes.clear();
    Int2LongMap taken = numerators;
    numerators = new Int2LongLinkedOpenHashMap();
    return taken;
  }
}
