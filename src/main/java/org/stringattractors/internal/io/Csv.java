package org.stringattractors.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts rows into cells, which are stripped and lose their quotes. */
public final class Csv {
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s{2,}+|[\t\f]");

  private Csv() {}

  /** Returns the cells of one line. A blank as the separator stands for any run of white space. */
  public static List<String> cells(String line, char separator) {
    String row = separator == ' ' ? withSingleBlanks(line) : line;
    // A parser for each line is slow, and a plain list should not have to load one.
    if (row.indexOf('"') < 0) {
      return Arrays.stream(row.split("\\" + separator, -1)).map(String::strip).toList();
    }
    try (CSVParser parser = CSVParser.parse(row, format(separator).setLenientEof(true).get())) {
      return parser.iterator().next().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String withSingleBlanks(String line) {
    return WHITE_SPACE.matcher(line.strip()).replaceAll(" ");
  }

  /** Hands on the cells of each row, with the line that the row starts in. */
  public static void read(
      InputBytes source,
      String text,
      int firstLine,
      char separator,
      ObjIntConsumer<List<String>> rows) {
    int line = firstLine;
    try (CSVParser parser = CSVParser.parse(text, format(separator).get())) {
      for (CSVRecord row : parser) {
        rows.accept(Arrays.asList(row.values()), line);
        line = firstLine + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw source.errorAt(line, "a quote is not closed");
    }
  }

  private static CSVFormat.Builder format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrim(true)
        .setTrailingData(true);
  }
}
