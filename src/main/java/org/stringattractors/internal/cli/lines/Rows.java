package org.stringattractors.internal.cli.lines;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.option.LineSource;
import org.stringattractors.internal.format.Cells;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.sequence.LineReading;
import org.stringattractors.internal.format.sequence.Word;
import org.stringattractors.internal.io.ArrivingInput;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.io.LineSplitter.Line;
import org.stringattractors.problem.InputException;

/** Makes exactly one row of each line, even of a bad one, since a script may be waiting for it. */
final class Rows {
  private final Question question;
  private final LineSource source;
  private final boolean isCsv;
  private final boolean isJson;
  private final List<String> columns = new ArrayList<>();

  /**
   * A row as it is written.
   *
   * @param error why its line has no answer, if so
   */
  record Row(byte[] bytes, int exitCode, @Nullable String error) {}

  Rows(Question question, LineSource source, boolean isCsv, boolean isJson) {
    this.question = question;
    this.source = source;
    this.isCsv = isCsv;
    this.isJson = isJson;
    columns.add("word");
    columns.addAll(question.columns());
    columns.add("error");
  }

  byte[] header() {
    return isCsv ? line(String.join(",", columns)) : new byte[0];
  }

  LineReading readingOf(ArrivingInput input) {
    return source.readingOf(input, question.takesArgument());
  }

  Row of(Line line, LineReading reading) {
    String content = line.content();
    if (content == null) {
      return failed(line, null, source.whyTooLong());
    }
    String spelling = null;
    try {
      int end = question.takesArgument() ? content.lastIndexOf('\t') : content.length();
      Word word = reading.word(end < 0 ? content : content.substring(0, end));
      spelling = word.spelling();
      refuseIf(end < 0, "it needs a tab after the word, and then the positions");
      Question.Answer answer = question.answer(word, content.substring(end).strip());
      JsonObject row = JsonObject.of("word", spelling).putAll(answer.fields());
      return new Row(bytes(row), answer.exitCode(), null);
    } catch (InputException e) {
      return failed(line, spelling, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      String advice = HeapLimit.advice(2 * HeapLimit.size());
      return failed(line, null, "out of memory: it needs more than " + advice);
    }
  }

  private Row failed(Line line, @Nullable String spelling, String why) {
    String error = "line " + line.number() + ": " + why;
    JsonObject row = JsonObject.of("word", spelling).put("error", error);
    return new Row(bytes(row), ExitCodes.BAD_INPUT, error);
  }

  private byte[] bytes(JsonObject row) {
    if (!isJson) {
      return line(isCsv ? Cells.csv(row, columns) : question.plain(row, columns));
    }
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      row.writeLine(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json.toByteArray();
  }

  private static byte[] line(String text) {
    return (text + '\n').getBytes(StandardCharsets.UTF_8);
  }
}
