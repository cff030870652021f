package org.stringattractors.internal.format.compressed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/** The records of a collection, as files store them apart from its symbols. */
public final class RecordTable {
  private RecordTable() {}

  /** Returns the position just past each record. */
  public static int[] endsOf(Text text) {
    return IntStream.range(0, text.recordCount()).map(text::recordEnd).toArray();
  }

  /**
   * Cuts a range of a text at the record ends inside it, in time for those and a binary search. The
   * whole text also keeps the empty records at either end.
   *
   * @param symbols the symbols of the range
   * @param from where it starts
   */
  static Text cut(int[] symbols, int from, int recordCount, IntUnaryOperator recordEnd) {
    boolean isWhole = symbols.length == recordEnd.applyAsInt(recordCount - 1);
    int first =
        isWhole
            ? 0
            : Bisection.first(0, recordCount - 1, record -> recordEnd.applyAsInt(record) > from);
    List<Text> records = new ArrayList<>();
    int start = 0;
    for (int record = first; record < recordCount - 1; record++) {
      int end = recordEnd.applyAsInt(record) - from;
      if (end >= symbols.length && !isWhole) {
        break;
      }
      if (end < start || end > symbols.length) {
        throw new InputException("the file is damaged: its records are out of order");
      }
      records.add(Text.of(Arrays.copyOfRange(symbols, start, end)));
      start = end;
    }
    if (records.isEmpty()) {
      return Text.of(symbols);
    }
    records.add(Text.of(Arrays.copyOfRange(symbols, start, symbols.length)));
    return Text.collection(records);
  }
}
