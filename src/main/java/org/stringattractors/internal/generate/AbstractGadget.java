package org.stringattractors.internal.generate;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Gadget;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.Text;

/** What all gadgets share: both directions of the proof check what they take and what they give. */
abstract class AbstractGadget implements Gadget {
  private final Kind kind;
  private final SetSystem sets;
  private final int k;

  AbstractGadget(Kind kind, SetSystem sets, int k) {
    if (k < 3) {
      throw new InputException("a gadget needs k of at least 3, not " + k);
    }
    if (sets.largestSetSize() > k) {
      throw new InputException(
          "a set has " + sets.largestSetSize() + " elements, more than k = " + k);
    }
    this.kind = kind;
    this.sets = sets;
    this.k = k;
  }

  /** Returns the attractor that stands for a cover, ascending. */
  abstract int[] place(BitSet cover);

  /** Returns the sets that an ascending attractor pays for, ascending. */
  abstract int[] readOff(int[] attractor);

  /** Decides for distinct, ascending positions that are in range. */
  abstract boolean accepts(int[] positions);

  @Override
  public final Kind kind() {
    return kind;
  }

  @Override
  public final int positionsPerSet() {
    return kind == Kind.TREE ? 2 : 1;
  }

  @Override
  public final SetSystem sets() {
    return sets;
  }

  @Override
  public final int k() {
    return k;
  }

  @Override
  public final boolean isAttractor(int... positions) {
    for (int position : positions) {
      if (position < 0 || position >= length()) {
        throw new InputException("the gadget has no position " + position);
      }
    }
    return accepts(IntSets.sortedDistinct(positions));
  }

  @Override
  public final int[] attractorOf(int... cover) {
    if (!sets.isCoveredBy(cover)) {
      throw new InputException("these sets do not cover every element");
    }
    BitSet chosen = new BitSet();
    Arrays.stream(cover).forEach(chosen::set);
    int[] attractor = place(chosen);
    if (!accepts(attractor)) {
      throw new IllegalStateException("the positions placed for a cover are not an attractor");
    }
    return attractor;
  }

  @Override
  public final int[] coverOf(int... attractor) {
    if (!isAttractor(attractor)) {
      throw new InputException("the positions are not an attractor of the gadget");
    }
    int[] cover = readOff(IntSets.sortedDistinct(attractor));
    if (!sets.isCoveredBy(cover)) {
      throw new IllegalStateException("the sets read off an attractor are not a cover");
    }
    return cover;
  }

  /** Returns how many of some ascending positions are in a half-open range. */
  static int countIn(int[] positions, int from, int to) {
    return IntSets.countBelow(positions, to) - IntSets.countBelow(positions, from);
  }

  /** Refuses a gadget that no text could hold. A double cannot overflow on the way. */
  static int checkLength(double length) {
    if (length > Text.MAX_LENGTH) {
      throw new InputException(
          "the gadget would be longer than the limit of " + Text.MAX_LENGTH + " symbols");
    }
    return (int) length;
  }
}
