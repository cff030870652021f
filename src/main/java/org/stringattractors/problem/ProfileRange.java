package org.stringattractors.problem;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * Where a {@link Profile} has its points.
 *
 * <p>Immutable: each {@code with} method returns a changed copy, or throws {@link InputException}
 * for a value below 1.
 */
public final class ProfileRange {
  /** What changes from point to point. */
  public enum Axis {
    /** The length of the prefix. It ends with the whole text. */
    PREFIXES,
    /** The k. It ends one past the longest repeat, from where the minimum is γ. */
    K,
    /** The number of leading records. It ends with all of them. */
    RECORDS,
    /** The number of leading samples, which {@link ProfileRange#withSamples} names. */
    SAMPLES
  }

  private final Axis axis;
  private final OptionalInt from;
  private final OptionalInt to;
  private final int step;
  private final List<String> samples;

  private ProfileRange(
      Axis axis, OptionalInt from, OptionalInt to, int step, List<String> samples) {
    this.axis = axis;
    this.from = from;
    this.to = to;
    this.step = step;
    this.samples = samples;
  }

  /** Returns every point of an axis. */
  public static ProfileRange over(Axis axis) {
    return new ProfileRange(
        Objects.requireNonNull(axis), OptionalInt.empty(), OptionalInt.empty(), 1, List.of());
  }

  /** Sets the first point. Without one, the points are the multiples of the step. */
  public ProfileRange withFrom(int first) {
    return new ProfileRange(
        axis, OptionalInt.of(positive("the first point", first)), to, step, samples);
  }

  /** Sets a value that no point is past. Without one, the end of the axis is the last point. */
  public ProfileRange withTo(int last) {
    return new ProfileRange(
        axis, from, OptionalInt.of(positive("the last point", last)), step, samples);
  }

  /** Sets the distance between points. */
  public ProfileRange withStep(int distance) {
    return new ProfileRange(axis, from, to, positive("the step", distance), samples);
  }

  /**
   * Names the sample of each record, as {@link TextFile#sampleNames} does. Samples are added in the
   * order of their first records, each with all its records. The positions of a point's solution
   * count through the records in that order.
   */
  public ProfileRange withSamples(List<String> sampleOfRecord) {
    if (axis != Axis.SAMPLES) {
      throw new InputException("only a profile over samples takes their names");
    }
    return new ProfileRange(axis, from, to, step, List.copyOf(sampleOfRecord));
  }

  /** Returns the sample of each record, or none if they have not been named. */
  public List<String> samples() {
    return samples;
  }

  private static int positive(String what, int value) {
    if (value < 1) {
      throw new InputException(what + " must be at least 1, not " + value);
    }
    return value;
  }

  /** Returns the axis. */
  public Axis axis() {
    return axis;
  }

  /** Returns the first point, if one is set. */
  public OptionalInt from() {
    return from;
  }

  /** Returns the value that no point is past, if one is set. */
  public OptionalInt to() {
    return to;
  }

  /** Returns the distance between points. */
  public int step() {
    return step;
  }
}
