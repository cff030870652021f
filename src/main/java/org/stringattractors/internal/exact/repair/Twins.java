package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;

/**
 * Where the positions of a set can go without leaving a short row. Twins have the same symbols
 * around them, up to a radius, so they lie in the same rows up to that length.
 *
 * <p>The positions that have a twin are called tokens, and are numbered family by family. A family
 * is the range of suffixes that start with one window.
 */
final class Twins {
  private static final int SLICE = 1 << 18;

  private final TextIndex index;
  private final int side;

  /** For each token, where it stood at first. */
  final int[] origins;

  /** For each family, its first token; then the number of tokens. */
  final int[] firstToken;

  /** For each family, its first and last rank. */
  private final int[] ranks;

  /** Takes one scan of the index. */
  Twins(TextIndex index, int radius, PositionSet movable, Workers workers) {
    this.index = index;
    side = radius - 1;
    IntArrayList[] parts = new IntArrayList[index.length() / SLICE + 1];
    workers.forEach(parts.length, part -> parts[part] = familiesFrom(part * SLICE, movable));
    IntArrayList families = new IntArrayList();
    Arrays.stream(parts).forEach(families::addAll);
    ranks = families.toIntArray();
    firstToken = new int[ranks.length / 2 + 1];
    IntArrayList tokens = new IntArrayList();
    for (int family = 0; family < familyCount(); family++) {
      forEachPlace(
          family,
          place -> {
            if (movable.contains(place)) {
              tokens.add(place);
            }
          });
      firstToken[family + 1] = tokens.size();
    }
    origins = tokens.toIntArray();
  }

  /** Returns the ranks of the families that begin in a slice and hold a movable position. */
  private IntArrayList familiesFrom(int from, PositionSet movable) {
    IntArrayList found = new IntArrayList();
    int end = (int) Math.min(index.length(), (long) from + SLICE);
    for (int first = from; first < end; first++) {
      if (index.uncutLcp(first + 1) > 2 * side && index.uncutLcp(first) <= 2 * side) {
        int last = first;
        boolean holdsOne = movable.contains(centreOf(first));
        while (index.uncutLcp(last + 1) > 2 * side) {
          holdsOne |= movable.contains(centreOf(++last));
        }
        if (holdsOne) {
          found.add(first);
          found.add(last);
        }
        first = last;
      }
    }
    return found;
  }

  private int centreOf(int rank) {
    return index.wrap(index.suffix(rank) + side);
  }

  int familyCount() {
    return ranks.length / 2;
  }

  /** Reports the positions that a family's tokens can take. */
  void forEachPlace(int family, IntConsumer places) {
    for (int rank = ranks[2 * family]; rank <= ranks[2 * family + 1]; rank++) {
      places.accept(centreOf(rank));
    }
  }
}
