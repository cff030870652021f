package org.stringattractors.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;

/** Measures of repetitiveness straight from their definitions, for short texts and collections. */
public final class NaiveMeasures {
  private final List<List<Integer>> records = new ArrayList<>();

  /** Each distinct substring with its occurrences. */
  private final Map<List<Integer>, List<Occurrence>> substrings = new HashMap<>();

  /** An occurrence and its neighbours. Past either end of a record stands a marker of its own. */
  private record Occurrence(int start, int before, int after) {}

  public NaiveMeasures(Text text) {
    for (int record = 0; record < text.recordCount(); record++) {
      int offset = text.recordStart(record);
      List<Integer> symbols =
          Oracle.symbols(text, new Substring(offset, text.recordEnd(record) - offset));
      records.add(symbols);
      for (int from = 0; from < symbols.size(); from++) {
        for (int to = from + 1; to <= symbols.size(); to++) {
          int before = from == 0 ? ~record : symbols.get(from - 1);
          int after = to == symbols.size() ? ~record : symbols.get(to);
          substrings
              .computeIfAbsent(symbols.subList(from, to), key -> new ArrayList<>())
              .add(new Occurrence(offset + from, before, after));
        }
      }
    }
  }

  public long distinct() {
    return substrings.size();
  }

  public long distinct(int length) {
    return substrings.keySet().stream().filter(word -> word.size() == length).count();
  }

  /** Returns the number of places for a substring of this length. */
  public long places(int length) {
    return records.stream().mapToLong(record -> Math.max(0, record.size() - length + 1)).sum();
  }

  /** Returns the sum over k of the least of σ^k, the number of places, and γk. */
  public long mostSubstrings(long gamma) {
    long most = 0;
    for (int k = 1; places(k) > 0; k++) {
      most += Math.min(Math.min(places(k), gamma * k), (long) Math.pow((double) distinct(1), k));
    }
    return most;
  }

  public int longestRepeat() {
    return substrings.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 1)
        .mapToInt(entry -> entry.getKey().size())
        .max()
        .orElse(0);
  }

  public double delta() {
    double delta = 0;
    for (int k = 1; places(k) > 0; k++) {
      delta = Math.max(delta, (double) distinct(k) / k);
    }
    return delta;
  }

  public int lz77Phrases(boolean overlap) {
    int phrases = 0;
    int offset = 0;
    for (List<Integer> record : records) {
      for (int from = 0; from < record.size(); phrases++) {
        int to = from + 1;
        while (to < record.size()
            && leftmost(record.subList(from, to + 1)) + (overlap ? 1 : to + 1 - from)
                <= offset + from) {
          to++;
        }
        from = to;
      }
      offset += record.size();
    }
    return phrases;
  }

  private int leftmost(List<Integer> word) {
    return Objects.requireNonNull(substrings.get(word)).get(0).start();
  }

  /** Sorts the rotations of the records, joined by -1 and ended by -2. */
  public int bwtRuns() {
    List<Integer> joined = new ArrayList<>();
    for (List<Integer> record : records) {
      joined.addAll(record);
      joined.add(-1);
    }
    joined.set(joined.size() - 1, -2);
    List<int[]> rotations = new ArrayList<>();
    while (rotations.size() < joined.size()) {
      rotations.add(joined.stream().mapToInt(Integer::intValue).toArray());
      Collections.rotate(joined, 1);
    }
    rotations.sort(Arrays::compare);
    int last = joined.size() - 1;
    return 1
        + (int)
            IntStream.range(0, last)
                .filter(row -> rotations.get(row)[last] != rotations.get(row + 1)[last])
                .count();
  }

  /** Counts the right extensions of the maximal repeats, the empty one included. */
  public long cdawgEdges() {
    long edges = distinct(1) + records.size();
    for (List<Occurrence> occurrences : substrings.values()) {
      long left = occurrences.stream().map(Occurrence::before).distinct().count();
      long right = occurrences.stream().map(Occurrence::after).distinct().count();
      edges += left > 1 && right > 1 ? right : 0;
    }
    return edges;
  }

  /** Counts the extensions of right-maximal substrings that are no proper suffix of another. */
  public long suffixientSetSize() {
    Set<List<Integer>> extensions = new HashSet<>();
    Set<Integer> symbols = new HashSet<>();
    for (int record = 0; record < records.size(); record++) {
      symbols.addAll(records.get(record));
      symbols.add(~record);
    }
    addExtensions(extensions, List.of(), symbols);
    substrings.forEach(
        (word, occurrences) ->
            addExtensions(
                extensions,
                word,
                occurrences.stream().map(Occurrence::after).collect(Collectors.toSet())));
    Set<List<Integer>> suffixes = new HashSet<>();
    for (List<Integer> word : extensions) {
      for (int from = 1; from < word.size(); from++) {
        suffixes.add(word.subList(from, word.size()));
      }
    }
    return extensions.stream().filter(word -> !suffixes.contains(word)).count();
  }

  private static void addExtensions(Set<List<Integer>> all, List<Integer> word, Set<Integer> next) {
    if (next.size() > 1) {
      next.forEach(symbol -> all.add(Stream.concat(word.stream(), Stream.of(symbol)).toList()));
    }
  }

  /** Returns the last position of each phrase of LZ78, LZW or run-length encoding. */
  public int[] phraseEnds(Compressor compressor) {
    Set<List<Integer>> dictionary = new HashSet<>();
    List<Integer> ends = new ArrayList<>();
    int offset = 0;
    for (List<Integer> record : records) {
      for (int from = 0, to; from < record.size(); from = to) {
        to = from + 1;
        while (to < record.size()
            && switch (compressor) {
              case LZ78 -> dictionary.contains(record.subList(from, to));
              case LZW -> !dictionary.add(record.subList(from, to + 1));
              default -> record.get(to).equals(record.get(from));
            }) {
          to++;
        }
        if (compressor == Compressor.LZ78) {
          dictionary.add(record.subList(from, to));
        }
        ends.add(offset + to - 1);
      }
      offset += record.size();
    }
    return ends.stream().mapToInt(Integer::intValue).toArray();
  }
}
