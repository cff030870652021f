package org.stringattractors.internal.format;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Reads the plain values of a JSON object and of the objects inside it. Arrays are skipped. */
public final class FlatJson {
  private FlatJson() {}

  /** Returns each value as it is written, by the name of its field. */
  public static Map<String, String> read(String text) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = Json.parser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "expected an object");
      }
      for (JsonToken token; (token = parser.nextToken()) != null; ) {
        if (token == JsonToken.START_ARRAY) {
          parser.skipChildren();
        } else if (token.isScalarValue() && !parser.getParsingContext().inRoot()) {
          values.put(parser.currentName(), parser.getText());
        }
      }
    }
    return values;
  }
}
