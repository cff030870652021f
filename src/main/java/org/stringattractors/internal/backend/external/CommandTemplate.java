package org.stringattractors.internal.backend.external;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stringattractors.internal.format.CommandWords;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendException;

/** A program and its arguments, with placeholders such as {model}. No shell ever sees it. */
record CommandTemplate(List<String> words) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  static CommandTemplate parse(String command) {
    List<String> words = CommandWords.split(command);
    if (words.isEmpty()) {
      throw new InputException("the command is empty");
    }
    return new CommandTemplate(words);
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
    return new BackendException(report(what));
  }

  String report(String what) {
    return "backend external: " + Quoting.quote(words.get(0)) + " " + what;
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
