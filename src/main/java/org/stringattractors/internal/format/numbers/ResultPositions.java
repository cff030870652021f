package org.stringattractors.internal.format.numbers;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/** Reads the positions out of the JSON of a result, one at a time. */
final class ResultPositions {
  private ResultPositions() {}

  /** Hands on the numbers as they are written. Returns the base that they count from. */
  static int read(InputBytes source, Reader text, int defaultBase, IntConsumer numbers)
      throws IOException {
    Map<String, Integer> stated = new HashMap<>();
    try (JsonParser parser = Json.parser(text)) {
      Json.readObject(
          parser,
          field -> {
            if (field.equals("positions") && parser.isExpectedStartArrayToken()) {
              Json.readArray(parser, member -> numbers.accept(Json.wholeNumber(parser)));
              stated.merge(field, 1, Integer::sum);
            } else if (field.equals("base") || field.equals("format")) {
              stated.put(field, Json.wholeNumber(parser));
              source.requireFormat(stated.getOrDefault("format", Json.FORMAT), Json.FORMAT);
            }
          });
      if (parser.nextToken() != null || stated.getOrDefault("positions", 0) > 1) {
        throw new InputException(source.name() + " holds more than one result");
      }
    } catch (JsonProcessingException e) {
      throw Json.malformed(source, e);
    }
    int base = stated.getOrDefault("base", defaultBase);
    if (!stated.containsKey("positions")) {
      throw new InputException(
          source.name() + " holds no attractor: it has no \"positions\" array");
    }
    if (base < 0 || base > 1) {
      throw new InputException(source.name() + " needs a \"base\" of 0 or 1, not " + base);
    }
    return base;
  }
}
