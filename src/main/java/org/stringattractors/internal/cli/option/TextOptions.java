package org.stringattractors.internal.cli.option;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what a text's symbols are, and that give it in place of a file. */
public class TextOptions {
  @Option(
      names = "--text",
      paramLabel = "STRING",
      description = "The text itself, in place of INPUT.")
  public @Nullable String literal;

  @Mixin public ReadingOptions format;

  @Spec(Spec.Target.MIXEE)
  public CommandSpec command;

  /** The bytes of an input, and how to make symbols of them. */
  public record Opened(InputBytes source, SymbolReading reading) {}

  /** Reads the bytes, and remarks if they look like another kind of input. */
  public Opened open(
      Console console, OutputOptions output, @Nullable String path, boolean byLines) {
    InputBytes source = source(console, path);
    SymbolReading reading = reading(source);
    output.check(console);
    if (path != null && source.bytes().length == 0) {
      // It has an answer, but is more often what a failed download or export left.
      output.notice(console, source.name() + " is empty");
    }
    format.noticeFor(source, reading, byLines).ifPresent(notice -> output.notice(console, notice));
    return new Opened(source, reading);
  }

  /** Returns the text, unless the heap is plainly too small for what the command does with it. */
  public InputText input(Opened opened) {
    Text text = opened.reading.read(opened.source);
    HeapNeed.of(command).check(text.length());
    return new InputText(opened.source.name(), text, opened.reading);
  }

  public InputBytes source(Console console, @Nullable String path) {
    if (path != null && literal == null) {
      return console.read(path);
    }
    if (path == null && literal != null) {
      return new InputBytes("--text", literal.getBytes(StandardCharsets.UTF_8));
    }
    throw new InputException(
        path == null
            ? "no input: give a file, - for standard input, or --text STRING"
            : "give either a file or --text, not both");
  }

  public SymbolReading reading(InputBytes source) {
    if (literal != null && format.encoding != null) {
      throw new InputException("--encoding applies to files, not to --text");
    }
    return format.reading(literal != null ? InputKind.TEXT : SymbolReading.defaultKind(source));
  }
}
