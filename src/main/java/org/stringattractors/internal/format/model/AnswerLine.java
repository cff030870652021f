package org.stringattractors.internal.format.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;

/** A line of a solver's answer that is not blank, cut into words. */
record AnswerLine(InputBytes source, int number, String text) {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;]*m");

  static List<AnswerLine> allOf(InputBytes source) {
    List<AnswerLine> lines = new ArrayList<>();
    Iterator<String> texts = TextDecoding.data(source).lines().iterator();
    for (int number = 1; texts.hasNext(); number++) {
      // An answer copied from a terminal or a page has colour codes or no-break spaces.
      String text = COLOUR.matcher(texts.next()).replaceAll("").replace('\u00a0', ' ').strip();
      if (!text.isEmpty()) {
        lines.add(new AnswerLine(source, number, text));
      }
    }
    return lines;
  }

  List<String> words() {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /** Returns a word that must be there, counted from 0. */
  String word(int index) {
    StringTokenizer tokens = new StringTokenizer(text);
    for (int i = 0; tokens.hasMoreTokens(); i++) {
      String word = tokens.nextToken();
      if (i == index) {
        return word;
      }
    }
    throw error(Quoting.quote(text) + " is incomplete");
  }

  /** Returns whether the line starts with these whole words. */
  boolean startsWith(String words) {
    return text.startsWith(words)
        && (text.length() == words.length() || Character.isWhitespace(text.charAt(words.length())));
  }

  /** Returns what follows the words that the line starts with. */
  String after(String words) {
    return text.substring(words.length()).strip();
  }

  static boolean isInteger(String word) {
    return !word.isEmpty()
        && word.length() <= 18
        && word.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  long integer(String word) {
    if (!isInteger(word)) {
      throw error("expected a whole number, not " + Quoting.quote(word));
    }
    return Long.parseLong(word);
  }

  double decimal(String word) {
    if (!DECIMAL.matcher(word).matches()) {
      throw error("expected a number, not " + Quoting.quote(word));
    }
    return Double.parseDouble(word);
  }

  InputException error(String what) {
    return source.errorAt(number, what);
  }
}
