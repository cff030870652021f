package org.stringattractors.internal.format.cover;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells the formats apart. Nearly any file reads as one set a line, so a damaged file in another
 * format must still be recognised, to be refused and not misread.
 */
final class CoverDetection {
  private CoverDetection() {}

  static CoverFormat of(CoverLines file) {
    List<CoverLines.Line> lines = file.lines();
    if (file.isMarked() || lines.isEmpty()) {
      return CoverFormat.SETS;
    }
    if (file.withoutPaceComments().stream().limit(2).anyMatch(CoverDetection::isPaceHeader)) {
      return CoverFormat.HGR;
    }
    CoverLines.Line header = lines.get(0);
    if (!header.isNumeric() || header.isBracketed()) {
      return CoverFormat.SETS;
    }
    List<CoverLines.Line> body = lines.subList(1, lines.size());
    boolean isWholeOrLibrary = hasOrLibraryCounts(lines);
    if (header.size() == 2 && !isWholeOrLibrary && startsWithCosts(body)) {
      return CoverFormat.ORLIB;
    }
    if (header.size() == 2 && !startsWithCosts(body) && isSteiner(header, body, isWholeOrLibrary)) {
      return CoverFormat.STEINER;
    }
    return isWholeOrLibrary ? CoverFormat.ORLIB : CoverFormat.SETS;
  }

  private static boolean isPaceHeader(CoverLines.Line line) {
    return line.size() >= 3
        && line.words().get(0).equals("p")
        && (line.words().get(1).equals("hs") || CoverLines.isNumber(line.words().get(2)));
  }

  /** A set does not name an element twice, but costs repeat. */
  private static boolean startsWithCosts(List<CoverLines.Line> body) {
    return !body.isEmpty()
        && body.get(0).isNumeric()
        && Set.copyOf(body.get(0).words()).size() < body.get(0).size();
  }

  private static boolean isSteiner(
      CoverLines.Line header, List<CoverLines.Line> body, boolean couldBeOrLibrary) {
    long sets = header.value(0);
    int elements = header.value(1);
    long triples = body.stream().filter(line -> isTriple(line, sets)).count();
    if (triples == elements && triples == body.size() && triples > 0) {
      return true;
    }
    boolean isFullSystem = sets >= 7 && sets * (sets - 1) == 6L * elements;
    boolean isCutShort = triples >= Math.max(2, body.size() - 1) && triples < elements;
    return !couldBeOrLibrary && (isFullSystem || isCutShort);
  }

  private static boolean isTriple(CoverLines.Line line, long sets) {
    return line.size() == 3
        && line.isNumeric()
        && IntStream.range(0, 3).map(line::value).allMatch(set -> set >= 1 && set <= sets);
  }

  /** Returns whether the counts of an OR-Library file lead exactly to the end of the numbers. */
  private static boolean hasOrLibraryCounts(List<CoverLines.Line> lines) {
    if (!lines.stream().allMatch(CoverLines.Line::isNumeric)) {
      return false;
    }
    int[] numbers =
        lines.stream().flatMap(line -> line.words().stream()).mapToInt(Integer::parseInt).toArray();
    if (numbers.length < 2 || numbers[0] == 0 || numbers[1] == 0) {
      return false;
    }
    long at = 2L + numbers[1];
    int elements = 0;
    for (; at < numbers.length; elements++) {
      int first = (int) at + 1;
      at += 1 + numbers[(int) at];
      if (at > numbers.length
          || Arrays.stream(numbers, first, (int) at).anyMatch(set -> set < 1 || set > numbers[1])) {
        return false;
      }
    }
    return at == numbers.length && elements == numbers[0];
  }
}
