package org.stringattractors.internal.format.result;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.StatedText;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.Problem;

/** Finds which text a result is about, before that text is read. It holds none of its positions. */
public final class ResultText {
  private ResultText() {}

  /** Returns nothing for any other file of positions, and for a damaged result. */
  public static Optional<StatedText> peek(InputStream in) throws IOException {
    Map<String, String> fields = plainFields(in);
    String length = fields.getOrDefault("length", "");
    String checksum = fields.get(WholeProblem.TEXT_CHECKSUM);
    return EnumLabels.find(InputKind.class, fields.getOrDefault("input", ""))
        .filter(kind -> kind != InputKind.TREE && kind != InputKind.GRAPH)
        .filter(kind -> length.matches("[0-9]{1,10}"))
        .map(
            kind ->
                new StatedText(
                    Optional.empty(),
                    Optional.of(kind),
                    Long.parseLong(length),
                    text ->
                        checksum == null
                            || checksum.equals(
                                Long.toString(
                                    new WholeProblem(Problem.of(text), kind, null, null)
                                        .textChecksum()))));
  }

  private static Map<String, String> plainFields(InputStream in) throws IOException {
    Optional<Charset> marked = TextDecoding.markedCharset(InputFiles.peek(in, 4));
    Reader text =
        new BufferedReader(new InputStreamReader(in, marked.orElse(StandardCharsets.UTF_8)));
    if (marked.isPresent() && text.skip(1) == 0) {
      return Map.of();
    }
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = Json.parser(text)) {
      // R and data frames may have saved 4 as 4.0.
      Json.readObject(
          parser, field -> fields.put(field, parser.getText().replaceFirst("\\.0$", "")));
      return fields;
    } catch (JsonProcessingException e) {
      return Map.of();
    }
  }
}
