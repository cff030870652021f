package org.stringattractors.problem;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A text, the substrings that an attractor must cover, and any conditions on the attractor.
 *
 * <p>Immutable: each {@code with} method returns a changed copy, or throws {@link InputException}
 * for a value out of range. The conditions (included, excluded, at most) bind a search; whether a
 * given set of positions is an attractor does not depend on them.
 */
public final class Problem {
  private static final int UNSET = -1;

  private final Text text;
  private final int k;
  private final boolean sharp;
  private final Reading reading;
  private final Conditions conditions;

  private record Reading(boolean circular, boolean acgt, boolean bothStrands) {
    static final Reading PLAIN = new Reading(false, false, false);
  }

  private record Conditions(int[] included, int[] excluded, int atMost) {
    static final Conditions NONE = new Conditions(new int[0], new int[0], UNSET);
  }

  private Problem(Text text, int k, boolean sharp, Reading reading, Conditions conditions) {
    this.text = text;
    this.k = k;
    this.sharp = sharp;
    this.reading = reading;
    this.conditions = conditions;
  }

  /** Returns the problem of covering every substring of a text, whose minimum is γ. */
  public static Problem of(Text text) {
    return new Problem(Objects.requireNonNull(text), UNSET, false, Reading.PLAIN, Conditions.NONE);
  }

  /** Requires only the substrings of length at most k. */
  public Problem withK(int k) {
    return new Problem(text, checkK(k), false, reading, conditions);
  }

  /** Requires only the substrings of length exactly k. */
  public Problem withSharpK(int k) {
    return new Problem(text, checkK(k), true, reading, conditions);
  }

  /** Sets whether occurrences wrap round the end of the text. A collection cannot be circular. */
  public Problem withCircular(boolean circular) {
    if (circular && text.recordCount() > 1) {
      throw new InputException(
          "a circular text has one record, but this one has " + text.recordCount());
    }
    return with(new Reading(circular, isAcgt(), isBothStrands()));
  }

  /**
   * Sets whether only substrings of known bases are required, so that any other symbol ends a
   * stretch. Positions stay those of the text, which must be {@link Nucleotides} and not circular.
   */
  public Problem withAcgt(boolean acgt) {
    return with(new Reading(isCircular(), acgt, isBothStrands()));
  }

  /**
   * Sets whether a substring is also met by an occurrence of its reverse complement. The text must
   * be {@link Nucleotides} and not circular.
   */
  public Problem withBothStrands(boolean bothStrands) {
    if (bothStrands && text.length() > Text.MAX_LENGTH / 2) {
      throw new InputException(
          "the text has %s symbols; the limit on both strands is %s"
              .formatted(text.length(), Text.MAX_LENGTH / 2));
    }
    return with(new Reading(isCircular(), isAcgt(), bothStrands));
  }

  private Problem with(Reading changed) {
    Problem problem = new Problem(text, k, sharp, changed, conditions);
    if (problem.isAboutDna() && changed.circular) {
      throw new InputException("--circular cannot go with --acgt or --both-strands");
    }
    if (problem.isAboutDna() && !isAboutDna()) {
      Nucleotides.require(text);
    }
    return problem;
  }

  /** Sets the positions that the attractor must hold. */
  public Problem withIncluded(int... positions) {
    return with(new Conditions(checked(positions), conditions.excluded, conditions.atMost));
  }

  /** Sets the positions that the attractor must not hold. */
  public Problem withExcluded(int... positions) {
    return with(new Conditions(conditions.included, checked(positions), conditions.atMost));
  }

  /** Sets the largest size to accept. The problem is infeasible if its minimum is larger. */
  public Problem withAtMost(int size) {
    if (size < 0) {
      throw new InputException("the largest size must be at least 0, not " + size);
    }
    return with(new Conditions(conditions.included, conditions.excluded, size));
  }

  private Problem with(Conditions changed) {
    return new Problem(text, k, sharp, reading, changed);
  }

  private static int checkK(int k) {
    if (k < 1) {
      throw new InputException("k must be at least 1, not " + k);
    }
    return k;
  }

  private int[] checked(int[] positions) {
    int[] sorted = Arrays.stream(positions).sorted().distinct().toArray();
    for (int position : sorted) {
      if (position < 0 || position >= text.length()) {
        throw new InputException(
            "position " + position + " is outside a text of length " + text.length());
      }
    }
    return sorted;
  }

  /** Returns the text. */
  public Text text() {
    return text;
  }

  /** Returns k, or nothing when substrings of every length are required. */
  public OptionalInt k() {
    return k == UNSET ? OptionalInt.empty() : OptionalInt.of(k);
  }

  /** Returns whether only substrings of length exactly k are required. */
  public boolean isSharp() {
    return sharp;
  }

  /** Returns whether occurrences wrap round the end of the text. */
  public boolean isCircular() {
    return reading.circular;
  }

  /** Returns whether only substrings of A, C, G and T are required. */
  public boolean isAcgt() {
    return reading.acgt;
  }

  /** Returns whether a substring and its reverse complement are one. */
  public boolean isBothStrands() {
    return reading.bothStrands;
  }

  /**
   * Returns whether the symbols are read as nucleotides, as they are in either of those variants.
   */
  public boolean isAboutDna() {
    return isAcgt() || isBothStrands();
  }

  /** Returns the positions that the attractor must hold, ascending. */
  public int[] included() {
    return conditions.included.clone();
  }

  /** Returns the positions that the attractor must not hold, ascending. */
  public int[] excluded() {
    return conditions.excluded.clone();
  }

  /** Returns the largest size to accept, if there is one. */
  public OptionalInt atMost() {
    return conditions.atMost == UNSET ? OptionalInt.empty() : OptionalInt.of(conditions.atMost);
  }

  /** Problems are equal if their texts, their required substrings and their conditions are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(
        k, sharp, reading, atMost(), IntList.of(included()), IntList.of(excluded()), text);
  }

  @Override
  public String toString() {
    return "Problem("
        + text
        + (k == UNSET ? "" : ", k=" + k)
        + (sharp ? ", sharp" : "")
        + (isCircular() ? ", circular" : "")
        + (isAcgt() ? ", acgt" : "")
        + (isBothStrands() ? ", both strands" : "")
        + describe("included", conditions.included)
        + describe("excluded", conditions.excluded)
        + (conditions.atMost == UNSET ? "" : ", atMost=" + conditions.atMost)
        + ")";
  }

  private static String describe(String name, int[] positions) {
    return positions.length == 0 ? "" : ", " + name + "=" + Arrays.toString(positions);
  }
}
