package org.stringattractors.internal.audit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.Text;

/** The suffixes of a text's records, or the rotations of a circular text. */
class TextStrings extends Strings {
  /** Smaller blocks find a record's end in fewer steps, from a larger table. */
  private static final int BLOCK_BITS = 9;

  private final Text text;
  private final int count;
  private final boolean circular;

  /** The ends of the records that are not empty. */
  private final int[] ends;

  /** For each block of positions, the index of the first end past its start. */
  private final int[] firstEnds;

  TextStrings(Text text, boolean circular) {
    this.text = text;
    this.circular = circular;
    count = text.length();
    ends =
        IntStream.range(0, text.recordCount())
            .filter(record -> text.recordEnd(record) > text.recordStart(record))
            .map(text::recordEnd)
            .toArray();
    firstEnds = new int[(count - 1 >> BLOCK_BITS) + 1];
    for (int block = 0, end = 0; block < firstEnds.length; block++) {
      while (ends[end] <= block << BLOCK_BITS) {
        end++;
      }
      firstEnds[block] = end;
    }
  }

  Text text() {
    return text;
  }

  private int recordEnd(int position) {
    if (ends.length == 1) {
      return count;
    }
    int end = firstEnds[position >> BLOCK_BITS];
    while (ends[end] <= position) {
      end++;
    }
    return ends[end];
  }

  private int wrap(int position) {
    return position < count ? position : position - count;
  }

  @Override
  int count() {
    return count;
  }

  @Override
  int symbolAt(int position) {
    return text.symbolAt(position);
  }

  @Override
  int next(int position) {
    if (position + 1 < recordEnd(position)) {
      return position + 1;
    }
    return circular ? 0 : END;
  }

  @Override
  int length(int position) {
    return circular ? count : recordEnd(position) - position;
  }

  @Override
  int[] distancesTo(BitSet chosen) {
    int[] distances = new int[count];
    int start = 0;
    for (int end : ends) {
      int ahead = circular && !chosen.isEmpty() ? count + chosen.nextSetBit(0) : FAR;
      for (int position = end - 1; position >= start; position--) {
        ahead = chosen.get(position) ? position : ahead;
        distances[position] = ahead == FAR ? FAR : ahead - position;
      }
      start = end;
    }
    return distances;
  }

  @Override
  void addCover(int[] starts, int length, IntArrayList cover) {
    Arrays.sort(starts);
    for (int i = 0; i < starts.length; i++) {
      int nextStart = i + 1 < starts.length ? starts[i + 1] : starts[0] + count;
      int end = Math.min(starts[i] + length, nextStart);
      for (int at = starts[i]; at < end; at++) {
        cover.add(wrap(at));
      }
    }
  }

  /**
   * A string shares with the next smaller one at most one symbol fewer than the string before it in
   * the text does (Kasai et al., 2001), so each slice compares O(n) symbols.
   */
  @Override
  void auditPrefixes(AuditedOrder order, Slicer slicer) {
    slicer.forSlices(
        count,
        (from, to) -> {
          int shared = 0;
          for (int position = from; position < to; position++) {
            Cancellation.checkAt(position);
            int rank = order.firstRankOf(position);
            shared =
                rank == 0
                    ? 0
                    : extend(position, order.positionAt(rank - 1), Math.max(0, shared - 1));
            AuditedOrder.require(order.sharedAt(rank) == shared, "a shared prefix", rank);
          }
        });
  }

  /** Takes a string and a smaller one, which therefore ends first if either does. */
  private int extend(int position, int smaller, int known) {
    int shared = known;
    int most = length(smaller);
    while (shared < most && symbolAt(wrap(position + shared)) == symbolAt(wrap(smaller + shared))) {
      shared++;
    }
    return shared;
  }
}
