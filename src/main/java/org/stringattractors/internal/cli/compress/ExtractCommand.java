package org.stringattractors.internal.cli.compress;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Compression;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.RangeParser;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.compressed.CompressedListing;
import org.stringattractors.internal.format.compressed.ListingReader;
import org.stringattractors.internal.format.compressed.PackedFile;
import org.stringattractors.internal.format.compressed.RecordTable;
import org.stringattractors.internal.format.compressed.RestoredText;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.PackedText;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The extract command. */
@Command(
    name = "extract",
    description =
        "Restore a text, or part of it, from a file that pack, convert or smallest wrote.",
    footer = {
      "%nExamples:",
      "  attractor extract history.adag --range 1000:1079",
      "  attractor extract history.slp -o history.txt"
    })
final class ExtractCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A packed, parse or SLP file, or - for standard input.")
  String path = "-";

  @Option(
      names = "--range",
      paramLabel = "I:J",
      description = "Only positions I to J, both included.")
  @Nullable String range;

  @Mixin OutputOptions output;

  /** A part of the text, and where it starts. */
  private record Part(Text text, int position, TextForm form) {}

  @Override
  public int run(Console console) throws IOException {
    Part part = read(console);
    output.writeEither(console, json(part), out -> RestoredText.write(out, part.text, part.form));
    return ExitCodes.DONE;
  }

  private Part read(Console console) {
    console.files.addInput(path);
    output.check(console);
    if (!path.equals("-") && PackedFile.canOpen(Path.of(path))) {
      return extract(Compression.open(Path.of(path)));
    }
    InputBytes source = InputFiles.read(path, console.in);
    return PackedFile.isPacked(source)
        ? extract(PackedFile.read(source))
        : expand(ListingReader.read(source), source.name());
  }

  private Part extract(PackedText packed) {
    try (packed) {
      if (range == null) {
        packed.check();
      }
      Substring wanted = wanted(packed.length());
      int from = wanted.position();
      return new Part(packed.extract(from, from + wanted.length()), from, packed.form());
    }
  }

  private Part expand(CompressedListing listing, String name) {
    Substring wanted = wanted(listing.length());
    int from = wanted.position();
    int to = from + wanted.length();
    int[] symbols;
    if (listing.program() != null) {
      symbols = Compression.expand(listing.program(), from, to).toArray();
    } else {
      try {
        Text whole = Compression.expand(Objects.requireNonNull(listing.parse()));
        symbols = IntStream.range(from, to).map(whole::symbolAt).toArray();
      } catch (InputException e) {
        throw new InputException(name + ": " + e.getMessage(), e);
      }
    }
    return new Part(listing.inRecords(symbols, from), from, listing.form());
  }

  private Substring wanted(int length) {
    return range == null
        ? new Substring(0, length)
        : RangeParser.parse(range, output.base(), length, false);
  }

  private JsonObject json(Part part) {
    Text text = part.text;
    return JsonObject.of("input", part.form)
        .put("base", output.base())
        .put("range", JsonObject.span(part.position, text.length(), output.base()))
        .put("symbols", IntStream.range(0, text.length()).map(text::symbolAt))
        .put("recordEnds", text.recordCount() > 1 ? IntStream.of(RecordTable.endsOf(text)) : null);
  }
}
