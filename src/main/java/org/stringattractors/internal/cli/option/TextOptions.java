package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stringattractors.TextFiles;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.NamedText;
import org.stringattractors.internal.format.sequence.StatedText;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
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
    InputBytes stored = stored(console, path);
    InputBytes source = format.staysPacked || path == null ? stored : Unpacking.fully(stored);
    SymbolReading reading = reading(source);
    output.check(console);
    return remarkedOn(source, reading, path, byLines);
  }

  private Opened remarkedOn(
      InputBytes source, SymbolReading reading, @Nullable String path, boolean byLines) {
    if (path != null && source.bytes().length == 0) {
      // It has an answer, but is more often what a failed download or export left.
      source.notice("is empty");
    }
    if (path != null) {
      format.noticeFor(source, reading, byLines).ifPresent(source.notices());
    }
    return new Opened(source, reading);
  }

  /**
   * Reads the bytes that a certificate or model is about. It may have been made with --no-unpack,
   * or by a release that did not know the file's format; its hash tells.
   */
  public Opened openAs(
      StatedText stated, Console console, OutputOptions output, @Nullable String path) {
    Optional<SymbolReading> fixed = format.areGiven() ? Optional.empty() : stated.reading();
    Function<InputBytes, SymbolReading> plain =
        layer -> fixed.orElseGet(() -> format.reading(SymbolReading.plainKind(layer), false));
    InputBytes stored = stored(console, path);
    output.check(console);
    boolean unpacks = path != null && !format.staysPacked;
    InputBytes source =
        unpacks ? Unpacking.until(stored, layer -> isStated(stated, layer, plain)) : stored;
    if (unpacks && Unpacking.isPacked(source) && isStated(stated, source, plain)) {
      source.notice("is read as its packed bytes, since they are the text that the hash names");
      return new Opened(source, plain.apply(source));
    }
    if (fixed.isPresent()) {
      return new Opened(source, fixed.get());
    }
    SymbolReading reading = reading(source);
    if (path != null
        && !format.areGiven()
        && reading.kind() != SymbolReading.plainKind(source)
        && isStated(stated, source, plain)) {
      source.notice(
          "is read whole, whatever its name says, since that is the text that the hash names");
      return new Opened(source, plain.apply(source));
    }
    return remarkedOn(source, reading, path, false);
  }

  /** Returns whether the options alone lead to this reading of these bytes. */
  public boolean isAsked(Opened opened) {
    return opened.reading.equals(reading(opened.source))
        && (format.staysPacked || literal != null || !Unpacking.isPacked(opened.source));
  }

  private static boolean isStated(
      StatedText stated, InputBytes layer, Function<InputBytes, SymbolReading> plain) {
    try {
      SymbolReading reading = plain.apply(layer);
      if (reading.kind() != InputKind.TEXT
          && (reading.kind() != InputKind.BYTES || layer.bytes().length != stated.length())) {
        return false;
      }
      return TextFiles.hashOf(reading.read(layer)).startsWith(stated.hash());
    } catch (InputException e) {
      return false;
    }
  }

  /** Returns the text, unless the heap is plainly too small for what the command does with it. */
  public InputText input(Opened opened) {
    NamedText named = opened.reading.readNamed(opened.source);
    HeapNeed.of(command).check(named.text().length());
    return input(opened, named);
  }

  /** Returns the labels of a tree or a graph as its text. */
  InputText labels(Opened opened, Text labels) {
    return input(opened, NamedText.whole(opened.source, labels));
  }

  private InputText input(Opened opened, NamedText named) {
    int positionColumn = opened.reading.column() > 0 ? 0 : format.column.value();
    return new InputText(
        opened.source.name(), named.text(), opened.reading, named.records(), positionColumn);
  }

  private InputBytes stored(Console console, @Nullable String path) {
    if (path != null && literal == null) {
      return console.readAsStored(path);
    }
    if (path == null && literal != null) {
      return new InputBytes(
          "--text", literal.getBytes(StandardCharsets.UTF_8), "--text", console::notice);
    }
    throw new InputException(
        path == null
            ? "no input: give a file, - for standard input, or --text STRING"
            : "give either a file or --text, not both");
  }

  private SymbolReading reading(InputBytes source) {
    refuseIf(
        literal != null && format.encoding != null, "--encoding applies to files, not to --text");
    ParseResult given = command.commandLine().getParseResult();
    boolean hasPositionFile =
        given.hasMatchedOption("--positions-file") || given.hasMatchedOption("--start");

    InputKind byDefault = literal != null ? InputKind.TEXT : SymbolReading.defaultKind(source);
    return format.reading(byDefault, hasPositionFile);
  }
}
