package org.stringattractors.internal.format.cover;

import java.util.List;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;

/** Goes through the words of a set-cover file that starts with counts. */
final class CoverWords {
  private static final int MAX_COUNT = 20_000_000;

  private final CoverLines file;
  private final List<CoverLines.Line> lines;
  private int lineIndex;
  private int wordIndex;
  private double firstCost = Double.NaN;

  /** The line of the word read last. */
  private int lineNumber = 1;

  CoverWords(CoverLines file, List<CoverLines.Line> lines) {
    this.file = file;
    this.lines = lines;
  }

  /** Reads the number of sets or elements. */
  int nextCount(String things) {
    int count = next("the number of " + things);
    if (count == 0) {
      throw error("there are no " + things);
    }
    if (count > MAX_COUNT) {
      throw error(count + " " + things + " are more than the limit, " + MAX_COUNT);
    }
    return count;
  }

  void skipCost(int set, boolean mayDiffer) {
    String what = "the cost of set " + (set + 1);
    String word = nextWord(what);
    if (!CoverLines.isNumber(word) && !word.matches("[0-9]{1,18}\\.[0-9]{1,18}")) {
      throw error("expected " + what + ", not " + Quoting.quote(word));
    }
    double cost = Double.parseDouble(word);
    firstCost = set == 0 ? cost : firstCost;
    if (cost != firstCost && !mayDiffer) {
      throw error("the instance is weighted; give --unicost to ignore the costs");
    }
  }

  /** Returns how many words are left on the line of the next one. */
  int restOfLine(String what) {
    if (lineIndex == lines.size()) {
      throw file.source().errorAt(file.lastLine(), "the file is truncated: it ends before " + what);
    }
    lineNumber = lines.get(lineIndex).number();
    return lines.get(lineIndex).size() - wordIndex;
  }

  int next(String what) {
    String word = nextWord(what);
    if (!CoverLines.isNumber(word)) {
      throw error("expected " + what + ", not " + Quoting.quote(word));
    }
    return Integer.parseInt(word);
  }

  String nextWord(String what) {
    boolean isLast = restOfLine(what) == 1;
    String word = lines.get(lineIndex).words().get(wordIndex);
    lineIndex += isLast ? 1 : 0;
    wordIndex = isLast ? 0 : wordIndex + 1;
    return word;
  }

  void requireEnd(int count, String things) {
    if (lineIndex < lines.size()) {
      lineNumber = lines.get(lineIndex).number();
      throw error("there is more than the " + count + " " + things + " that the header announces");
    }
  }

  InputException error(String what) {
    return file.source().errorAt(lineNumber, what);
  }
}
