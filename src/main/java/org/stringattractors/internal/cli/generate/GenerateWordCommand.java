package org.stringattractors.internal.cli.generate;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Words;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolWriter;
import org.stringattractors.problem.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The generate word command. */
@Command(
    name = "word",
    description =
        "Write a prefix of a well-known word, with no final newline; or all words, one a line.",
    footer = {
      "%nExamples:",
      "  attractor generate word fibonacci --length 89 -o fibonacci.txt",
      "  attractor generate word random --alphabet ACGT --length 1000000 --seed 7",
      "  attractor generate word all --length 12 --alphabet 01",
      "  attractor generate word 'a->abc,b->ac,c->b' --length 100"
    })
final class GenerateWordCommand implements Subcommand {
  private static final String NAMES =
      "fibonacci, tribonacci, thue-morse, period-doubling, paperfolding, rudin-shapiro, de-bruijn,"
          + " random, all, or a morphism such as 'a->ab,b->a'";

  @Parameters(paramLabel = "NAME", description = "One of " + NAMES + ".")
  String name = "";

  @Option(names = "--length", required = true, paramLabel = "N", description = "How many symbols.")
  int length;

  @Option(
      names = "--alphabet",
      paramLabel = "SIZE|LETTERS",
      description = "A number of symbols, such as 4, or the letters, such as ACGT.")
  @Nullable String letters;

  @Option(names = "--seed", paramLabel = "N", description = "For random. Default: 0.")
  long seed;

  @Mixin OutputOptions output;

  private record Word(IntStream symbols, InputKind kind) {}

  @Override
  public int run(Console console) throws IOException {
    output.check(console);
    if (name.equalsIgnoreCase("all")) {
      return writeAll(console);
    }
    Word word = name.matches("(?s).*(->|[=:\u2192]).*") ? morphic() : named();
    Optional<InputKind> byName = output.target().flatMap(f -> InputKind.ofFileName(f.toString()));
    InputKind kind = byName.filter(InputKind.INTS::equals).orElse(word.kind());
    if (kind == InputKind.INTS && byName.isEmpty() && !output.json) {
      console.notice("the symbols are written as numbers; read them with --input ints");
    }
    JsonObject json =
        JsonObject.of("word", name).put("length", length).put("symbols", word.symbols());
    output.writeEither(console, json, out -> SymbolWriter.write(out, word.symbols(), kind));
    return ExitCodes.DONE;
  }

  private int writeAll(Console console) throws IOException {
    AlphabetOption alphabet = AlphabetOption.parse(Objects.requireNonNullElse(letters, "ab"));
    refuseIf(
        IntStream.of(alphabet.letters()).anyMatch(letter -> letter == '\n' || letter == '\r'),
        "each word gets a line, so --alphabet cannot hold a line end");
    Iterator<int[]> words = Words.all(alphabet.size(), length).iterator();
    boolean isNamedInts = output.target().filter(InputKind.INTS::isImpliedBy).isPresent();
    boolean isNumbers = isNamedInts || alphabet.kind() != InputKind.TEXT;
    if (isNumbers && !isNamedInts && !output.json) {
      console.notice("the symbols are written as numbers; read them with --input ints");
    }
    output.write(
        console,
        out -> {
          while (words.hasNext()) {
            int[] word = alphabet.spell(IntStream.of(words.next())).toArray();
            String line = isNumbers ? Tables.joined(word, 0, " ") : new String(word, 0, length);
            if (output.json) {
              JsonObject.of("word", line).writeLine(out);
            } else {
              out.write((line + '\n').getBytes(StandardCharsets.UTF_8));
            }
          }
        });
    return ExitCodes.DONE;
  }

  private Word morphic() {
    refuseIf(letters != null, "--alphabet does not apply to a morphism, which names its letters");
    return new Word(Words.morphic(name, length), InputKind.TEXT);
  }

  private Word named() {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "fibonacci" -> spelled("ab", Words::fibonacci);
      case "tribonacci" -> spelled("abc", Words::tribonacci);
      case "thue-morse" -> spelled("01", Words::thueMorse);
      case "period-doubling" -> spelled("01", Words::periodDoubling);
      case "paperfolding" -> spelled("01", Words::paperfolding);
      case "rudin-shapiro" -> spelled("01", Words::rudinShapiro);
      case "de-bruijn" -> overAnyAlphabet("01", size -> Words.deBruijn(size, length));
      case "random" -> overAnyAlphabet("ab", size -> Words.random(size, length, seed));
      default ->
          throw new InputException("unknown word " + Quoting.quote(name) + "; choose " + NAMES);
    };
  }

  private Word spelled(String usualLetters, IntFunction<IntStream> ofLength) {
    int usual = usualLetters.length();
    int size = letters == null ? usual : AlphabetOption.parse(letters).size();
    refuseIf(size != usual, name + " has " + usual + " letters, but --alphabet gives " + size);
    return overAnyAlphabet(usualLetters, same -> ofLength.apply(length));
  }

  private Word overAnyAlphabet(String usualLetters, IntFunction<IntStream> ofAlphabetSize) {
    AlphabetOption alphabet =
        AlphabetOption.parse(Objects.requireNonNullElse(letters, usualLetters));
    return new Word(alphabet.spell(ofAlphabetSize.apply(alphabet.size())), alphabet.kind());
  }
}
