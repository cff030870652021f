package org.stringattractors.internal.compress;

import org.stringattractors.internal.index.EdgeVisitor;
import org.stringattractors.internal.index.EdgeWalk;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;

/**
 * The span and the leftmost measure (Restivo, Romana and Sciortino). An attractor of any size may
 * as well take a whole window of positions, and a window is one unless it fits into a gap of some
 * substring's cover.
 *
 * <p>In most texts all such windows hold one position, so only the gaps around that count, and one
 * more walk finds them in O(n). Otherwise the covers of the {@link EssentialRows} are listed.
 */
final class Windows {
  private static final int NEVER = Integer.MAX_VALUE;

  private final TextIndex index;

  /** A window that starts at or after an index must reach the position there. */
  private final int[] mustReach;

  /** The least last position of an attractor, from 0. */
  private int leastLast;

  /** The greatest first position of an attractor. */
  private int greatestFirst;

  /**
   * The two measures; both are 0 for the empty text.
   *
   * @param leftmost counted from 1
   */
  record Extent(int span, int leftmost) {}

  private Windows(TextIndex index) {
    this.index = index;
    mustReach = new int[index.length() + 1];
    greatestFirst = index.length() - 1;
  }

  /** Takes the index of a text or collection with no k. */
  static Extent of(TextIndex index, Workers workers) {
    if (index.length() == 0) {
      return new Extent(0, 0);
    }
    Windows windows = new Windows(index);
    windows.findOuterGaps();
    if (windows.greatestFirst <= windows.leastLast) {
      windows.findGapsAround(windows.greatestFirst);
    } else {
      windows.findAllGaps(new EssentialRows(Rows.minimal(index, workers), workers));
    }
    return new Extent(windows.leastWidth(), windows.leastLast + 1);
  }

  /** Folds the greatest of some starts, in the high half, and the least of some, in the low. */
  private abstract static class Extremes implements EdgeVisitor {
    static long of(int greatest, int least) {
      return (long) greatest << 32 | least;
    }

    static int greatest(long value) {
      return (int) (value >> 32);
    }

    static int least(long value) {
      return (int) value;
    }

    @Override
    public long merge(long left, long right) {
      return of(Math.max(greatest(left), greatest(right)), Math.min(least(left), least(right)));
    }
  }

  private void findOuterGaps() {
    EdgeWalk.walk(
        index,
        new Extremes() {
          @Override
          public long leaf(int rank) {
            return of(index.suffix(rank), index.suffix(rank));
          }

          @Override
          public void edge(int first, int last, int length, long value) {
            leastLast = Math.max(leastLast, least(value));
            greatestFirst = Math.min(greatestFirst, greatest(value) + length - 1);
          }
        });
  }

  private void findGapsAround(int pivot) {
    EdgeWalk.walk(
        index,
        new Extremes() {
          @Override
          public long leaf(int rank) {
            int start = index.suffix(rank);
            return start <= pivot ? of(start, NEVER) : of(-1, start);
          }

          @Override
          public void edge(int first, int last, int length, long value) {
            if (greatest(value) >= 0) {
              addGap(greatest(value) + length, least(value));
            }
          }
        });
  }

  private void findAllGaps(EssentialRows essential) {
    int[] gapStart = new int[1];
    for (int i = 0; i < essential.count(); i++) {
      Cancellation.checkAt(i);
      gapStart[0] = 0;
      essential
          .rows()
          .forEachRun(
              essential.row(i),
              (from, to) -> {
                addGap(gapStart[0], from);
                gapStart[0] = to + 1;
              });
    }
  }

  private void addGap(int from, int end) {
    mustReach[from] = Math.max(mustReach[from], end);
  }

  private int leastWidth() {
    int least = NEVER;
    for (int first = 0, last = leastLast; first <= greatestFirst; first++) {
      last = Math.max(Math.max(last, first), mustReach[first]);
      least = Math.min(least, last - first);
    }
    return least;
  }
}
