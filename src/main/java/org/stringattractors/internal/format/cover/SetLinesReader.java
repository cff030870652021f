package org.stringattractors.internal.format.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.SetSystem;

/** Reads one set a line. Elements are any words, and a line may start with a label and a colon. */
final class SetLinesReader {
  private SetLinesReader() {}

  static SetSystem read(CoverLines file, int k, boolean isGuess) {
    List<Set<String>> sets = new ArrayList<>();
    Set<String> all = new LinkedHashSet<>();
    for (CoverLines.Line line : file.lines()) {
      Set<String> set = new LinkedHashSet<>(line.withoutLabel());
      if (set.size() > k) {
        throw file.source()
            .errorAt(line.number(), "the set has " + set.size() + " elements, more than k = " + k);
      }
      sets.add(set);
      all.addAll(set);
    }
    if (all.isEmpty()) {
      throw file.source().error("holds no sets");
    }
    if (isGuess && all.stream().anyMatch(CoverLines::isNumber)) {
      refuseWords(file);
    }
    List<String> names = new ArrayList<>(all);
    if (names.stream().allMatch(CoverLines::isNumber)) {
      names.sort(Comparator.comparingInt(Integer::parseInt));
    }
    Map<String, Integer> numbers = new HashMap<>();
    names.forEach(name -> numbers.put(name, numbers.size()));
    return SetSystem.of(
            sets.stream().map(set -> set.stream().mapToInt(numbers::get).toArray()).toList())
        .withElementNames(names);
  }

  /** A word among numbers is more likely a title or a damaged cell than an element. */
  private static void refuseWords(CoverLines file) {
    for (CoverLines.Line line : file.lines()) {
      for (String word : line.withoutLabel()) {
        if (!CoverLines.isNumber(word)) {
          String advice = "put # before a note, or give --cover-format sets if it is an element";
          throw file.source()
              .errorAt(line.number(), Quoting.quote(word) + " stands among numbers; " + advice);
        }
      }
    }
  }
}
