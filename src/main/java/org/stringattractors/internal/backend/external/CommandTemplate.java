package org.stringattractors.internal.backend.external;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendException;

/**
 * A program and its arguments, with placeholders such as {model}. White space separates words and
 * quotes keep them together. No other character is special, since no shell ever sees it.
 */
record CommandTemplate(List<String> words) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  static CommandTemplate parse(String command) {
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
    if (words.isEmpty()) {
      throw new InputException("the command is empty");
    }
    return new CommandTemplate(List.copyOf(words));
  }

  /** Fails if the program plainly does not exist. Windows has rules of its own. */
  void requireProgram() {
    String program = words.get(0);
    Stream<File> places =
        program.contains("/")
            ? Stream.of(new File(program))
            : Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(":", -1))
                .map(folder -> new File(folder.isEmpty() ? "." : folder, program));
    if (File.separatorChar == '/' && places.noneMatch(File::isFile)) {
      throw failure("cannot be started: no such program");
    }
  }

  BackendException failure(String what) {
    return new BackendException("backend external: " + Quoting.quote(words.get(0)) + " " + what);
  }

  boolean uses(String placeholder) {
    return words.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
  }

  /** Returns the words with these placeholders filled in. Other braces stay as they are. */
  String[] fill(Map<String, Object> values) {
    Function<MatchResult, String> filling =
        match ->
            Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group()).toString());
    return words.stream()
        .map(word -> PLACEHOLDER.matcher(word).replaceAll(filling))
        .toArray(String[]::new);
  }
}
