package org.stringattractors.internal.format.cover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.io.InputBytes;

/**
 * A set-cover file cut into lines of words, without its blank lines and comments.
 *
 * @param lastLine the last line that is not blank, where a file that is cut short ends
 * @param isMarked whether a comment says that this program wrote it as one set a line
 * @param optimum the minimum cover, if a comment states it
 */
record CoverLines(
    InputBytes source,
    List<CoverLines.Line> lines,
    int lastLine,
    boolean isMarked,
    OptionalInt optimum) {
  static final String MARK = "attractor sets, format ";
  static final String OPTIMUM = "optimum ";
  static final int VERSION = 1;

  private static final Pattern WORD = Pattern.compile("[^\\s\\h,;\"{}\\[\\]()]+");
  private static final Pattern NOTE =
      Pattern.compile("[\"\\s]*[#cC]\\s*(" + MARK + "|" + OPTIMUM + ")([0-9]{1,9})[\"\\s,;]*");

  /** A line, counted from 1. Where brackets enclose several sets on one, each is a Line. */
  record Line(int number, List<String> words, boolean isBracketed) {
    int size() {
      return words.size();
    }

    boolean isNumeric() {
      return words.stream().allMatch(CoverLines::isNumber);
    }

    /** A set does not name an element twice, but a cost or a size may equal one. */
    boolean repeats() {
      return Set.copyOf(words).size() < words.size();
    }

    /** Returns the words but for a label, as in "S1:" or "S1 =". */
    List<String> withoutLabel() {
      int label = size() > 1 && words.get(1).matches("[:=]") ? 2 : 0;
      return words.subList(words.get(0).endsWith(":") ? 1 : label, size());
    }

    boolean isPaceHeader() {
      return size() >= 3
          && words.get(0).equalsIgnoreCase("p")
          && (words.get(1).equalsIgnoreCase("hs") || isNumber(words.get(2)));
    }

    /** Returns whether it starts with a word and is no labelled set of numbers. */
    private boolean mayBeTitle() {
      List<String> rest = withoutLabel();
      return Character.isLetter(words.get(0).codePointAt(0))
          && !isPaceHeader()
          && (rest.isEmpty()
              || 2 * rest.stream().filter(CoverLines::isNumber).count() <= rest.size());
    }

    /** Returns a word of a numeric line. */
    int value(int index) {
      return Integer.parseInt(words.get(index));
    }
  }

  static CoverLines of(InputBytes source) {
    List<Line> lines = new ArrayList<>();
    Map<String, Integer> notes = new HashMap<>();
    int lastLine = 1;
    for (InputLine line : InputLine.allOf(source, text -> text).toList()) {
      String text = line.text();
      lastLine = line.number();
      if (text.indexOf('\0') >= 0) {
        throw line.error("this is binary data, not a set cover");
      }
      Matcher note = NOTE.matcher(text);
      if (note.matches()) {
        notes.put(note.group(1), Integer.valueOf(note.group(2)));
      }
      addWords(lastLine, InputLine.withoutComment(text), lines);
    }
    source.requireFormat(notes.getOrDefault(MARK, VERSION), VERSION);
    OptionalInt optimum = Stream.ofNullable(notes.get(OPTIMUM)).mapToInt(size -> size).findAny();
    return new CoverLines(source, lines, lastLine, notes.containsKey(MARK), optimum);
  }

  private static void addWords(int number, String data, List<Line> lines) {
    if (data.startsWith("%") || data.startsWith("//")) {
      return;
    }
    String[] parts = data.split("[}\\])]", -1);
    for (String part : parts) {
      List<String> words =
          WORD.matcher(part).results().map(word -> withoutPoint(word.group())).toList();
      if (!words.isEmpty()) {
        lines.add(new Line(number, words, parts.length > 1));
      }
    }
  }

  /** A data frame writes 3 as 3.0 in the columns that have gaps, and as 3 in the others. */
  private static String withoutPoint(String word) {
    String whole = word.endsWith(".0") ? word.substring(0, word.length() - 2) : word;
    return isNumber(whole) ? whole : word;
  }

  static boolean isNumber(String word) {
    return word.length() <= 9 && InputLine.isInteger(word);
  }

  /** Returns the file without the lines of words that stand above a file of numbers. */
  CoverLines withoutTitle() {
    List<Line> data = lines.stream().dropWhile(Line::mayBeTitle).toList();
    List<Line> title = lines.subList(0, lines.size() - data.size());
    boolean isPace = !data.isEmpty() && data.get(0).isPaceHeader();
    boolean isOfNumbers =
        !data.isEmpty()
            && data.stream()
                .flatMap(line -> line.withoutLabel().stream())
                .allMatch(word -> Character.isDigit(word.charAt(0)));
    if (isMarked
        || title.isEmpty()
        || !(isPace ? !withoutPaceComments().get(0).isPaceHeader() : isOfNumbers)) {
      return this;
    }
    source.notice(
        "has titles down to line "
            + title.get(title.size() - 1).number()
            + ", which are skipped; if they are sets, give --cover-format sets");
    return new CoverLines(source, data, lastLine, false, optimum);
  }

  /** Returns the lines but for the comments of the PACE formats, which start with the word c. */
  List<Line> withoutPaceComments() {
    Set<Integer> comments =
        lines.stream()
            .filter(line -> line.words().get(0).equalsIgnoreCase("c"))
            .map(Line::number)
            .collect(Collectors.toSet());
    return lines.stream().filter(line -> !comments.contains(line.number())).toList();
  }
}
