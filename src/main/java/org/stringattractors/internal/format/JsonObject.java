package org.stringattractors.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.problem.Problem;

/** The fields of an object to be written, in order. It is written once, so it may hold streams. */
public final class JsonObject {
  /** Ends the name of a condition that is written as pairs of a first and a last position. */
  public static final String RANGES = "Ranges";

  private static final String FORMAT = "format";
  private static final int LONGEST_CONDITION = 1000;

  private final Map<String, Object> fields = new LinkedHashMap<>();

  record Positions(int[] fromZero, int base) {}

  /** Returns one that starts with this field. */
  public static JsonObject of(String name, @Nullable Object value) {
    return new JsonObject().put(name, value);
  }

  /**
   * Sets a field, in its old place if it has one. A value is a string, number, boolean, enum
   * constant or object, a stream of those, or a supplier of one that is costly. Null or an empty
   * optional sets nothing.
   */
  public JsonObject put(String name, @Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(held -> fields.put(name, held));
    } else if (value instanceof OptionalInt optional) {
      optional.ifPresent(held -> fields.put(name, held));
    } else if (value != null) {
      fields.put(name, value);
    }
    return this;
  }

  @Nullable Object get(String name) {
    return fields.get(name);
  }

  public void remove(String name) {
    fields.remove(name);
  }

  public JsonObject putAll(JsonObject more) {
    fields.putAll(more.fields);
    return this;
  }

  /** Sets an array of positions, counted from a base. */
  public JsonObject putPositions(String name, int[] positions, int base) {
    return put(name, new Positions(positions, base));
  }

  /** Sets the included or excluded positions. Many are written as ranges, if that is shorter. */
  public JsonObject putCondition(String name, int[] positions, int base) {
    List<Runs.Run> runs = positions.length > LONGEST_CONDITION ? Runs.of(positions) : List.of();
    return runs.isEmpty() || 2 * runs.size() >= positions.length
        ? putPositions(name, positions, base)
        : put(
            name + RANGES,
            runs.stream().map(run -> new Positions(new int[] {run.first(), run.last()}, base)));
  }

  /** Sets the fields that say which problem a result is about. */
  public JsonObject putProblem(Problem problem) {
    return putProblem(problem, problem.k());
  }

  /** Does the same with another k, or none. */
  public JsonObject putProblem(Problem problem, OptionalInt k) {
    int records = problem.text().recordCount();
    return put("length", problem.text().length())
        .put("records", records > 1 ? records : null)
        .put("k", k)
        .put("sharp", problem.isSharp())
        .put("circular", problem.isCircular())
        .put("acgt", problem.isAcgt() ? true : null)
        .put("bothStrands", problem.isBothStrands() ? true : null);
  }

  /** Returns the object for a substring, whose position is counted from a base. */
  public static JsonObject span(int position, int length, int base) {
    return of("position", position + base).put("length", length);
  }

  /** Writes it as one line that starts with its format: the usual one, unless it sets its own. */
  public void writeLine(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
      json.writeStartObject();
      json.writeFieldName(FORMAT);
      write(json, fields.getOrDefault(FORMAT, Json.FORMAT));
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        if (!field.getKey().equals(FORMAT)) {
          json.writeFieldName(field.getKey());
          write(json, field.getValue());
        }
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Integer number) {
      json.writeNumber(number);
    } else if (value instanceof Positions positions) {
      json.writeStartArray();
      for (int position : positions.fromZero) {
        json.writeNumber(position + positions.base);
      }
      json.writeEndArray();
    } else if (value instanceof JsonObject object) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields.entrySet()) {
        json.writeFieldName(field.getKey());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof BaseStream<?, ?> stream) {
      json.writeStartArray();
      for (Iterator<?> items = stream.iterator(); items.hasNext(); ) {
        write(json, items.next());
      }
      json.writeEndArray();
    } else if (value instanceof Supplier<?> costly) {
      write(json, costly.get());
    } else if (value instanceof BigDecimal decimal) {
      json.writeNumber(decimal.toPlainString());
    } else {
      json.writeObject(value instanceof Enum<?> constant ? EnumLabels.of(constant) : value);
    }
  }
}
