package org.stringattractors.internal.format.result;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * What a stored result says that it is about. A field that the file lacks is absent.
 *
 * @param fields the length, records, k, size and the like, each as it is written
 */
public record ResultSubject(String name, Map<String, String> fields) {
  private static final String CHECKSUM = "textCrc32";
  private static final int BUFFER = 1 << 13;

  /** Reads the plain fields of a result. Any other file of positions has none. */
  public static ResultSubject of(InputBytes source) {
    String text = TextDecoding.data(source);
    Map<String, String> fields = new HashMap<>();
    if (text.stripLeading().startsWith("{") && text.contains(":")) {
      try (JsonParser parser = Json.parser(text)) {
        Json.readObject(
            parser,
            field -> {
              if (parser.currentToken().isScalarValue()) {
                // R and data frames may have saved 4 as 4.0.
                fields.put(field, parser.getText().replaceFirst("\\.0$", ""));
              }
            });
      } catch (IOException e) {
        throw Json.malformed(source, e);
      }
    }
    return new ResultSubject(source.name(), fields);
  }

  /** Returns the field by which a later run tells this text from others of its length. */
  public static JsonObject checksumField(Text text) {
    Supplier<Long> checksum = () -> checksumOf(text);
    return JsonObject.of(CHECKSUM, checksum);
  }

  /** The CRC-32 of each record's length and symbols, as big-endian 32-bit words. */
  private static long checksumOf(Text text) {
    CRC32 crc = new CRC32();
    int[] words = new int[BUFFER];
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * BUFFER);
    for (int record = 0; record < text.recordCount(); record++) {
      int start = text.recordStart(record);
      int end = text.recordEnd(record);
      crc.update(bytes.putInt(0, end - start).array(), 0, Integer.BYTES);
      for (int from = start; from < end; from += BUFFER) {
        int count = Math.min(BUFFER, end - from);
        for (int i = 0; i < count; i++) {
          words[i] = text.symbolAt(from + i);
        }
        bytes.asIntBuffer().put(words, 0, count);
        crc.update(bytes.array(), 0, Integer.BYTES * count);
      }
    }
    return crc.getValue();
  }

  /** Refuses a result that says it is of another text. */
  public void requireText(Text text) {
    if (differs("length", text.length())) {
      throw new InputException(
          "%s is a result for another text, of %s symbols and not %s"
              .formatted(name, Quoting.quote(String.valueOf(fields.get("length"))), text.length()));
    }
    if (fields.containsKey(CHECKSUM) && differs(CHECKSUM, checksumOf(text))) {
      throw new InputException(name + " is a result for another text of the same length");
    }
  }

  /** Refuses a file that is no result of solve, or one for another k or variant. */
  public void requireVariant(Problem problem) {
    if (!fields.containsKey("status") || !fields.containsKey(CHECKSUM)) {
      throw new InputException(name + " is not a checkpoint");
    }
    String k = problem.k().isPresent() ? String.valueOf(problem.k().getAsInt()) : null;
    if (!Objects.equals(fields.get("k"), k)
        || differs("sharp", problem.isSharp())
        || differs("circular", problem.isCircular())) {
      throw new InputException(name + " is a result for another -k, --sharp or --circular");
    }
  }

  /** Refuses a result that has lost or gained positions. */
  public void requireSize(int positions) {
    if (fields.containsKey(CHECKSUM) && differs("size", positions)) {
      throw new InputException(
          name + " is damaged: its size is not the " + positions + " positions that it holds");
    }
  }

  private boolean differs(String field, Object value) {
    return fields.containsKey(field) && !String.valueOf(value).equals(fields.get(field));
  }
}
