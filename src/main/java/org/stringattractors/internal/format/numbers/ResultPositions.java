package org.stringattractors.internal.format.numbers;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.io.InputBytes;

/**
 * Reads the positions out of the JSON of a result, one at a time: ours, or that of the satcomp
 * solver, which counts from 0 and calls them factors or, in later versions, output.
 */
final class ResultPositions {
  private static final String OURS = "positions";
  private static final Set<String> LISTS = Set.of(OURS, "factors", "output");
  private static final Set<String> NUMBERS = Set.of("base", "format", "file_len");

  private final InputBytes source;
  private final IntConsumer positions;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();
  private final List<String> lists = new ArrayList<>();

  ResultPositions(InputBytes source, IntConsumer positions) {
    this.source = source;
    this.positions = positions;
  }

  /** Hands on the numbers as they are written. Returns the base that they count from. */
  int read(Reader text, int defaultBase, int length) throws IOException {
    try (JsonParser parser = Json.parser(text)) {
      Json.readObject(parser, field -> readField(parser, field));
      if (parser.nextToken() != null || lists.size() > 1) {
        throw source.error("holds more than one result");
      }
    } catch (JsonProcessingException e) {
      throw Json.malformed(source, e);
    }
    if (lists.isEmpty()) {
      throw source.error("holds no attractor: it has no \"positions\" array");
    }
    if (!lists.contains(OURS) && numbers.getOrDefault("file_len", length) != length) {
      throw source.error(
          "is a result for a file of %s bytes, but the text has %s symbols; satcomp reads as --input bytes --no-unpack does"
              .formatted(numbers.get("file_len"), length));
    }
    int base = numbers.getOrDefault("base", lists.contains(OURS) ? defaultBase : 0);
    if (base < 0 || base > 1) {
      throw source.error("needs a \"base\" of 0 or 1, not " + base);
    }
    return base;
  }

  private void readField(JsonParser parser, String field) throws IOException {
    // The other solvers of satcomp use the same fields for phrases and rules.
    boolean isOfAttractor =
        field.equals(OURS)
            || (!lists.contains(OURS)
                && words.getOrDefault("algo", "attractor").contains("attractor"));
    if (LISTS.contains(field) && isOfAttractor && parser.isExpectedStartArrayToken()) {
      Json.readArray(parser, member -> positions.accept(Json.wholeNumber(parser)));
      lists.add(field);
    } else if (NUMBERS.contains(field)) {
      numbers.put(field, Json.wholeNumber(parser));
      source.requireFormat(numbers.getOrDefault("format", Json.FORMAT), Json.FORMAT);
    } else if (parser.currentToken().isScalarValue()) {
      words.put(field, parser.getText());
    }
  }

  /** Remarks if the result is of other bytes, such as those of the file before it is unpacked. */
  void noticeOtherText(int length) {
    String stated = words.getOrDefault("length", "");
    if (InputLine.isInteger(stated)
        && Long.parseLong(stated) != length
        && "bytes".equals(words.get("input"))) {
      source.notice(
          "is a result for %s raw bytes, but the text has %s symbols; ".formatted(stated, length)
              + "if it is of this file, give --input bytes, and --no-unpack for its packed bytes");
    }
  }
}
