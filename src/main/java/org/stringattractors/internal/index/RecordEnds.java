package org.stringattractors.internal.index;

import java.util.Arrays;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Text;

/** Finds the record of a position, with tables small enough to stay in cache. */
final class RecordEnds {

  private final int[] ends;
  private final int blockBits;

  /** For each block, the record of its first position. */
  private final int[] firstRecords;

  /** Takes the number of separators that follow each record. */
  RecordEnds(Text text, int separators) {
    ends = new int[text.recordCount()];
    Arrays.setAll(ends, record -> text.recordEnd(record) + separators * record);
    int length = ends[ends.length - 1];
    blockBits =
        31
            - Integer.numberOfLeadingZeros(
                Math.max(1, length / ends.length / Tuning.BLOCKS_PER_RECORD));
    firstRecords = new int[(length >>> blockBits) + 2];
    for (int block = 0, record = 0; block < firstRecords.length; block++) {
      while (record < ends.length - 1 && ends[record] <= (long) block << blockBits) {
        record++;
      }
      firstRecords[block] = record;
    }
  }

  /** Takes a position inside a record. */
  int recordOf(int position) {
    int low = firstRecords[position >>> blockBits];
    for (int high = firstRecords[(position >>> blockBits) + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ends[middle] <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int endOf(int record) {
    return ends[record];
  }

  /** Returns where the record of a position ends. */
  int after(int position) {
    return ends[recordOf(position)];
  }
}
