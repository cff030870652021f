package org.stringattractors.internal.cli.compress;

import java.io.IOException;
import org.stringattractors.Compression;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.compressed.CompressedListing;
import org.stringattractors.internal.format.compressed.RecordTable;
import org.stringattractors.internal.format.compressed.RestoredText;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The convert command. */
@Command(
    name = "convert",
    description = "Turn an attractor into a bidirectional parse or a straight-line program.",
    footer = {
      "%nExamples:",
      "  attractor convert --text CDABCCDABCCA --positions 4,7,11,12 --to parse",
      "  attractor convert history.txt --to slp -o history.slp"
    })
final class ConvertCommand implements Subcommand {
  private enum Target {
    PARSE,
    SLP
  }

  @Mixin InputOptions inputOptions;

  @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "parse or slp.")
  Target target = Target.PARSE;

  @Mixin AttractorOptions attractorOptions;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    InputText input = AttractorOptions.read(console, inputOptions, output);
    return attractorOptions.run(console, output, input, attractor -> convert(input, attractor));
  }

  private AttractorOptions.Product convert(InputText input, int[] attractor) {
    Text text = input.text();
    boolean isParse = target == Target.PARSE;
    CompressedListing listing =
        new CompressedListing(
            RestoredText.formOf(input.kind()),
            RecordTable.endsOf(text),
            isParse ? Compression.toParse(text, attractor) : null,
            isParse ? null : Compression.toProgram(text, attractor));
    String unit = isParse ? "phrases" : "rules";
    JsonObject figures = JsonObject.of(unit, listing.size());
    if (output.json && listing.parse() != null) {
      figures.put("height", Compression.height(listing.parse()));
    }
    return new AttractorOptions.Product(listing::writeTo, figures, listing.size() + " " + unit);
  }
}
