package org.stringattractors.internal.cli.compress;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import org.stringattractors.Compression;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.compressed.RestoredText;
import org.stringattractors.problem.PackedText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The pack command. */
@Command(
    name = "pack",
    description = "Compress a text into a file from which any part can be extracted.",
    footer = {
      "%nExamples:",
      "  attractor pack history.txt -o history.adag",
      "  attractor pack history.txt --positions-file result.json --tau 8 -o history.adag"
    })
final class PackCommand implements Subcommand {
  @Mixin InputOptions inputOptions;
  @Mixin AttractorOptions attractorOptions;

  @Option(
      names = "--tau",
      paramLabel = "T",
      description =
          "Blocks shrink by this factor at each level, so a larger one reads faster. Default: 4.")
  int tau = 4;

  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    OptionValues.requireAtLeast("--tau", tau, 2);
    refuseIf(
        output.file == null && !output.json && printsToTerminal(),
        "a packed file is binary; give -o FILE or redirect the output");
    InputText input = AttractorOptions.read(console, inputOptions, output);
    return attractorOptions.run(console, output, input, attractor -> pack(input, attractor));
  }

  private AttractorOptions.Product pack(InputText input, int[] attractor) {
    PackedText packed =
        Compression.pack(input.text(), RestoredText.formOf(input.kind()), tau, attractor);
    long bytes = packed.sizeInBytes();
    JsonObject figures =
        JsonObject.of("bytes", bytes).put("tau", tau).put("levels", packed.levels());
    return new AttractorOptions.Product(packed::writeTo, figures, bytes + " bytes");
  }

  /** System.console() cannot tell: it depends on standard input and on the Java version. */
  private static boolean printsToTerminal() {
    try {
      return Path.of("/dev/stdout").toRealPath().toString().matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return false;
    }
  }
}
