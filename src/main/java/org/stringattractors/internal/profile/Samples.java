package org.stringattractors.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/**
 * A collection with the records of each sample together, so that leading samples are a prefix.
 *
 * @param names the samples, in the order of their first records
 * @param ends where each ends in the text
 */
record Samples(Text text, List<String> names, int[] ends) {
  static Samples of(Text text, List<String> sampleOfRecord) {
    if (sampleOfRecord.size() != text.recordCount()) {
      throw new InputException(
          "a profile over samples needs a sample for each of the %s records, but has %s"
              .formatted(text.recordCount(), sampleOfRecord.size()));
    }
    Map<String, List<Integer>> records = new LinkedHashMap<>();
    for (int record = 0; record < text.recordCount(); record++) {
      records.computeIfAbsent(sampleOfRecord.get(record), name -> new ArrayList<>()).add(record);
    }
    int[] ends =
        records.values().stream()
            .mapToInt(
                own -> own.stream().mapToInt(at -> text.recordEnd(at) - text.recordStart(at)).sum())
            .toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
    List<Integer> order = records.values().stream().flatMap(List::stream).toList();
    boolean isGrouped = IntStream.range(0, order.size()).allMatch(at -> order.get(at) == at);
    Text grouped =
        isGrouped ? text : Text.collection(order.stream().map(at -> record(text, at)).toList());
    return new Samples(grouped, List.copyOf(records.keySet()), ends);
  }

  private static Text record(Text text, int record) {
    return Text.of(
        IntStream.range(text.recordStart(record), text.recordEnd(record))
            .map(text::symbolAt)
            .toArray());
  }
}
