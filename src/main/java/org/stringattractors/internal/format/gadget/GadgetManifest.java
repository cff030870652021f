package org.stringattractors.internal.format.gadget;

import com.fasterxml.jackson.core.JsonParser;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.Gadget;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;

/**
 * What a gadget's manifest says, which is enough to build the gadget again.
 *
 * @param optimum the size of a minimum attractor, if it is known
 */
public record GadgetManifest(
    Gadget.Kind kind, int k, int offset, int length, OptionalInt optimum, SetSystem sets) {

  /** Returns where the manifest of a gadget's file lies. */
  public static Path beside(Path instance) {
    return Path.of(instance + ".json");
  }

  /** Returns whether a file is meant as a manifest, and is not some other JSON. */
  public static boolean isOne(InputBytes source) {
    Charset charset = TextDecoding.markedCharset(source.bytes()).orElse(StandardCharsets.UTF_8);
    return Pattern.compile("\"gadget\"\\s*:").matcher(new String(source.bytes(), charset)).find();
  }

  public static GadgetManifest read(InputBytes source) {
    String text = TextDecoding.data(source);
    if (!isOne(source)) {
      throw source.error("is not a manifest; 'generate gadget -o FILE' writes one as FILE.json");
    }
    Draft fields = new Draft();
    try (JsonParser parser = Json.parser(text)) {
      Json.readObject(parser, field -> fields.read(field, parser));
      return fields.toManifest();
    } catch (IOException e) {
      throw Json.malformed(source, e);
    } catch (InputException e) {
      throw new InputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  /** Writes the manifest of a gadget. Positions and elements count from a base. */
  public static void write(Gadget gadget, int base, OutputStream out) throws IOException {
    SetSystem sets = gadget.sets();
    IntFunction<JsonObject> block =
        set ->
            JsonObject.span(gadget.start(set), gadget.end(set) - gadget.start(set), base)
                .putPositions("elements", sets.set(set), base);
    JsonObject.of("k", gadget.k())
        .put("offset", gadget.offset())
        .put("length", gadget.length())
        .put("gadget", gadget.kind())
        .put("positionsPerSet", gadget.positionsPerSet())
        .put("optimum", gadget.optimum())
        .put("coverOptimum", sets.optimum())
        .put("base", base)
        .put("sets", IntStream.range(0, sets.setCount()).mapToObj(block))
        .put("elements", IntStream.range(0, sets.elementCount()).mapToObj(sets::elementName))
        .put("symbols", IntStream.range(0, gadget.alphabetSize()).mapToObj(gadget::symbolName))
        .writeLine(out);
  }

  /** The fields as they come, in any order. */
  private static final class Draft {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<int[]> sets = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private String kind = "";

    void read(String field, JsonParser parser) throws IOException {
      switch (field) {
        case "format", "k", "offset", "length", "optimum", "base" ->
            numbers.put(field, Json.wholeNumber(parser));
        case "gadget" -> kind = parser.getText();
        case "sets" -> Json.readArray(parser, member -> sets.add(readSet(parser)));
        case "elements" -> Json.readArray(parser, member -> names.add(parser.getText()));
        default -> {}
      }
    }

    private static int[] readSet(JsonParser parser) throws IOException {
      IntArrayList elements = new IntArrayList();
      Json.readObject(
          parser,
          field -> {
            if (field.equals("elements")) {
              Json.readArray(parser, member -> elements.add(Json.wholeNumber(parser)));
            }
          });
      return elements.toIntArray();
    }

    GadgetManifest toManifest() {
      if (number("format") != Json.FORMAT) {
        throw new InputException("this version cannot read format " + number("format"));
      }
      int base = number("base");
      List<int[]> fromZero =
          sets.stream().map(set -> Arrays.stream(set).map(e -> e - base).toArray()).toList();
      return new GadgetManifest(
          EnumLabels.parse(Gadget.Kind.class, kind, "gadget"),
          number("k"),
          number("offset"),
          number("length"),
          numbers.containsKey("optimum") ? OptionalInt.of(number("optimum")) : OptionalInt.empty(),
          SetSystem.of(fromZero).withElementNames(names));
    }

    private int number(String field) {
      Integer value = numbers.get(field);
      if (value == null) {
        throw new InputException("the field \"" + field + "\" is missing");
      }
      return value;
    }
  }
}
