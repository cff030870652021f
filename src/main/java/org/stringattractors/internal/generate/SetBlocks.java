package org.stringattractors.internal.generate;

import java.util.function.IntConsumer;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.problem.SetSystem;

/**
 * The part of a string gadget that encodes the sets, and its alphabet. With P = #^(k-1), the set
 * {c_1, ..., c_n} becomes the block
 *
 * <pre>
 * (product over j = 1..n of  P $_1 ... $_j X(c_j) $_j)  P $_1 ... $_(n+1) P
 * </pre>
 *
 * where X(c) is k symbols of the element's own and the $ are the set's own. A block needs 2n + 1
 * positions, and one more to cover its X(c) too (Kempa, Policriti, Prezza and Rotenberg, "String
 * Attractors: Verification and Optimization", Theorem 4.1).
 */
final class SetBlocks {
  /** The symbol #. The elements' symbols follow it, then the sets'. */
  static final int PAD = 0;

  private final SetSystem sets;
  private final int k;

  /** For each set, its symbol $_1; at the end, the first symbol that no block uses. */
  private final int[] firstMarker;

  SetBlocks(SetSystem sets, int k) {
    this.sets = sets;
    this.k = k;
    this.firstMarker = new int[sets.setCount() + 1];
    firstMarker[0] = AbstractGadget.checkLength(1 + (double) sets.elementCount() * k);
    for (int set = 0; set < sets.setCount(); set++) {
      int size = sets.set(set).length;
      firstMarker[set + 1] =
          AbstractGadget.checkLength(firstMarker[set] + (size == 0 ? 0 : size + 1.0));
    }
  }

  int alphabetSize() {
    return firstMarker[sets.setCount()];
  }

  /** Returns the first of the k consecutive symbols of X(element). */
  int firstSymbol(int element) {
    return 1 + element * k;
  }

  /** Returns the first of a set's consecutive symbols $. */
  int firstMarker(int set) {
    return firstMarker[set];
  }

  int size(int set) {
    return Math.max(0, firstMarker[set + 1] - firstMarker[set] - 1);
  }

  String symbolName(int symbol) {
    if (symbol == PAD) {
      return "#";
    }
    if (symbol < firstMarker[0]) {
      return "x" + sets.elementName((symbol - 1) / k) + "." + ((symbol - 1) % k + 1);
    }
    int set = Bisection.first(0, sets.setCount(), any -> firstMarker[any + 1] > symbol);
    return "$" + (set + 1) + "." + (symbol - firstMarker[set] + 1);
  }

  double length(int set) {
    double size = size(set);
    return size == 0 ? 0 : size * 2 * k + size * (size + 1) / 2 + 2.0 * (k - 1) + size + 1;
  }

  /** Returns the number of positions that a non-empty set's block needs when it is not chosen. */
  int baseCost(int set) {
    return 2 * size(set) + 1;
  }

  void write(int set, IntConsumer out) {
    int[] elements = sets.set(set);
    for (int j = 0; j < elements.length; j++) {
      pad(out);
      ascending(firstMarker[set], j + 1, out);
      ascending(firstSymbol(elements[j]), k, out);
      out.accept(firstMarker[set] + j);
    }
    pad(out);
    ascending(firstMarker[set], elements.length + 1, out);
    pad(out);
  }

  /** Gives the attractor's positions in a block, ascending. */
  void place(int set, boolean isChosen, int start, IntConsumer out) {
    int at = start;
    for (int j = 1; j <= size(set); j++) {
      int element = at + k - 1 + j;
      out.accept(isChosen ? element : element - 1);
      out.accept(element + k);
      at = element + k + 1;
    }
    if (isChosen) {
      out.accept(at + k - 1);
    }
    out.accept(at + k - 1 + size(set));
  }

  /** Writes P. */
  void pad(IntConsumer out) {
    for (int i = 1; i < k; i++) {
      out.accept(PAD);
    }
  }

  static void ascending(int first, int count, IntConsumer out) {
    for (int i = 0; i < count; i++) {
      out.accept(first + i);
    }
  }
}
