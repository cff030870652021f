package org.stringattractors.internal.exact.answer;

import java.util.Arrays;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Checks that groups give the bound that they claim, in time linear in the occurrences of their
 * rows. It reads the rows' covers from the index, so a fault in the sweep, the rules, the folds or
 * the exchange of groups cannot hide from it. The proof inside a group is left to the certificate.
 */
public final class BoundCheck {

  private final RowCovers covers;
  private final PositionSet allowed;
  private final PositionSet attractor;

  /** The allowed positions of the groups so far. */
  private final long[] taken;

  private int held;

  // Made once, since the quick compiler allocates a lambda slowly.
  private final Rows.RunConsumer tester = this::test;
  private final Rows.RunConsumer marker = this::mark;

  private BoundCheck(RowCovers covers, PositionSet attractor) {
    this.covers = covers;
    this.attractor = attractor;
    allowed = covers.allowed();
    taken = Bits.forLength(covers.positionCount());
  }

  /**
   * Returns the sum of the groups' bounds and the included positions.
   *
   * @throws IllegalStateException if two of them share a position, or an attractor has fewer
   *     positions in a group than its bound
   */
  public static int boundOf(
      Groups groups, RowCovers covers, PositionSet attractor, Workers workers) {
    long count = groups.count();
    BoundCheck[] parts =
        new BoundCheck
            [(int)
                Math.min(count / 1024 + 1, Math.min(Tuning.BOUND_CHECK_PARTS, workers.threads()))];
    Arrays.setAll(parts, part -> new BoundCheck(covers, attractor));
    workers.forEach(
        parts.length,
        part -> {
          for (int group = part; group < count; group += parts.length) {
            parts[part].take(groups, group);
          }
        });
    PositionSet included = covers.included();
    for (int word = 0; word < parts[0].taken.length - 1; word++) {
      long seen = included.bitsFrom(word * Long.SIZE);
      for (BoundCheck part : parts) {
        requireDisjoint(seen, part.taken[word]);
        seen |= part.taken[word];
      }
    }
    return included.size() + groups.bound();
  }

  /** The rows of one group may overlap, so all are tested before any is marked. */
  private void take(Groups groups, int group) {
    held = 0;
    forEachRun(groups, group, tester);
    forEachRun(groups, group, marker);
    if (held < groups.boundOf(group)) {
      throw new IllegalStateException("an attractor has fewer positions in a group than its bound");
    }
  }

  private void forEachRun(Groups groups, int group, Rows.RunConsumer runs) {
    for (int i = 0; i < groups.sizeOf(group); i++) {
      covers.forEachRun(groups.rowOf(group, i), runs);
    }
  }

  private void test(int from, int to) {
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      requireDisjoint(taken[word], Bits.ofRun(word, from, to));
    }
  }

  private void mark(int from, int to) {
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      long fresh = Bits.ofRun(word, from, to) & allowed.bitsFrom(word * Long.SIZE) & ~taken[word];
      taken[word] |= fresh;
      held += Long.bitCount(fresh & attractor.bitsFrom(word * Long.SIZE));
    }
  }

  private static void requireDisjoint(long some, long others) {
    if ((some & others) != 0) {
      throw new IllegalStateException("the groups of a computed bound share a position");
    }
  }
}
