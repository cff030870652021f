package org.stringattractors.internal.cli;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.InputKind;
import org.stringattractors.internal.format.Reading;
import org.stringattractors.internal.format.Source;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what a text's symbols are, and that give it in place of a file. */
class TextOptions {
  @Option(
      names = "--text",
      paramLabel = "STRING",
      description = "The text itself, in place of INPUT.")
  @Nullable String literal;

  @Mixin ReadingOptions format;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /** The bytes of an input, and how to make symbols of them. */
  record Opened(Source source, Reading reading) {}

  /** Reads the bytes, and remarks if they look like another kind of input. */
  Opened open(Console console, OutputOptions output, @Nullable String path, boolean byLines) {
    Source source = source(console, path);
    Reading reading = reading(source);
    output.check(console);
    if (path != null && source.bytes().length == 0) {
      // It has an answer, but is more often what a failed download or export left.
      output.notice(console, source.name() + " is empty");
    }
    format.noticeFor(source, reading, byLines).ifPresent(notice -> output.notice(console, notice));
    return new Opened(source, reading);
  }

  /** Returns the text, unless the heap is plainly too small for what the command does with it. */
  Input input(Opened opened) {
    Text text = opened.reading.read(opened.source);
    HeapNeed.of(command).check(text.length());
    return new Input(opened.source.name(), text, opened.reading);
  }

  Source source(Console console, @Nullable String path) {
    if (path != null && literal == null) {
      return console.read(path);
    }
    if (path == null && literal != null) {
      return new Source("--text", literal.getBytes(StandardCharsets.UTF_8));
    }
    throw new InputException(
        path == null
            ? "no input: give a file, - for standard input, or --text STRING"
            : "give either a file or --text, not both");
  }

  Reading reading(Source source) {
    if (literal != null && format.encoding != null) {
      throw new InputException("--encoding applies to files, not to --text");
    }
    return format.reading(literal != null ? InputKind.TEXT : Reading.defaultKind(source));
  }
}
