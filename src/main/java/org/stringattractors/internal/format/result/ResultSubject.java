package org.stringattractors.internal.format.result;

import static org.stringattractors.internal.format.result.WholeProblem.SHAPE_CHECKSUM;
import static org.stringattractors.internal.format.result.WholeProblem.TEXT_CHECKSUM;

import com.fasterxml.jackson.core.JsonParser;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.Runs;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;

/**
 * What a stored result says that it is about. A field that the file lacks is absent.
 *
 * @param fields the length, records, k, size and the like, each as it is written
 * @param conditions the included and the excluded positions, as they are written
 */
public record ResultSubject(
    String name, Map<String, String> fields, Map<String, IntList> conditions) {
  private static final List<String> CONDITIONS = List.of("included", "excluded");
  private static final List<String> SHAPED = List.of("tree", "graph");

  /** Reads the plain fields and conditions of a result. Any other file of positions has none. */
  public static ResultSubject of(InputBytes source) {
    String text = TextDecoding.data(source);
    Map<String, String> fields = new HashMap<>();
    Map<String, IntList> conditions = new HashMap<>();
    if (text.stripLeading().startsWith("{") && text.contains(":")) {
      try (JsonParser parser = Json.parser(text)) {
        Json.readObject(
            parser,
            field -> {
              if (CONDITIONS.contains(field)) {
                conditions.put(field, numbers(parser));
              } else if (field.endsWith(JsonObject.RANGES)) {
                conditions.put(field, rangeEnds(parser));
              } else if (parser.currentToken().isScalarValue()) {
                // R and data frames may have saved 4 as 4.0.
                fields.put(field, parser.getText().replaceFirst("\\.0$", ""));
              }
            });
      } catch (IOException e) {
        throw Json.malformed(source, e);
      }
    }
    return new ResultSubject(source.name(), fields, conditions);
  }

  /** R saves an array of one number as the number. */
  private static IntList numbers(JsonParser parser) throws IOException {
    IntList numbers = new IntArrayList();
    if (parser.currentToken().isNumeric()) {
      numbers.add(Json.wholeNumber(parser));
    }
    Json.readArray(parser, unused -> numbers.add(Json.wholeNumber(parser)));
    return numbers;
  }

  private static IntList rangeEnds(JsonParser parser) throws IOException {
    IntList ends = new IntArrayList();
    Json.readArray(parser, unused -> ends.addAll(numbers(parser)));
    return ends;
  }

  /** Refuses a result that says it is of another text, tree or graph. */
  public void requireInput(WholeProblem whole) {
    int length = whole.problem().text().length();
    String noun = whole.isText() ? "text" : whole.kind().label();
    if (differs("length", length)) {
      throw new InputException(
          "%s is a result for another %s, of %s %s and not %s"
              .formatted(
                  name,
                  noun,
                  Quoting.quote(String.valueOf(fields.get("length"))),
                  whole.isText() ? "symbols" : "edges",
                  length));
    }
    if (fields.containsKey(TEXT_CHECKSUM) && differs(TEXT_CHECKSUM, whole.textChecksum())) {
      throw new InputException(name + " is a result for another " + noun + " of the same length");
    }
    String input = fields.getOrDefault("input", noun);
    String stated = SHAPED.contains(input) ? input : "text";
    if (!stated.equals(noun)) {
      throw new InputException(name + " is a result for a " + stated + ", not a " + noun);
    }
    if (whole.shapeChecksum().filter(shape -> differs(SHAPE_CHECKSUM, shape)).isPresent()) {
      throw new InputException(name + " is a result for another " + noun + " with the same labels");
    }
  }

  /**
   * Refuses a file that is no result of solve, or that says it is of another problem. The largest
   * size may differ, since it changes no minimum.
   */
  public void requireProblem(WholeProblem whole) {
    requireInput(whole);
    if (!isOfSolve()) {
      throw new InputException(name + " is not a checkpoint");
    }
    Problem problem = whole.problem();
    String k = problem.k().isPresent() ? String.valueOf(problem.k().getAsInt()) : null;
    if (!Objects.equals(fields.get("k"), k)
        || differs("sharp", problem.isSharp())
        || differs("circular", problem.isCircular())) {
      throw new InputException(name + " is a result for another -k, --sharp or --circular");
    }
    if (Boolean.parseBoolean(fields.get("acgt")) != problem.isAcgt()
        || Boolean.parseBoolean(fields.get("bothStrands")) != problem.isBothStrands()) {
      throw new InputException(name + " is a result for another --acgt or --both-strands");
    }
    if (differs("included", problem.included()) || differs("excluded", problem.excluded())) {
      throw new InputException(name + " is a result for another --include or --exclude");
    }
  }

  /** Results up to release 0.2.0 name neither their conditions nor a tree's or graph's shape. */
  public boolean namesWholeProblem() {
    return conditions.size() == CONDITIONS.size();
  }

  /** Refuses a result that has lost or gained positions. */
  public void requireSize(int positions) {
    if (isOfSolve() && differs("size", positions)) {
      throw new InputException(
          name + " is damaged: its size is not the " + positions + " positions that it holds");
    }
  }

  /** Returns the bound that the file claims, which is fit only to tell whether it is outdone. */
  public int claimedBound() {
    String bound = fields.getOrDefault("lowerBound", "");
    return bound.matches("[0-9]{1,9}") ? Integer.parseInt(bound) : 0;
  }

  private boolean isOfSolve() {
    return fields.keySet().containsAll(List.of("status", "backend", TEXT_CHECKSUM));
  }

  private boolean differs(String condition, int[] positions) {
    int[] ends =
        Runs.of(positions).stream()
            .flatMapToInt(run -> IntStream.of(run.first(), run.last()))
            .toArray();
    return listsOther(condition, positions) || listsOther(condition + JsonObject.RANGES, ends);
  }

  private boolean listsOther(String field, int[] positions) {
    IntList stated = conditions.get(field);
    int base = "0".equals(fields.get("base")) ? 0 : 1;
    return stated != null
        && !Arrays.equals(stated.intStream().map(at -> at - base).toArray(), positions);
  }

  private boolean differs(String field, Object value) {
    return fields.containsKey(field) && !String.valueOf(value).equals(fields.get(field));
  }
}
