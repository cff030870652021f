package org.stringattractors.internal.format.tree;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Tree;

/**
 * A file with a line of two nodes and a label for each edge. Names and labels are any words. The
 * separator is the one under which every line has three fields.
 *
 * @param noun what the file holds, for errors
 * @param columns what its fields are called, for errors
 */
record EdgeList(InputBytes source, String noun, String columns) {
  private static final char[] SEPARATORS = {'\t', ',', ';', '|', EdgeLine.SPACE};
  private static final int LEAST_BYTES_PER_EDGE = 200;
  private static final int USUAL_BYTES_PER_EDGE = 700;
  private static final Pattern HEADER =
      Pattern.compile(
          "(parent|from|source|src) (child|to|target|dst|dest) (label|symbol|letter|char|character)",
          Pattern.CASE_INSENSITIVE);

  /**
   * Reads the file in the encoding that the user named, if any.
   *
   * @param shape what must be the same under all separators that fit
   */
  <T> T read(@Nullable Charset encoding, Function<NamedEdges, T> build, Function<T, ?> shape) {
    String text = TextDecoding.text(source, encoding);
    if (text.indexOf('\0') >= 0) {
      throw source.error("is binary data, not a " + noun);
    }
    checkSize(text);
    List<String> lines = Normalizer.normalize(text, Normalizer.Form.NFC).lines().toList();
    List<T> readings = new ArrayList<>();
    List<InputException> faults = new ArrayList<>();
    for (char separator : SEPARATORS) {
      if (fittingLines(lines, separator) == lines.size()) {
        try {
          readings.add(build.apply(edgesIn(lines, separator)));
        } catch (InputException e) {
          // Names such as (0,1) can make a wrong separator fit.
          faults.add(e);
        }
        if (separator == '\t') {
          break;
        }
      }
    }
    if (readings.stream().map(shape).distinct().count() > 1) {
      throw source.error(
          "can be split into fields in two ways that give different "
              + noun
              + "s; separate them with tabs");
    }
    if (readings.isEmpty()) {
      throw faults.isEmpty() ? misfit(lines) : faults.get(0);
    }
    return readings.get(0);
  }

  private static NamedEdges edgesIn(List<String> lines, char separator) {
    NamedEdges edges = new NamedEdges();
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = EdgeLine.split(lines.get(i), separator);
      boolean isHeader =
          edges.lines.isEmpty() && HEADER.matcher(String.join(" ", fields)).matches();
      if (!fields.isEmpty() && !isHeader) {
        edges.add(fields, i + 1);
      }
    }
    return edges;
  }

  /** Refuses a file before its lines are taken apart. One line may be a header. */
  private void checkSize(String text) {
    long lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#"))
            .count();
    if (lines > Tree.MAX_EDGES + 1) {
      throw source.error("has " + lines + " lines; the limit is " + Tree.MAX_EDGES + " edges");
    }
    if (LEAST_BYTES_PER_EDGE * lines > HeapLimit.size()) {
      throw HeapLimit.tooSmall(
          "a " + noun + " of " + lines + " edges",
          LEAST_BYTES_PER_EDGE * lines,
          USUAL_BYTES_PER_EDGE * lines);
    }
  }

  /** Returns the error for the line at which the separator that fits longest fails. */
  private InputException misfit(List<String> lines) {
    int index = 0;
    int fieldCount = 0;
    for (char separator : SEPARATORS) {
      int fitting = fittingLines(lines, separator);
      if (fitting >= index) {
        index = fitting;
        fieldCount = EdgeLine.split(lines.get(index), separator).size();
      }
    }
    String hint = fieldCount > EdgeLine.FIELDS ? "; quote a name with spaces" : "";
    return source.errorAt(
        index + 1, "expected '" + columns + "', not " + Quoting.quote(lines.get(index)) + hint);
  }

  /** Returns how many lines, from the first on, are an edge or hold nothing. */
  private static int fittingLines(List<String> lines, char separator) {
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = EdgeLine.split(lines.get(i), separator);
      if (!fields.isEmpty() && (fields.size() != EdgeLine.FIELDS || fields.contains(""))) {
        return i;
      }
    }
    return lines.size();
  }
}
