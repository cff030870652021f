package org.stringattractors.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/** Reads JSON as it streams by. A {@link JsonObject} writes it. */
public final class Json {
  /** The version of the JSON that commands print. */
  public static final int FORMAT = 1;

  static final JsonFactory FACTORY =
      new JsonFactory()
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
          .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);

  private Json() {}

  public static JsonParser parser(String text) throws IOException {
    return FACTORY.createParser(text);
  }

  public static JsonParser parser(Reader text) throws IOException {
    return FACTORY.createParser(text);
  }

  /** Reads the value that a parser is at, or leaves it to be skipped. */
  public interface ValueReader {
    void read(String field) throws IOException;
  }

  /** Calls a reader at the value of each field of the object that the parser is at, or before. */
  public static void readObject(JsonParser parser, ValueReader reader) throws IOException {
    if ((parser.hasCurrentToken() ? parser.currentToken() : parser.nextToken())
        != JsonToken.START_OBJECT) {
      throw new JsonParseException(parser, "expected an object");
    }
    for (String field; (field = parser.nextFieldName()) != null; parser.skipChildren()) {
      parser.nextToken();
      reader.read(field);
    }
  }

  /** Calls a reader at each member of the array that the parser is at, if it is at one. */
  public static void readArray(JsonParser parser, ValueReader reader) throws IOException {
    boolean isArray = parser.isExpectedStartArrayToken();
    for (; isArray && parser.nextToken() != JsonToken.END_ARRAY; parser.skipChildren()) {
      reader.read("");
    }
  }

  /** Returns the plain values of an object and of the objects in it, as written, by their names. */
  public static Map<String, String> plainValues(String text) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = parser(text)) {
      addPlainValues(parser, values);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "expected one object");
      }
    }
    return values;
  }

  private static void addPlainValues(JsonParser parser, Map<String, String> values)
      throws IOException {
    readObject(
        parser,
        field -> {
          if (parser.isExpectedStartObjectToken()) {
            addPlainValues(parser, values);
          } else if (parser.currentToken().isScalarValue()) {
            values.put(field, parser.getText());
          }
        });
  }

  /** Returns the integer that the parser is at. R and data frames may have saved 4 as 4.0. */
  public static int wholeNumber(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    boolean isWhole =
        token == JsonToken.VALUE_NUMBER_INT
            || (token == JsonToken.VALUE_NUMBER_FLOAT && parser.getText().matches("[0-9]+\\.0"));
    if (!isWhole) {
      String found = token == JsonToken.VALUE_STRING ? "the string " : "";
      throw new JsonParseException(
          parser,
          "expected an integer, not " + found + Quoting.quote(String.valueOf(parser.getText())));
    }
    return parser.getIntValue();
  }

  /** Returns the error for JSON that a parser rejected. */
  public static InputException malformed(InputBytes source, IOException cause) {
    if (cause instanceof JsonProcessingException e && e.getLocation() != null) {
      String what =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst("(?s)(\\s*\\(start marker|: enable `).*", "");
      return source.errorAt(e.getLocation().getLineNr(), "bad JSON: " + what);
    }
    return new InputException(source.name() + ": bad JSON: " + cause.getMessage(), cause);
  }
}
