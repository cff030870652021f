package org.stringattractors.internal.format.records;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.AsciiOutput;
import org.stringattractors.internal.io.Csv;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/** Positions as BED: lines of a record's name, a start counted from 0, and an end past the last. */
public final class Bed {
  private static final int UNKNOWN = -1;
  private static final int REPEATED = -2;
  private static final int LINES_TO_TELL_BY = 20;
  private static final Pattern HEADER = Pattern.compile("(?i)#|(track|browser)(\\s|$)|sep=");
  private static final Pattern BLANKS = Pattern.compile("[ \t]+");
  private static final Pattern BOUND = Pattern.compile("[0-9]{1,10}(\\.0)?");

  private final Records records;
  private final Object2IntOpenHashMap<String> byName = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> byOtherName = new Object2IntOpenHashMap<>();
  private boolean hasIntervals;

  public Bed(Records records) {
    this.records = records;
    byName.defaultReturnValue(UNKNOWN);
    for (int record = 0; record < records.count(); record++) {
      String name = records.name(record);
      byName.put(name, byName.containsKey(name) ? REPEATED : record);
    }
  }

  /** Returns the record of a name. Among several files, it may or may not start with the sample. */
  private int recordOf(String name) {
    if (byName.containsKey(name) || records.files().isEmpty()) {
      return byName.getInt(name);
    }
    if (byOtherName.isEmpty()) {
      for (int record = 0; record < records.count(); record++) {
        String other = records.otherName(record);
        byOtherName.put(other, byOtherName.containsKey(other) ? REPEATED : record);
      }
    }
    return byOtherName.getOrDefault(name, UNKNOWN);
  }

  private InputException noSuchRecord(InputLine line, String name) {
    String quoted = Quoting.quote(name);
    if (recordOf(name) == UNKNOWN) {
      return line.error(
          "the input has no record %s; its first is %s"
              .formatted(quoted, Quoting.quote(records.name(0))));
    }
    String advice =
        IntStream.range(0, byName.containsKey(name) ? 0 : records.count())
            .filter(record -> records.otherName(record).equals(name))
            .mapToObj(record -> "; say which, as in '" + Quoting.escape(records.name(record)) + "'")
            .findFirst()
            .orElse("");
    return line.error("the input has several records called " + quoted + advice);
  }

  /** Refuses records that BED cannot tell apart. */
  public void requireDistinctNames() {
    for (int record = 0; record < records.count(); record++) {
      String name = records.name(record);
      if (name.isEmpty() || byName.getInt(name) == REPEATED) {
        String fault =
            name.isEmpty()
                ? "record " + (record + 1) + " has none"
                : "several are called " + Quoting.quote(name);
        throw new InputException("BED needs a name of its own for each record, but " + fault);
      }
    }
  }

  /** Returns a name whose lines bedtools would skip as headers, if there is one. */
  public Optional<String> nameLikeAHeader() {
    Pattern skipped = Pattern.compile("(?i)#|track|browser");
    return IntStream.range(0, records.count())
        .mapToObj(records::name)
        .filter(name -> skipped.matcher(name).lookingAt())
        .findFirst();
  }

  /** Writes a line for each position. */
  public void write(int[] positions, OutputStream stream) throws IOException {
    AsciiOutput out = new AsciiOutput(stream);
    for (int position : positions) {
      int record = records.at(position);
      for (byte part : records.nameBytes(record)) {
        out.addByte(part);
      }
      int start = records.offsetOf(position);
      out.add("\t").add(start).add("\t").add(start + 1).add("\n");
    }
    out.drain();
  }

  /**
   * Returns whether a file that opens like this is BED. Chromosomes are often called 1, 2 and so
   * on; such a line is told from three positions by its tabs and by a record of that name.
   */
  public static boolean isOpening(String opening, Records records) {
    for (String line :
        opening.lines().filter(text -> !text.isBlank()).limit(LINES_TO_TELL_BY).toList()) {
      List<String> cells = cellsOf(line);
      if (isInterval(cells)) {
        String name = cells.get(0);
        boolean isKnown =
            IntStream.range(0, records.count())
                .anyMatch(
                    record ->
                        records.name(record).equals(name)
                            || (!records.files().isEmpty()
                                && records.otherName(record).equals(name)));
        boolean isNumber = name.matches("[^\\p{L}]*|[0-9.]+[eE]\\+?[0-9]+");
        if (isKnown
            ? !isNumber || line.contains("\t")
            : !isNumber && !HEADER.matcher(name).lookingAt() && line.contains("\t")) {
          return true;
        }
      }
      if (line.matches("[\\s\"\\[{(]*[0-9].*")) {
        return false;
      }
    }
    return false;
  }

  /** Sets each position, counted from 0, of each interval in some whole lines. */
  public void read(InputBytes source, String lines, int firstLine, BitSet positions) {
    int number = firstLine;
    for (Iterator<String> each = lines.lines().iterator(); each.hasNext(); number++) {
      InputLine line = new InputLine(source, number, each.next().strip());
      List<String> cells = cellsOf(line.text());
      boolean isHeader =
          HEADER.matcher(line.text()).lookingAt() && recordOf(cells.get(0)) == UNKNOWN;
      if (isHeader || cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      if (isInterval(cells)) {
        add(line, cells, positions);
      } else if (hasIntervals
          || recordOf(cells.get(0)) != UNKNOWN
          || line.text().contains("\0")
          || !Character.isLetter(line.text().replace("\"", "").codePointAt(0))) {
        throw line.error(
            "expected BED, a name with a start and an end, not " + Quoting.quote(line.text()));
      } else {
        source.notice("has text above its first interval, which is skipped");
      }
    }
  }

  private void add(InputLine line, List<String> cells, BitSet positions) {
    int record = recordOf(cells.get(0));
    if (record < 0) {
      throw noSuchRecord(line, cells.get(0));
    }
    long start = (long) Double.parseDouble(cells.get(1));
    long end = (long) Double.parseDouble(cells.get(2));
    if (start > end) {
      throw line.error(
          "the interval from %s to %s of record %s ends before it starts; "
                  .formatted(start, end, Quoting.quote(cells.get(0)))
              + "BED counts from 0, and its end is past the last position");
    }
    if (end > records.width(record)) {
      throw line.error(
          "the interval from %s to %s is outside record %s, of length %s"
              .formatted(start, end, Quoting.quote(cells.get(0)), records.width(record)));
    }
    positions.set(records.positionAt(record, (int) start), records.positionAt(record, (int) end));
    hasIntervals = true;
  }

  private static boolean isInterval(List<String> cells) {
    return cells.size() >= 3
        && BOUND.matcher(cells.get(1)).matches()
        && BOUND.matcher(cells.get(2)).matches();
  }

  /**
   * A name has no blank, but may have anything else. A spreadsheet saves with , or ; and quotes.
   */
  private static List<String> cellsOf(String line) {
    String[] cells = BLANKS.split(line.strip(), 4);
    if (cells.length >= 3 && BOUND.matcher(cells[1]).matches()) {
      return List.of(cells);
    }
    return Csv.cells(line.strip(), line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',');
  }
}
