package org.stringattractors.internal.format.numbers;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.function.IntConsumer;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/** Reads the positions out of the JSON of a result, one at a time. */
final class ResultPositions {
  private ResultPositions() {}

  /** Returns whether text that opens like this is a result, and not a list of numbers. */
  static boolean isResult(String opening) {
    return opening.stripLeading().startsWith("{") && opening.contains(":");
  }

  /** Hands on the numbers as they are written. Returns the base that they count from. */
  static int read(InputBytes source, Reader text, int defaultBase, IntConsumer numbers)
      throws IOException {
    int base = defaultBase;
    int arrays = 0;
    try (JsonParser parser = Json.parser(text)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String field = parser.currentName();
        if (parser.nextToken() == JsonToken.START_ARRAY && field.equals("positions")) {
          Json.readInts(parser, numbers);
          arrays++;
        } else if (field.equals("base")) {
          base = Json.wholeNumber(parser);
        } else if (field.equals("format") && Json.wholeNumber(parser) != Json.FORMAT) {
          throw new InputException(
              source.name()
                  + " has format "
                  + parser.getText()
                  + ", which this version cannot read");
        } else {
          parser.skipChildren();
        }
      }
      if (parser.nextToken() != null || arrays > 1) {
        throw new InputException(source.name() + " holds more than one result");
      }
    } catch (JsonProcessingException e) {
      throw Json.malformed(source, e);
    }
    if (arrays == 0) {
      throw new InputException(
          source.name() + " holds no attractor: it has no \"positions\" array");
    }
    if (base < 0 || base > 1) {
      throw new InputException(source.name() + " needs a \"base\" of 0 or 1, not " + base);
    }
    return base;
  }
}
