package org.stringattractors.internal.format.sequence;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells FASTA, FASTQ, GenBank and GFA by their content. A damaged file should still be told, so
 * that its reader names the fault, while a mail that starts with a quotation should not.
 */
final class SequenceLook {
  /** The most lines of a title. GenBank's releases have six. */
  private static final int TITLE_LINES = 10;

  private static final int LINES_TO_TELL_BY = 200;
  private static final String AFTER_TITLE = "(?dm)(?:.*+\n){0," + TITLE_LINES + "}?";

  /** Letters that are no word of a language. */
  private static final String RUN = "[ACGTUNacgtun]{10,}+|[A-Z]{20,}+|[A-Za-z]{30,}+";

  private static final Pattern RUNS = Pattern.compile(RUN);
  private static final Pattern PLAINLY_A_SEQUENCE =
      Pattern.compile("[ACGTUNacgtun]{4,}+|(?=.*?(?:" + RUN + "))[A-Za-z*?. -]++");
  private static final Pattern SYMBOLS = Pattern.compile("[A-Za-z*?. \t\u00a0-]++");
  private static final Pattern FASTQ =
      Pattern.compile(
          AFTER_TITLE
              + " *+@(.*+)\n(?:[A-Za-z*?. \n-]++(?<=\n)\\+\\1?$|\\+$(?=\n@.*+\n)|(?:"
              + RUN
              + ")[A-Za-z.]*+\n(?:[+@]|\\z))");
  private static final Pattern GENBANK =
      Pattern.compile(
          AFTER_TITLE + "(?i)LOCUS[ \t]++\\S++(?:[ \t]++\\d++ ++(?:bp|aa)\\b|(?s:.*?)^ORIGIN\\b)");

  private static final Pattern GFA =
      Pattern.compile(
          "(?dm)(?:#.*+\n|H\n)*+(?:H\t[A-Z]{2}:[AZif]:"
              + "|S\t\\S++\t(?:\\*|[ACGTUNacgtun]++|[A-Z]{10,}+)(?:\t|$)"
              + "|L\t\\S++\t[+-]\t\\S++\t[+-]|P\t\\S++\t[^\\s,]+[+-](?:[,\t]|$)"
              + "|W\t\\S++\t\\d++\t\\S++\t[\\d*]++\t[\\d*]++\t[<>])");

  private SequenceLook() {}

  static Optional<InputKind> of(Sample sample) {
    String head = Sample.joined(sample.opening(), LINES_TO_TELL_BY);
    if (head.indexOf('\0') >= 0 && !head.startsWith(">") && !head.startsWith("@")) {
      return Optional.empty();
    }
    if (GFA.matcher(head).lookingAt()) {
      return Optional.of(InputKind.GFA);
    }
    // Qualities may start with the mark of a FASTA header.
    if (FASTQ.matcher(head).lookingAt()) {
      return Optional.of(InputKind.FASTQ);
    }
    if (GENBANK.matcher(head).lookingAt()) {
      return Optional.of(InputKind.GENBANK);
    }
    return head.contains(">") && isFasta(sample) ? Optional.of(InputKind.FASTA) : Optional.empty();
  }

  private static boolean isFasta(Sample sample) {
    List<String> lines =
        sample.opening().stream()
            .map(String::strip)
            .filter(line -> !SequenceReader.isCommentMark(line.charAt(0)))
            .toList();
    int title = (int) lines.stream().takeWhile(line -> !isHeader(line)).count();
    if (title == lines.size() || (title > TITLE_LINES && !isPlainlyASequence(lines.get(0)))) {
      return false;
    }
    List<String> records = lines.subList(title, Math.min(lines.size(), title + LINES_TO_TELL_BY));
    for (int i = 1; title == 0 && i < records.size(); i++) {
      if (isName(records.get(i - 1)) && isPlainlyASequence(records.get(i))) {
        return true;
      }
    }
    List<String> headers = records.stream().filter(SequenceLook::isHeader).toList();
    List<String> body = records.stream().filter(line -> !isHeader(line)).toList();
    boolean areLetters =
        body.stream().allMatch(line -> SYMBOLS.matcher(line).matches() && !Prose.is(line));
    return (areLetters && body.stream().anyMatch(SequenceLook::isPlainlyASequence))
        || (title == 0 && !body.isEmpty() && areShortRecords(headers, body, areLetters))
        || isMostlyRuns(lines.stream().filter(line -> !isHeader(line)).toList());
  }

  /** With no line that is plainly a sequence, the less the headers tell, the more the rest must. */
  private static boolean areShortRecords(
      List<String> headers, List<String> body, boolean areLetters) {
    if (allMatch(">[A-Za-z]++[\\d|_].*", headers)) {
      return allMatch("[\\w*?. -]++", body);
    }
    if (allMatch(">[^>\\s]\\S*+", headers)) {
      boolean isOneWord = headers.size() == 1 && body.get(0).chars().distinct().count() > 3;
      return allMatch("[\\d ]++", body)
          || (areLetters && (!isOneWord || allMatch("[^a-z]++|[acgtun-]++", body)));
    }
    return areLetters
        && headers.stream().allMatch(SequenceLook::isName)
        && allMatch("[^a-z]{5,}+|[ACGTUNacgtun-]++", body.subList(0, 1));
  }

  private static boolean allMatch(String pattern, List<String> lines) {
    return lines.stream().allMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  private static boolean isHeader(String line) {
    return line.startsWith(">");
  }

  /** A quotation has a blank after its mark, or a second mark. */
  private static boolean isName(String line) {
    return isHeader(line) && !line.startsWith("> ") && !line.startsWith(">>");
  }

  private static boolean isPlainlyASequence(String line) {
    return PLAINLY_A_SEQUENCE.matcher(line).matches() && !Prose.is(line);
  }

  private static boolean isMostlyRuns(List<String> lines) {
    String text = Sample.joined(lines, LINES_TO_TELL_BY);
    int inRuns = 0;
    for (Matcher run = RUNS.matcher(text); run.find(); ) {
      inRuns += run.end() - run.start();
    }
    return 2 * inRuns > text.length();
  }
}
