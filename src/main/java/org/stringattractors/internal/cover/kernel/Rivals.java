package org.stringattractors.internal.cover.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Looks for lines that hold all live items of a line. It changes nothing, so each thread can have
 * its own. Rows and columns are alike to it.
 */
final class Rivals {
  static final int NONE = LiveLines.NONE;

  private final LiveLines lines;
  private final LiveLines across;
  private int gatheredItem = NONE;
  private int[] members = {};

  private long[] signatures = {};

  /** Present once the members have been searched often enough to repay it. */
  private @Nullable SignatureSlices slices;

  private int searches;

  private int count;
  private long comparisons;
  private long wastedSteps;

  Rivals(LiveLines lines, LiveLines across) {
    this.lines = lines;
    this.across = across;
  }

  long comparisons() {
    return comparisons;
  }

  /** Returns the comparisons together with the cost of long walks that failed. */
  long work() {
    return comparisons + Tuning.WASTED_STEP_COST * wastedSteps;
  }

  /** Takes a line just refreshed, and one of its items. Returns a line that holds it, or none. */
  int holderOf(int line, int item) {
    int at = nextHolder(line, item, across.end(item));
    return at == NONE ? NONE : across.items[at];
  }

  /** Returns the last place before one, in the item's list, of a line that holds it; or none. */
  int nextHolder(int line, int item, int before) {
    int[] others = across.items;
    long signature = lines.signatureOf(line);
    for (int at = before - 1, start = across.start(item); at >= start; at--) {
      int other = others[at];
      // The line itself always fits, so it is dismissed with no branch of its own.
      if ((signature & ~lines.signatureOf(other) | (other ^ line) - 1 >>> 31) == 0
          && holds(other, line)) {
        comparisons += before - at;
        return at;
      }
    }
    comparisons += before - across.start(item);
    return NONE;
  }

  /** Does the same, and is quicker for many lines of one item while no line goes. */
  int holderAmongMany(int line, int item) {
    if (item != gatheredItem) {
      gather(item);
    }
    long signature = lines.signatureOf(line);
    if (++searches == Tuning.SEARCHES_BEFORE_SLICES
        && count >= Tuning.FEWEST_TO_SLICE
        && Tuning.SIGNATURE_SLICES.isOn()) {
      slices = new SignatureSlices(Arrays.copyOf(signatures, count));
    }
    if (slices != null) {
      slices.seek(signature);
    }
    comparisons += count / Tuning.SIGNATURES_PER_COMPARISON;
    for (int i = nextFitting(signature, 0); i < count; i = nextFitting(signature, i + 1)) {
      comparisons++;
      if (members[i] != line && holds(members[i], line)) {
        return members[i];
      }
    }
    return NONE;
  }

  /** Returns whether another line is live and has all items of a line just refreshed. */
  private boolean holds(int other, int line) {
    if (lines.degree(other) < lines.degree(line)) {
      return false;
    }
    int agreeing = lines.itemsBeforeOneIsLacking(other, line);
    wastedSteps += Math.max(0L, agreeing - Tuning.SHORT_WALK);
    return agreeing == NONE;
  }

  private int nextFitting(long signature, int from) {
    if (slices != null) {
      return slices.nextFrom(from);
    }
    long[] bits = signatures;
    for (int i = from, end = count; i < end; i++) {
      if ((signature & ~bits[i]) == 0) {
        return i;
      }
    }
    return count;
  }

  private void gather(int item) {
    gatheredItem = item;
    slices = null;
    searches = 0;
    if (members.length < across.size(item)) {
      members = new int[2 * across.size(item)];
      signatures = new long[members.length];
    }
    count = 0;
    for (int i = across.end(item) - 1; i >= across.start(item); i--) {
      members[count] = across.items[i];
      signatures[count] = lines.signatureOf(across.items[i]);
      count += lines.isRemoved(across.items[i]) ? 0 : 1;
    }
    comparisons += across.size(item);
  }
}
