package org.stringattractors.internal.format.sequence;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The files that could be several things, so that the user has to say which. */
enum Ambiguity {
  LETTERS(
      "has lines of bare letters; give --input lines if each line is a sequence, --input lines"
          + " --concatenate for one wrapped word, 'solve --lines' for a problem on each line"),
  DIGITS(
      "has a string of digits on each line; give --input ints if each is a number, --input lines"
          + " if each is a sequence, --input lines --concatenate for one wrapped word, 'solve"
          + " --lines' for a problem on each line"),
  NUMBERS(
      "holds nothing but numbers; give --input ints if each is a symbol, --column N for one column"
          + " of a table, --input tree or graph for edges, --input text for its characters"),
  SEQUENCE_TABLE(
      "is a table of sequences, or has other text beside them; convert it to FASTA, or cut them out and give --input"
          + " lines");

  private static final int MOST_TITLES = 4;
  private static final Pattern BARE_LETTERS =
      Pattern.compile(
          "\\s*+(?:[\\p{L}\\p{M}\ufffd]++|(?=.*[A-Za-z])"
              + "(?:[A-Z*?.-]{10,}+|[ACGTUN*?.-]++|[acgtun.-]++)|-{10,}+)");
  private static final Pattern BARE_DIGITS = Pattern.compile("\\s*+\\d++");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\u00a0,;|\"'\\[\\](){}]++");
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d*+)?:?|NA|NaN|c|array|dtype=\\w++|[-+]");
  private static final Pattern TOTAL = Pattern.compile("(?i)\\W*+(?:total|sum|average|mean)\\b");
  private static final Pattern LONG_SEQUENCE =
      Pattern.compile(
          "(?=.*[A-Za-z])(?:[ACGTUNacgtun.-]{10,}+|[A-Z*.-]{20,}+|[a-z]{25,}+|[ab]{10,}+)");
  private static final Pattern SHORT_SEQUENCE = Pattern.compile("[ACGTUN]{4,}+|[acgtun]{4,}+");
  private static final Pattern SEQUENCE_COLUMN =
      Pattern.compile("(?i)(?:\\w+_)?(?:seq|sequences?|peptides?)");

  private final String choices;

  Ambiguity(String choices) {
    this.choices = choices;
  }

  static Optional<Ambiguity> of(Sample sample) {
    List<String> lines = sample.lines().stream().filter(line -> !line.startsWith("#")).toList();
    if (lines.size() > 1 && allMatch(BARE_DIGITS, lines)) {
      return Optional.of(DIGITS);
    }
    if (lines.size() > 1 && allMatch(BARE_LETTERS, lines)) {
      return Optional.of(LETTERS);
    }
    if (areNumbers(lines)) {
      return Optional.of(NUMBERS);
    }
    boolean isBelowComments = lines.size() == 1 && sample.lines().size() > 1;
    if (isBelowComments && allMatch(LONG_SEQUENCE, lines)) {
      return Optional.of(SEQUENCE_TABLE);
    }
    return isSequenceTable(lines) ? Optional.of(SEQUENCE_TABLE) : Optional.empty();
  }

  private static boolean allMatch(Pattern pattern, List<String> lines) {
    return lines.stream().allMatch(line -> pattern.matcher(line).matches());
  }

  private static List<String> cellsOf(String line) {
    return SEPARATORS.splitAsStream(line).filter(cell -> !cell.isEmpty()).toList();
  }

  /** Returns the lines below the titles, or none if there are too many titles. */
  private static List<String> rowsOf(List<String> lines, Predicate<String> isRow) {
    int titles = (int) lines.stream().limit(MOST_TITLES + 1).takeWhile(isRow.negate()).count();
    return titles > MOST_TITLES ? List.of() : lines.subList(titles, lines.size());
  }

  /** One number is a word, as the digits of π are. */
  private static boolean areNumbers(List<String> lines) {
    Predicate<String> isNumbers = line -> allMatch(NUMBER, cellsOf(line));
    List<String> rows = rowsOf(lines, isNumbers);
    if (!rows.stream().allMatch(isNumbers.or(line -> TOTAL.matcher(line).lookingAt()))) {
      return false;
    }
    long numbers =
        rows.stream()
            .flatMap(row -> cellsOf(row).stream())
            .filter(cell -> cell.chars().anyMatch(Character::isDigit))
            .count();
    return numbers >= 2L * (1 + lines.size() - rows.size());
  }

  private static boolean isSequenceTable(List<String> lines) {
    if (lines.size() < 2) {
      return !lines.isEmpty() && lines.get(0).contains("\t") && hasSequence(lines.get(0), false);
    }
    boolean isAnnounced =
        isDelimited(lines.get(0))
            && !lines.get(0).contains(" ")
            && cellsOf(lines.get(0)).stream().anyMatch(SEQUENCE_COLUMN.asMatchPredicate());
    List<String> rows = rowsOf(lines, line -> hasSequence(line, isAnnounced));
    long found = rows.stream().filter(line -> hasSequence(line, isAnnounced)).count();
    return found >= Math.max(1, lines.size() - rows.size()) && 3 * found >= 2L * rows.size();
  }

  private static boolean isDelimited(String line) {
    return line.contains("\t") || line.contains(",") || line.contains(";");
  }

  /** A few bases count only in a row that is no sentence. */
  private static boolean hasSequence(String line, boolean isAnnounced) {
    List<String> cells = cellsOf(line);
    boolean isRow = cells.size() <= 2 || line.contains("\t") || !line.contains(" ");
    return cells.stream()
        .anyMatch(
            cell ->
                LONG_SEQUENCE.matcher(cell).matches()
                    || (isRow && SHORT_SEQUENCE.matcher(cell).matches())
                    || (isAnnounced && cell.matches("[A-Z*-]{5,}+")));
  }

  /** Returns whether it is settled when each line is a problem of its own. */
  boolean isSettledByLines() {
    return this == LETTERS || this == DIGITS;
  }

  /** Returns the choices, in words that follow the file's name. */
  String refusal() {
    return choices + ", or --input bytes for its raw bytes";
  }
}
