package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.result.ResultText;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.NamedText;
import org.stringattractors.internal.format.sequence.ReadingRequest;
import org.stringattractors.internal.format.sequence.StatedText;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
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

  /**
   * The bytes of an input, and how to make symbols of them.
   *
   * @param named those symbols, if they have been made already
   * @param isAsked whether they are what the options alone lead to
   */
  public record Opened(
      InputBytes source, SymbolReading reading, @Nullable NamedText named, boolean isAsked) {}

  /**
   * Reads the bytes, and settles what they are: the text of a result that comes with them, if so.
   */
  public Opened open(Console console, OutputOptions output, @Nullable String path) {
    InputBytes stored = stored(console, path);
    output.check(console);
    Optional<String> result = resultFile();
    return result
        .flatMap(file -> console.preview(file, ResultText::peek))
        .flatMap(stated -> find(stated, stored))
        .map(found -> announced(found, result.orElseThrow(), console))
        .orElseGet(() -> asAsked(stored));
  }

  /** Returns the file that the run takes its positions from. A pipe has to be held to be seen. */
  Optional<String> resultFile() {
    ParseResult given = command.commandLine().getParseResult();
    Path checkpoint = given.matchedOptionValue("--checkpoint", null);
    if (checkpoint != null && Files.isRegularFile(checkpoint) && checkpoint.toFile().length() > 0) {
      return Optional.of(checkpoint.toString());
    }
    String start = given.matchedOptionValue("--start", null);
    return Optional.ofNullable(given.matchedOptionValue("--positions-file", start))
        .filter(
            file -> !given.hasMatchedOption("--low-memory") || Files.isRegularFile(Path.of(file)));
  }

  private Opened asAsked(InputBytes stored) {
    if (literal != null) {
      refuseIf(format.encoding != null, "--encoding applies to files, not to --text");
      InputKind byDefault = request(stored).column() > 0 ? InputKind.INTS : InputKind.TEXT;
      InputKind kind = Objects.requireNonNullElse(format.kind, byDefault);
      return new Opened(stored, request(stored).as(kind), null, true);
    }
    InputBytes source = format.staysPacked ? stored : Unpacking.fully(stored);
    if (source.bytes().length == 0) {
      // It has an answer, but is more often what a failed download or export left.
      source.notice("is empty");
    }
    return new Opened(source, request(source).settle(source), null, true);
  }

  /**
   * Reads the input as the text that a certificate, model or result is about, if some reading that
   * the options allow makes it that.
   */
  public Opened openAs(
      StatedText stated, Console console, OutputOptions output, @Nullable String path) {
    InputBytes stored = stored(console, path);
    output.check(console);
    Optional<Opened> found = stated.length() < 0 ? Optional.empty() : find(stated, stored);
    if (found.isPresent()) {
      return found.get();
    }
    // It is a tree, or else the caller rejects it in its own words.
    Optional<SymbolReading> said = stated.reading().filter(any -> !request(stored).namesSymbols());
    if (said.isEmpty()) {
      return asAsked(stored);
    }
    InputBytes source = staysPacked() ? stored : Unpacking.fully(stored);
    Optional<SymbolReading> byName =
        InputKind.ofFileName(source.fileName()).map(request(source)::as);
    return new Opened(source, said.get(), null, said.equals(byName));
  }

  private Optional<Opened> find(StatedText stated, InputBytes stored) {
    return ifAskedFor(stated, stored).or(() -> search(stated, stored));
  }

  private Optional<Opened> ifAskedFor(StatedText stated, InputBytes stored) {
    try {
      Opened asked = asAsked(stored);
      NamedText named = asked.reading.readNamed(asked.source);
      return stated.is(named.text(), asked.reading)
          ? Optional.of(new Opened(asked.source, asked.reading, named, true))
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Optional<Opened> search(StatedText stated, InputBytes stored) {
    Function<InputBytes, Optional<SymbolReading>> fit =
        layer -> stated.readingOf(layer, request(layer));
    InputBytes source =
        staysPacked() ? stored : Unpacking.until(stored, layer -> fit.apply(layer).isPresent());
    return fit.apply(source).map(reading -> new Opened(source, reading, null, false));
  }

  /** Says, even in a quiet run, that a stored file has chosen another text than the options. */
  public static Opened announced(Opened opened, String storedFile, Console console) {
    if (!opened.isAsked) {
      console.tell(
          "%s is read as '%s'%s, since that is the text that %s is about"
              .formatted(
                  opened.source.name(),
                  opened.reading.label(),
                  Unpacking.isPacked(opened.source) ? ", still packed" : "",
                  InputFiles.nameOf(storedFile)));
    }
    return opened;
  }

  /** Returns the text, unless the heap is plainly too small for what the command does with it. */
  public InputText input(Opened opened) {
    NamedText named = opened.named != null ? opened.named : opened.reading.readNamed(opened.source);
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

  InputBytes stored(Console console, @Nullable String path) {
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

  private boolean staysPacked() {
    return format.staysPacked || literal != null;
  }

  /** Beside a file of positions, --column is for that file unless the input is ints. */
  ReadingRequest request(InputBytes source) {
    ParseResult given = command.commandLine().getParseResult();
    boolean hasPositionFile =
        Stream.of("--positions-file", "--start", "--include-file", "--exclude-file")
            .anyMatch(given::hasMatchedOption);
    Optional<InputKind> kind =
        Optional.ofNullable(format.kind).or(() -> InputKind.ofFileName(source.fileName()));
    return format.request(!hasPositionFile || kind.equals(Optional.of(InputKind.INTS)));
  }
}
