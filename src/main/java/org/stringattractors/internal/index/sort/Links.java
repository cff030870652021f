package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.invoke.VarHandle;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Spares the sorting of suffixes inside a repeat. If a range of suffixes all follow the same
 * symbol, their predecessors in the text form a range too, in the same order, and share one symbol
 * more. So such a range is left as <i>links</i>: each entry of the suffix array holds the
 * complement of its predecessor's rank, and each LCP value inside is negative.
 */
final class Links {
  /** Adding the predecessor's LCP value to this gives the right one. */
  private static final int UNKNOWN = -1;

  /** The text is cut into this many parts, whose ranges are sorted one part at a time. */
  private static final int PARTS = 64;

  // A listed range is a long: the offset of its rightmost start in its part, its rank and its size.
  private static final int SIZE_BITS = 7;
  private static final int OFFSET_SHIFT = 31 + SIZE_BITS;
  private static final int LARGEST = (1 << SIZE_BITS) - 1;

  private final int[] suffixes;
  private final int[] lcp;
  private final int offsetBits;
  private final Queue<RangeList> lists = new ConcurrentLinkedQueue<>();

  Links(SortedSuffixes sorted) {
    suffixes = sorted.suffixes();
    lcp = sorted.lcp();
    offsetBits = Bits.widthOf(suffixes.length / PARTS);
  }

  RangeList newList() {
    RangeList list = new RangeList();
    lists.add(list);
    return list;
  }

  /**
   * Replaces all links. With the ranges in the order of their rightmost starts, most lead to a
   * suffix that has just become known. Each thread takes one stretch of the text, since a stretch
   * may begin with a long way back.
   */
  void follow(Workers workers) {
    long[] before = new long[PARTS + 1];
    for (int part = 0; part < PARTS; part++) {
      before[part + 1] = before[part];
      for (RangeList list : lists) {
        before[part + 1] += list.parts[part].size();
      }
    }
    workers.forEach(
        workers.threads(),
        stretch -> {
          Follower follower = new Follower();
          for (int part = 0; part < PARTS; part++) {
            long middle = (before[part] + before[part + 1]) / 2;
            if (middle * workers.threads() / (before[PARTS] + 1) == stretch) {
              Cancellation.check();
              follower.follow(part);
            }
          }
        });
  }

  private static int rankOf(long range) {
    return (int) (range >>> SIZE_BITS) & Integer.MAX_VALUE;
  }

  private static int endOf(long range) {
    return rankOf(range) + ((int) range & LARGEST);
  }

  /** The ranges that one thread has linked. */
  final class RangeList {
    private final LongArrayList[] parts = new LongArrayList[PARTS];

    private RangeList() {
      for (int part = 0; part < PARTS; part++) {
        parts[part] = new LongArrayList();
      }
    }

    /** Marks the LCP values of a half-open range of ranks. The caller stores its links. */
    void add(int rightmost, int from, int to) {
      long offset = rightmost & (1 << offsetBits) - 1;
      for (int rank = from + 1; rank < to; rank++) {
        lcp[rank] = UNKNOWN;
      }
      for (long rank = from; rank < to; rank += LARGEST) {
        long size = Math.min(LARGEST, to - rank);
        parts[rightmost >>> offsetBits].add(offset << OFFSET_SHIFT | rank << SIZE_BITS | size);
      }
    }
  }

  /** Works for one thread. Threads that meet on a chain of links write the same values. */
  private final class Follower {
    private final LongArrayList list = new LongArrayList();
    private final KeySorter sorter = new KeySorter();
    private final IntArrayList chain = new IntArrayList();

    /** Keeps the compiler from dropping the fetches. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    void follow(int part) {
      list.clear();
      for (RangeList some : lists) {
        list.addAll(some.parts[part]);
      }
      long[] ranges = list.elements();
      sorter.sort(ranges, 0, list.size(), OFFSET_SHIFT);
      for (int from = 0; from < list.size(); from += Tuning.LINKS_AHEAD) {
        int to = Math.min(list.size(), from + Tuning.LINKS_AHEAD);
        fetch(ranges, from, to);
        follow(ranges, from, to);
      }
    }

    private void follow(long[] ranges, int from, int to) {
      for (int i = from; i < to; i++) {
        for (int rank = rankOf(ranges[i]), end = endOf(ranges[i]); rank < end; rank++) {
          followFrom(rank);
        }
      }
    }

    private void fetch(long[] ranges, int from, int to) {
      for (int i = from; i < to; i++) {
        int first = rankOf(ranges[i]);
        int last = endOf(ranges[i]) - 1;
        fetched += suffixes[first] + lcp[first] + suffixes[last] + lcp[last];
      }
    }

    /** Goes back along links to a suffix that is known, and then replaces them in turn. */
    private void followFrom(int first) {
      for (int rank = first; ; ) {
        int link = suffixes[rank];
        if (link < 0) {
          int predecessor = suffixes[~link];
          if (predecessor < 0) {
            chain.add(rank);
            rank = ~link;
            continue;
          }
          // Whoever sees a suffix must see its LCP value too.
          VarHandle.acquireFence();
          int shared = lcp[rank];
          lcp[rank] = shared + (lcp[~link] & shared >> 31);
          VarHandle.releaseFence();
          suffixes[rank] = predecessor + 1;
        }
        if (rank == first) {
          return;
        }
        rank = chain.popInt();
      }
    }
  }
}
