package org.stringattractors.internal.format.records;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.FileNames;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.problem.InputException;

/**
 * The records of a file, by name. They stay apart here even if the text joins them. The names lie
 * in one array, since reads come by the million.
 *
 * <p>Positions are those of the text. Offsets are the file's own, so they count the gaps that
 * reading has dropped.
 *
 * @param columnStarts where each starts if those gaps are counted
 * @param areNamed whether the file names them
 * @param files the files that they are from, if there are several
 */
public record Records(
    byte[] names,
    int[] nameStarts,
    int[] starts,
    int[] columnStarts,
    Gaps gaps,
    boolean areNamed,
    List<File> files) {
  private static final Pattern BLANK = Pattern.compile("\\s");
  private static final char AFTER_SAMPLE = '#';

  /**
   * One of several files.
   *
   * @param end the record after its last
   * @param isInNames whether its records' names start with the sample
   */
  public record File(String sample, int end, boolean isInNames) {}

  /** Collects records in order. */
  public static final class Builder {
    private final ByteArrayOutputStream names = new ByteArrayOutputStream();
    private final IntArrayList nameStarts = new IntArrayList();
    private final IntArrayList starts = new IntArrayList();
    private final BitSet gaps = new BitSet(0);

    public void dropGap(int column) {
      gaps.set(column);
    }

    /** Begins a record at a column. Its name is a range of some bytes. */
    public void add(int start, byte[] bytes, int from, int to) {
      starts.add(start);
      nameStarts.add(names.size());
      names.write(bytes, from, to - from);
    }

    /** Ends the last record. If there is none, the text is one record, called after its file. */
    public Records build(String fileName, int length) {
      boolean areNamed = !starts.isEmpty();
      if (!areNamed) {
        boolean isFile = !fileName.startsWith("--") && !fileName.equals(InputFiles.nameOf("-"));
        String name = isFile ? BLANK.matcher(FileNames.unpacked(fileName)).replaceAll("_") : "text";
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        add(0, bytes, 0, bytes.length);
      }
      add(length, new byte[0], 0, 0);
      Gaps dropped = new Gaps(gaps);
      int[] columns = starts.toIntArray();
      int[] positions =
          gaps.isEmpty() ? columns : Arrays.stream(columns).map(dropped::positionOf).toArray();
      return new Records(
          names.toByteArray(),
          nameStarts.toIntArray(),
          positions,
          columns,
          dropped,
          areNamed,
          List.of());
    }
  }

  /** Returns the one record of a text that has no headers. */
  public static Records whole(String fileName, int length) {
    return new Builder().build(fileName, length);
  }

  /** Returns the records of several files. If two share a name, all names start with the sample. */
  public static Records joined(List<Records> parts, List<String> samples) {
    boolean areQualified = shareAName(parts);
    Builder all = new Builder();
    List<File> files = new ArrayList<>();
    long columns = 0;
    for (int file = 0; file < parts.size(); file++) {
      Records part = parts.get(file);
      int first = (int) columns;
      columns += part.columnStarts[part.count()];
      if (columns > Integer.MAX_VALUE) {
        throw new InputException(
            "the files have more than " + Integer.MAX_VALUE + " symbols and gaps");
      }
      byte[] prefix =
          (areQualified ? samples.get(file) + AFTER_SAMPLE : "").getBytes(StandardCharsets.UTF_8);
      for (int record = 0; record < part.count(); record++) {
        all.add(first + part.columnStarts[record], prefix, 0, prefix.length);
        all.names.writeBytes(part.nameBytes(record));
      }
      part.gaps.columns().forEach(column -> all.dropGap(first + column));
      files.add(new File(samples.get(file), all.starts.size(), areQualified));
    }
    Records built = all.build("", (int) columns);
    return new Records(
        built.names, built.nameStarts, built.starts, built.columnStarts, built.gaps, true, files);
  }

  private static boolean shareAName(List<Records> parts) {
    Set<String> earlier = new HashSet<>();
    for (Records part : parts) {
      List<String> own = IntStream.range(0, part.count()).mapToObj(part::name).toList();
      if (own.stream().anyMatch(earlier::contains)) {
        return true;
      }
      earlier.addAll(own);
    }
    return false;
  }

  /** Returns the sample of each record: its file, or else its name up to the first #. */
  public List<String> samples() {
    return IntStream.range(0, count()).mapToObj(this::sample).toList();
  }

  private String sample(int record) {
    if (!files.isEmpty()) {
      return fileOf(record).sample;
    }
    String name = name(record);
    return name.indexOf(AFTER_SAMPLE) > 0 ? name.substring(0, name.indexOf(AFTER_SAMPLE)) : name;
  }

  private File fileOf(int record) {
    return files.get(Bisection.first(0, files.size(), file -> files.get(file).end > record));
  }

  /** Of several files: returns a name without its sample if it has it, and otherwise with it. */
  String otherName(int record) {
    File file = fileOf(record);
    return file.isInNames
        ? name(record).substring(file.sample.length() + 1)
        : file.sample + AFTER_SAMPLE + name(record);
  }

  public int count() {
    return starts.length - 1;
  }

  /** Returns the number of symbols in all of them. */
  public int length() {
    return starts[count()];
  }

  public int start(int record) {
    return starts[record];
  }

  public int length(int record) {
    return starts[record + 1] - starts[record];
  }

  public String name(int record) {
    return new String(nameBytes(record), StandardCharsets.UTF_8);
  }

  /** Returns the name as the file spells it, which is how other tools know it. */
  byte[] nameBytes(int record) {
    return Arrays.copyOfRange(names, nameStarts[record], nameStarts[record + 1]);
  }

  /** Returns the record that holds a position. */
  public int at(int position) {
    return Bisection.first(0, count(), record -> starts[record + 1] > position);
  }

  /** Returns the offset of a position in its record, counted from 0. */
  public int offsetOf(int position) {
    return gaps.columnOf(position) - columnStarts[at(position)];
  }

  /** Returns the length of a record in the file, with its gaps. */
  int width(int record) {
    return columnStarts[record + 1] - columnStarts[record];
  }

  /** Returns the first position at or after an offset. */
  int positionAt(int record, int offset) {
    return gaps.positionOf(columnStarts[record] + offset);
  }

  /** Returns the record and offset of a position, for people, counted from a base. */
  public String describe(int position, int base) {
    return describe(name(at(position)), offsetOf(position) + base);
  }

  public static String describe(String name, int offset) {
    return "record '" + Quoting.escape(name) + "', offset " + offset;
  }
}
