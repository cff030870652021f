package org.stringattractors.internal.format.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;

/** Reads the formats that list, for each element, the sets that hold it, numbered from 1. */
final class ElementListsReader {
  private static final int MAX_SETS = 20_000_000;

  private final CoverLines file;
  private final int k;
  private final List<CoverLines.Line> lines;
  private final Map<Integer, IntArrayList> members = new HashMap<>();
  private int setCount;
  private int lineIndex;
  private int wordIndex;

  /** The line of the word read last. */
  private int lineNumber = 1;

  private ElementListsReader(CoverLines file, List<CoverLines.Line> lines, int k) {
    this.file = file;
    this.lines = lines;
    this.k = k;
  }

  static SetSystem orLibrary(CoverLines file, int k, boolean ignoresCosts) {
    ElementListsReader reader = new ElementListsReader(file, file.lines(), k);
    int elements = reader.readElementCount();
    reader.readSetCount();
    reader.readCosts(ignoresCosts);
    return reader.readElements(elements, element -> reader.next("element " + (element + 1)));
  }

  static SetSystem steiner(CoverLines file, int k) {
    ElementListsReader reader = new ElementListsReader(file, file.lines(), k);
    reader.readSetCount();
    return reader.readElements(reader.readElementCount(), reader::tripleSize);
  }

  static SetSystem pace(CoverLines file, int k) {
    List<CoverLines.Line> lines = file.withoutPaceComments();
    ElementListsReader reader = new ElementListsReader(file, lines, k);
    if (!reader.nextWord("the header").equals("p")
        || !reader.nextWord("the header").equals("hs")
        || lines.get(0).size() != 4) {
      throw reader.error("expected the header 'p hs VERTICES HYPEREDGES'");
    }
    reader.readSetCount();
    int elements = reader.readElementCount();
    reader.refuseEmptyHyperedge(elements);
    return reader.readElements(elements, reader::lineSize);
  }

  private int readElementCount() {
    int count = next("the number of elements");
    if (count == 0) {
      throw error("there are no elements");
    }
    return count;
  }

  private void readSetCount() {
    setCount = next("the number of sets");
    if (setCount > MAX_SETS) {
      throw error(setCount + " sets are more than the limit, " + MAX_SETS);
    }
  }

  private void readCosts(boolean ignoresCosts) {
    int first = 0;
    for (int set = 0; set < setCount; set++) {
      int cost = next("the cost of set " + (set + 1));
      first = set == 0 ? cost : first;
      if (cost != first && !ignoresCosts) {
        throw error("the instance is weighted; give --unicost to ignore the costs");
      }
    }
  }

  /** A blank line is an empty hyperedge only if the count of hyperedges needs it to be one. */
  private void refuseEmptyHyperedge(int elements) {
    Set<Integer> used =
        file.lines().stream().map(CoverLines.Line::number).collect(Collectors.toSet());
    int header = lines.get(0).number();
    int[] blank = IntStream.range(header, file.lastLine()).filter(n -> !used.contains(n)).toArray();
    if (blank.length > 0 && lines.size() - 1 + blank.length == elements) {
      throw file.source().errorAt(blank[0], "the hyperedge is empty: an element is in no set");
    }
  }

  private int lineSize(int element) {
    if (lineIndex == lines.size()) {
      throw truncated("element " + (element + 1));
    }
    lineNumber = lines.get(lineIndex).number();
    return lines.get(lineIndex).size() - wordIndex;
  }

  private int tripleSize(int element) {
    int size = lineSize(element);
    if (size != 3) {
      throw error("element " + (element + 1) + " needs 3 sets, not " + size);
    }
    return size;
  }

  private SetSystem readElements(int elements, IntUnaryOperator readSize) {
    for (int element = 0; element < elements; element++) {
      int size = readSize.applyAsInt(element);
      if (size == 0) {
        throw error("element " + (element + 1) + " is in no set");
      }
      String what = "a set of element " + (element + 1);
      for (int i = 0; i < size; i++) {
        add(element, next(what));
      }
    }
    if (lineIndex < lines.size()) {
      lineNumber = lines.get(lineIndex).number();
      throw error("there is more than the " + elements + " elements that the header announces");
    }
    IntArrayList none = new IntArrayList();
    return SetSystem.of(
        IntStream.rangeClosed(1, setCount)
            .mapToObj(set -> members.getOrDefault(set, none).toIntArray())
            .toList());
  }

  private void add(int element, int set) {
    if (set < 1 || set > setCount) {
      throw error("there is no set " + set + "; sets run from 1 to " + setCount);
    }
    IntArrayList held = members.computeIfAbsent(set, unused -> new IntArrayList());
    if (held.isEmpty() || held.topInt() != element) {
      held.add(element);
    }
    if (held.size() > k) {
      throw error("set " + set + " gets more than k = " + k + " elements");
    }
  }

  private int next(String what) {
    String word = nextWord(what);
    if (!CoverLines.isNumber(word)) {
      throw error("expected " + what + ", not " + Quoting.quote(word));
    }
    return Integer.parseInt(word);
  }

  private String nextWord(String what) {
    if (lineIndex == lines.size()) {
      throw truncated(what);
    }
    CoverLines.Line line = lines.get(lineIndex);
    lineNumber = line.number();
    String word = line.words().get(wordIndex++);
    if (wordIndex == line.size()) {
      lineIndex++;
      wordIndex = 0;
    }
    return word;
  }

  private InputException truncated(String what) {
    return file.source().errorAt(file.lastLine(), "the file is truncated: it ends before " + what);
  }

  private InputException error(String what) {
    return file.source().errorAt(lineNumber, what);
  }
}
