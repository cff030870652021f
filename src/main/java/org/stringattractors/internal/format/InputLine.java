package org.stringattractors.internal.format;

import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;

/** A line of a file that is not blank, cut into words at white space. Lines count from 1. */
public record InputLine(InputBytes source, int number, String text) {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  /** Returns the lines that hold something once they are cleaned, as of comments. */
  public static Stream<InputLine> allOf(InputBytes source, UnaryOperator<String> cleaned) {
    int[] count = {0};
    return TextDecoding.data(source)
        .lines()
        .map(text -> new InputLine(source, ++count[0], cleaned.apply(text).strip()))
        .filter(line -> !line.text.isEmpty());
  }

  public static String withoutComment(String text) {
    return text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#'));
  }

  public List<String> words() {
    return Collections.list(new StringTokenizer(text)).stream().map(String::valueOf).toList();
  }

  /** Returns a word that must be there, counted from 0. */
  public String word(int index) {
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
  public boolean startsWith(String words) {
    return text.startsWith(words)
        && (text.length() == words.length() || Character.isWhitespace(text.charAt(words.length())));
  }

  /** Returns what follows the words that the line starts with. */
  public String after(String words) {
    return text.substring(words.length()).strip();
  }

  public static boolean isInteger(String word) {
    return !word.isEmpty()
        && word.length() <= 18
        && word.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  public long integer(String word) {
    if (!isInteger(word)) {
      throw error("expected a whole number, not " + Quoting.quote(word));
    }
    return Long.parseLong(word);
  }

  public double decimal(String word) {
    if (!DECIMAL.matcher(word).matches()) {
      throw error("expected a number, not " + Quoting.quote(word));
    }
    return Double.parseDouble(word);
  }

  /** Does some work on the line, and gives a refusal the line's number. */
  public <T> T parse(Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public InputException error(String what) {
    return source.errorAt(number, what);
  }
}
