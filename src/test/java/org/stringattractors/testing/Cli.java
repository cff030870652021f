package org.stringattractors.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.internal.format.Json;

/** The outcome of a command line run in this process. */
public record Cli(int exit, byte[] bytes, String err) {
  /**
   * Runs a command line. Arguments are given as their strings, so paths and numbers will do. An
   * array stands for its members.
   */
  public static Cli run(Object... args) {
    return runWithInput(new byte[0], args);
  }

  public static Cli runWithInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            flattened(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(exit, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
  }

  private static Stream<Object> flattened(Object arg) {
    return arg instanceof Object[] several
        ? Arrays.stream(several).flatMap(Cli::flattened)
        : Stream.of(arg);
  }

  public String out() {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Returns a top-level field of the JSON output as compact JSON, or a string's bare value. */
  public String field(String name) {
    try (JsonParser parser = Json.parser(out())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean isWanted = parser.currentName().equals(name);
        JsonToken value = parser.nextToken();
        int from = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren();
        if (isWanted) {
          return value.isScalarValue()
              ? parser.getText()
              : out().substring(from, (int) parser.currentLocation().getCharOffset());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new AssertionError("no field " + name + " in " + out() + err);
  }

  public int number(String name) {
    return Integer.parseInt(field(name));
  }

  /** Asserts exit 2, no output, and one line of error that holds these words. */
  public void assertRefused(String... words) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(out()).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("attractor: ").contains(words);
  }
}
