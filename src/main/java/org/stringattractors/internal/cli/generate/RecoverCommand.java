package org.stringattractors.internal.cli.generate;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import org.stringattractors.Gadgets;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.ColumnOption;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.PositionOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.internal.format.gadget.GadgetManifest;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Gadget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The recover command. */
@Command(
    name = "recover",
    description = "Turn any attractor of a gadget into a set cover.",
    footer = {
      "%nA sharp gadget is solved with --sharp and the -k of its manifest.",
      "%nExample:",
      "  attractor solve gadget.ints --json -o result.json",
      "  attractor recover --manifest gadget.ints.json --positions-file result.json"
    })
final class RecoverCommand implements Subcommand {
  @Option(
      names = "--manifest",
      required = true,
      paramLabel = "FILE",
      description = "The manifest that 'generate gadget' wrote.")
  String manifestFile = "";

  @Mixin PositionOptions positionOptions;
  @Mixin ColumnOption column;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    InputBytes source = console.read(manifestFile);
    GadgetManifest manifest = GadgetManifest.read(source);
    Gadget gadget = rebuild(manifest, source);
    int[] positions =
        positionOptions.read(
            console,
            new PositionList.Frame(
                Records.whole("gadget", gadget.length()), output.base(), column.value()));
    output.check(console);
    if (!gadget.isAttractor(positions)) {
      output.write(
          console,
          JsonObject.of("valid", false),
          () -> "not an attractor of the gadget; 'attractor verify' shows what it misses\n");
      return ExitCodes.NO;
    }
    int[] cover = gadget.coverOf(positions);
    if (positions.length > manifest.optimum().orElse(positions.length)) {
      String sharp = ", which is for -k " + manifest.k() + " --sharp";
      console.notice(
          "the attractor is above the manifest's minimum of %s%s, so the cover need not be minimum"
              .formatted(
                  manifest.optimum().getAsInt(), gadget.kind() == Gadget.Kind.SHARP ? sharp : ""));
    }
    JsonObject json =
        JsonObject.of("valid", true)
            .put("size", cover.length)
            .put("base", output.base())
            .putPositions("cover", cover, output.base())
            .put("attractorSize", positions.length)
            .put("offset", gadget.offset());
    output.write(console, json, () -> report(cover, positions.length, gadget.offset()));
    return ExitCodes.DONE;
  }

  private static Gadget rebuild(GadgetManifest manifest, InputBytes source) {
    Gadget gadget = Gadgets.of(manifest.kind(), manifest.sets(), manifest.k());
    refuseIf(
        gadget.length() != manifest.length() || gadget.offset() != manifest.offset(),
        source.name() + " is damaged: its sets do not give the length and offset that it states");
    return gadget;
  }

  private String report(int[] cover, int attractorSize, int offset) {
    return "a cover of size %s, from an attractor of size %s with offset %s\nsets: %s\n"
        .formatted(cover.length, attractorSize, offset, Tables.joined(cover, output.base(), ","));
  }
}
