package org.stringattractors.internal.format.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.cover.CoverLines.Line;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;

/**
 * Tells the formats apart. Nearly any file reads as one set a line, so a damaged file in another
 * format must still be recognised, to be refused and not misread.
 */
final class CoverDetection {
  private CoverDetection() {}

  static CoverFormat of(CoverLines file, boolean ignoresCosts) {
    List<Line> lines = file.lines();
    if (file.isMarked() || lines.isEmpty()) {
      return CoverFormat.SETS;
    }
    if (file.withoutPaceComments().stream().limit(2).anyMatch(Line::isPaceHeader)) {
      return CoverFormat.HGR;
    }
    if (!lines.get(0).isNumeric() || lines.get(0).isBracketed()) {
      return CoverFormat.SETS;
    }
    CoverFormat byElements = byElements(lines);
    List<CoverFormat> fits = fitsOf(file, byElements);
    if (fits.isEmpty()) {
      return nearest(file, byElements);
    }
    CoverFormat first = fits.get(0);
    if (fits.size() > 1) {
      String doubt = "fits both " + first + " and " + fits.get(1);
      // We write the formats that go by elements with no mark, so those must stay readable.
      if (first != byElements || tryRead(file, first, ignoresCosts).isEmpty()) {
        throw file.source().error("" + doubt + "; choose with --cover-format");
      }
      file.source().notice(doubt + ", and is read as " + first + "; choose with --cover-format");
    } else if (first != byElements && lines.stream().noneMatch(Line::repeats)) {
      file.source()
          .notice("is read as " + first + "; if its counts are sets too, give --cover-format sets");
    }
    return first;
  }

  /** Returns the formats whose counts all hold, but only one of those that give the same sets. */
  private static List<CoverFormat> fitsOf(CoverLines file, CoverFormat byElements) {
    List<CoverFormat> candidates =
        new ArrayList<>(byElements == CoverFormat.SETS ? List.of() : List.of(byElements));
    if (file.lines().get(0).size() == 2) {
      candidates.addAll(List.of(CoverFormat.ORLIB_COLUMNS, CoverFormat.COST_FIRST));
    } else if (hasCountLines(file.lines())) {
      candidates.add(CoverFormat.COUNTS_FIRST);
    }
    Map<List<IntArrayList>, CoverFormat> bySets = new LinkedHashMap<>();
    for (CoverFormat format : candidates) {
      tryRead(file, format, true)
          .map(sets -> IntStream.range(0, sets.setCount()).mapToObj(sets::set))
          .ifPresent(sets -> bySets.putIfAbsent(sets.map(IntArrayList::wrap).toList(), format));
    }
    return List.copyOf(bySets.values());
  }

  private static Optional<SetSystem> tryRead(
      CoverLines file, CoverFormat format, boolean ignoresCosts) {
    try {
      return Optional.of(CoverFile.readAs(file, format, Integer.MAX_VALUE, ignoresCosts));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static boolean hasCountLines(List<Line> lines) {
    return lines.size() > 2
        && lines.subList(0, 2).stream().allMatch(line -> line.size() == 1 && line.isNumeric());
  }

  /** Returns the format of a file whose counts, if they are counts, do not hold. */
  private static CoverFormat nearest(CoverLines file, CoverFormat byElements) {
    List<Line> lines = file.lines();
    boolean hasCountLines = hasCountLines(lines);
    List<Line> body = lines.subList(hasCountLines ? 2 : 1, lines.size());
    if (body.size() < 2
        || (!hasCountLines && lines.get(0).size() != 2)
        || !body.stream().allMatch(Line::isNumeric)) {
      return byElements;
    }
    int elements = lines.get(0).value(0);
    int sets = hasCountLines ? lines.get(1).value(0) : lines.get(0).value(1);
    int largest = numbersIn(body).max().orElseThrow();
    boolean isCut = body.size() < sets && largest <= elements;
    boolean hasOneCost = body.stream().allMatch(line -> line.value(0) == body.get(0).value(0));
    boolean hasCosts = body.stream().anyMatch(Line::repeats) || (hasOneCost && isCut);
    if (hasCountLines && isCut) {
      return CoverFormat.COUNTS_FIRST;
    }
    if (!hasCountLines
        && hasCosts
        && body.stream()
            .limit(body.size() - 1L)
            .allMatch(line -> line.size() > 2 && line.value(1) == line.size() - 2)
        && body.get(0).size() != sets) {
      return CoverFormat.ORLIB_COLUMNS;
    }
    if (!hasCountLines
        && hasCosts
        && body.stream().anyMatch(line -> line.words().lastIndexOf("0") > 0)) {
      return CoverFormat.COST_FIRST;
    }
    if (byElements == CoverFormat.SETS
        && (body.size() == sets || body.size() == elements)
        && largest <= Math.max(elements, sets)) {
      file.source()
          .notice(
              "is read as one set a line, though it seems to start with counts; if so, drop them or give --cover-format");
    }
    return byElements;
  }

  /** Returns the format that lists the sets of each element, if the file has the shape of one. */
  private static CoverFormat byElements(List<Line> lines) {
    Line header = lines.get(0);
    List<Line> body = lines.subList(1, lines.size());
    boolean isWholeOrLibrary = hasOrLibraryCounts(lines);
    if (header.size() == 2 && !isWholeOrLibrary && startsWithCosts(body)) {
      return CoverFormat.ORLIB;
    }
    if (header.size() == 2 && !startsWithCosts(body) && isSteiner(header, body, isWholeOrLibrary)) {
      return CoverFormat.STEINER;
    }
    return isWholeOrLibrary ? CoverFormat.ORLIB : CoverFormat.SETS;
  }

  private static boolean startsWithCosts(List<Line> body) {
    return !body.isEmpty() && body.get(0).isNumeric() && body.get(0).repeats();
  }

  private static boolean isSteiner(Line header, List<Line> body, boolean couldBeOrLibrary) {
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

  private static boolean isTriple(Line line, long sets) {
    return line.size() == 3
        && line.isNumeric()
        && IntStream.range(0, 3).map(line::value).allMatch(set -> set >= 1 && set <= sets);
  }

  /** Returns whether the counts of an OR-Library file lead exactly to the end of the numbers. */
  private static boolean hasOrLibraryCounts(List<Line> lines) {
    if (!lines.stream().allMatch(Line::isNumeric)) {
      return false;
    }
    int[] numbers = numbersIn(lines).toArray();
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

  private static IntStream numbersIn(List<Line> lines) {
    return lines.stream().flatMap(line -> line.words().stream()).mapToInt(Integer::parseInt);
  }
}
