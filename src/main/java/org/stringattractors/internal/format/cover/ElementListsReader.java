package org.stringattractors.internal.format.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;

/** Reads the formats that list, for each element, the sets that hold it, numbered from 1. */
final class ElementListsReader {
  private final CoverWords words;
  private final int setCount;
  private final int k;
  private final Map<Integer, IntArrayList> members = new HashMap<>();

  private ElementListsReader(CoverWords words, int k) {
    this.words = words;
    this.k = k;
    setCount = words.nextCount("sets");
  }

  static SetSystem orLibrary(CoverLines file, int k, boolean ignoresCosts) {
    CoverWords words = new CoverWords(file, file.lines());
    int elements = words.nextCount("elements");
    ElementListsReader reader = new ElementListsReader(words, k);
    for (int set = 0; set < reader.setCount; set++) {
      words.skipCost(set, ignoresCosts);
    }
    return reader.readElements(elements, words::next);
  }

  static SetSystem steiner(CoverLines file, int k) {
    CoverWords words = new CoverWords(file, file.lines());
    ElementListsReader reader = new ElementListsReader(words, k);
    return reader.readElements(words.nextCount("elements"), reader::tripleSize);
  }

  static SetSystem pace(CoverLines file, int k) {
    List<CoverLines.Line> lines = file.withoutPaceComments();
    CoverWords words = new CoverWords(file, lines);
    if (!words.nextWord("the header").equalsIgnoreCase("p")
        || !words.nextWord("the header").equalsIgnoreCase("hs")
        || lines.get(0).size() != 4) {
      throw words.error("expected the header 'p hs VERTICES HYPEREDGES'");
    }
    ElementListsReader reader = new ElementListsReader(words, k);
    int elements = words.nextCount("elements");
    refuseEmptyHyperedge(file, lines, elements);
    return reader.readElements(elements, words::restOfLine);
  }

  /** A blank line is an empty hyperedge only if the count of hyperedges needs it to be one. */
  private static void refuseEmptyHyperedge(
      CoverLines file, List<CoverLines.Line> lines, int elements) {
    Set<Integer> used =
        file.lines().stream().map(CoverLines.Line::number).collect(Collectors.toSet());
    int header = lines.get(0).number();
    int[] blank = IntStream.range(header, file.lastLine()).filter(n -> !used.contains(n)).toArray();
    if (blank.length > 0 && lines.size() - 1 + blank.length == elements) {
      throw NoCover.mark(
          file.source().errorAt(blank[0], "the hyperedge is empty: an element is in no set"));
    }
  }

  private int tripleSize(String element) {
    int size = words.restOfLine(element);
    if (size != 3) {
      throw words.error(element + " needs 3 sets, not " + size);
    }
    return size;
  }

  private SetSystem readElements(int elements, ToIntFunction<String> readSize) {
    InputException uncovered = null;
    for (int element = 0; element < elements; element++) {
      String name = "element " + (element + 1);
      int size = readSize.applyAsInt(name);
      if (size == 0 && uncovered == null) {
        uncovered = words.error(name + " is in no set");
      }
      String what = "a set of " + name;
      for (int i = 0; i < size; i++) {
        add(element, words.next(what));
      }
    }
    words.requireEnd(elements, "elements");
    if (uncovered != null) {
      throw NoCover.mark(uncovered);
    }
    IntArrayList none = new IntArrayList();
    return SetSystem.of(
        IntStream.rangeClosed(1, setCount)
            .mapToObj(set -> members.getOrDefault(set, none).toIntArray())
            .toList());
  }

  private void add(int element, int set) {
    if (set < 1 || set > setCount) {
      throw words.error("there is no set " + set + "; sets run from 1 to " + setCount);
    }
    IntArrayList held = members.computeIfAbsent(set, unused -> new IntArrayList());
    if (held.isEmpty() || held.topInt() != element) {
      held.add(element);
    }
    if (held.size() > k) {
      throw words.error("set " + set + " gets more than k = " + k + " elements");
    }
  }
}
