package org.stringattractors.internal.format.records;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.FileNames;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.support.Bisection;

/**
 * The records of a file, by name. They stay apart here even if the text joins them. The names lie
 * in one array, since reads come by the million.
 *
 * @param areNamed whether the file names them
 */
public record Records(byte[] names, int[] nameStarts, int[] starts, boolean areNamed) {

  /** Collects records in order. */
  public static final class Builder {
    private final ByteArrayOutputStream names = new ByteArrayOutputStream();
    private final IntArrayList nameStarts = new IntArrayList();
    private final IntArrayList starts = new IntArrayList();

    /** Begins a record whose name is a range of some bytes. */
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
        String name = isFile ? FileNames.unpacked(fileName).replaceAll("\\s", "_") : "text";
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        add(0, bytes, 0, bytes.length);
      }
      add(length, new byte[0], 0, 0);
      return new Records(
          names.toByteArray(), nameStarts.toIntArray(), starts.toIntArray(), areNamed);
    }
  }

  /** Returns the one record of a text that has no headers. */
  public static Records whole(String fileName, int length) {
    return new Builder().build(fileName, length);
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

  /** Returns the record and offset of a position, for people, counted from a base. */
  public String describe(int position, int base) {
    int record = at(position);
    return describe(name(record), position - starts[record] + base);
  }

  public static String describe(String name, int offset) {
    return "record '" + Quoting.escape(name) + "', offset " + offset;
  }
}
