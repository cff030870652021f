package org.stringattractors.internal.format.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.numbers.NumberList;
import org.stringattractors.internal.io.AsciiStream;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/**
 * The comments of a model file that are meant for programs: lines of {@code key: value} between two
 * marks. A list of positions counts from 1, has runs such as {@code 4-9}, and may repeat its key.
 */
public final class HeaderFields {
  /** Version 2 adds the variants for DNA, and only their models have it. */
  private static final int VERSION = 2;

  private static final String START = "attractor model, format ";
  private static final String END = "end of fields";
  private static final int LINE_FILL = 54;
  private static final int FIRST_READ = 1 << 16;

  /** For messages only: the file may be far too large to hold. */
  private static final InputBytes FILE = new InputBytes("the model file", new byte[0]);

  private final List<Field> fields = new ArrayList<>();

  private record Field(String key, String value, int line) {
    InputException error(String what) {
      return FILE.errorAt(line, key + " " + Quoting.quote(value) + " " + what);
    }

    int number(String digits) {
      int[] numbers = NumberList.parse(FILE, digits, line);
      if (numbers.length != 1) {
        throw error("is malformed");
      }
      return numbers[0];
    }
  }

  public void put(String key, Object value) {
    fields.add(new Field(key, value.toString(), 0));
  }

  /** Adds ascending positions, counted from 0. An empty list adds no line. */
  public void putPositions(String key, int[] positions) {
    StringBuilder line = new StringBuilder();
    for (int first = 0, last = 0; first < positions.length; first = ++last) {
      while (last + 1 < positions.length && positions[last + 1] == positions[last] + 1) {
        last++;
      }
      line.append(line.isEmpty() ? "" : " ").append(positions[first] + 1);
      line.append(last > first ? "-" + (positions[last] + 1) : "");
      if (line.length() + key.length() > LINE_FILL || last + 1 == positions.length) {
        put(key, line);
        line.setLength(0);
      }
    }
  }

  /** Returns the lines, without comment markers. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(START + (has("acgt") ? VERSION : 1));
    fields.forEach(field -> lines.add(field.key + ": " + field.value));
    lines.add(END);
    return lines;
  }

  /** Reads the fields at the start of a model file, and little of the rest. */
  public static HeaderFields read(InputStream in) throws IOException {
    InputStream plain = AsciiStream.of(in, "the model");
    plain.mark(FIRST_READ);
    if (!new String(plain.readNBytes(FIRST_READ), StandardCharsets.ISO_8859_1).contains(START)) {
      throw new InputException(
          "the model file does not start with the comments that 'attractor export' writes");
    }
    plain.reset();
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(plain, StandardCharsets.ISO_8859_1));
    HeaderFields header = new HeaderFields();
    boolean started = false;
    String line;
    for (int number = 1; (line = lines.readLine()) != null; number++) {
      String comment = line.isBlank() ? "" : line.strip().substring(1).strip();
      int colon = comment.indexOf(':');
      if (comment.startsWith(START)) {
        Field version = new Field("format", comment.substring(START.length()), number);
        int stated = version.number(version.value);
        if (stated < 1 || stated > VERSION) {
          throw version.error("is not known to this version of attractor");
        }
        started = true;
      } else if (started && comment.equals(END)) {
        return header;
      } else if (started && colon > 0) {
        header.fields.add(
            new Field(comment.substring(0, colon), comment.substring(colon + 1).strip(), number));
      }
    }
    throw new InputException("the model file ends before its opening comments do");
  }

  private Optional<Field> find(String key) {
    return fields.stream().filter(field -> field.key.equals(key)).findFirst();
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  /** Returns a value that must be there. */
  public String text(String key) {
    return find(key)
        .orElseThrow(() -> new InputException("the model file's comments lack '" + key + ":'"))
        .value;
  }

  public Optional<Integer> number(String key) {
    return find(key).map(field -> field.number(field.value));
  }

  /** Returns a value that is true or false, and false if it is absent. */
  public boolean flag(String key) {
    Optional<Field> field = find(key).filter(found -> !found.value.equals("false"));
    if (field.isPresent() && !field.get().value.equals("true")) {
      throw field.get().error("is neither true nor false");
    }
    return field.isPresent();
  }

  /** Returns ascending positions below a length, counted from 0. */
  public int[] positions(String key, int length) {
    IntArrayList positions = new IntArrayList();
    int previous = 0;
    for (Field field : fields.stream().filter(any -> any.key.equals(key)).toList()) {
      for (String run : field.value.split("\\s+", -1)) {
        int dash = run.indexOf('-');
        int first = field.number(dash < 0 ? run : run.substring(0, dash));
        int last = field.number(run.substring(dash + 1));
        if (first <= previous || last < first || last > length) {
          throw field.error("must ascend from 1 to at most " + length);
        }
        IntStream.range(first - 1, last).forEach(positions::add);
        previous = last;
      }
    }
    return positions.toIntArray();
  }
}
