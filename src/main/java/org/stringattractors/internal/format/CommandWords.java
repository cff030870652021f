package org.stringattractors.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.stringattractors.problem.InputException;

/** Command lines that no shell sees: white space separates words, and quotes keep them together. */
public final class CommandWords {
  private CommandWords() {}

  /** Returns the words. No other character is special. */
  public static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean isInWord = false;
    for (int i = 0; i <= command.length(); i++) {
      char next = i < command.length() ? command.charAt(i) : ' ';
      if (next == '"' || next == '\'') {
        int close = command.indexOf(next, i + 1);
        if (close < 0) {
          throw new InputException("the command has a " + next + " that is never closed");
        }
        word.append(command, i + 1, close);
        i = close;
      } else if (!Character.isWhitespace(next)) {
        word.append(next);
      } else if (isInWord) {
        words.add(word.toString());
        word.setLength(0);
      }
      isInWord = !Character.isWhitespace(next);
    }
    return List.copyOf(words);
  }

  /** Returns a line that gives these words again, here and in a POSIX shell. */
  public static String join(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w=./:,+-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'")
        .collect(Collectors.joining(" "));
  }
}
