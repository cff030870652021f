package org.stringattractors.internal.cli.generate;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Gadgets;
import org.stringattractors.SetCovers;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.CoverOptions;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.cover.CoverFile;
import org.stringattractors.internal.format.cover.CoverFormat;
import org.stringattractors.internal.format.gadget.GadgetManifest;
import org.stringattractors.internal.format.gadget.GadgetWriter;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.problem.Gadget;
import org.stringattractors.problem.SetSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The generate gadget command. */
@Command(
    name = "gadget",
    description = {
      "Turn a set cover into a string or tree whose minimum attractor gives the minimum cover.",
      "With -o FILE the manifest goes to FILE.json. With --json it is printed."
    },
    footer = {
      "%nExamples:",
      "  attractor generate gadget plain --cover planted.sets -o gadget.ints",
      "  attractor generate gadget sharp --cover small.sets --readable"
    })
final class GenerateGadgetCommand implements Subcommand {
  private static final int LONGEST_READABLE = 1_000_000;

  @Parameters(paramLabel = "KIND", description = "sharp, plain or tree.")
  Gadget.Kind kind = Gadget.Kind.PLAIN;

  @Option(
      names = "--cover",
      required = true,
      paramLabel = "FILE",
      description = "The set cover, or - for standard input.")
  String cover = "";

  @Mixin CoverOptions reading;

  @Option(
      names = "-k",
      paramLabel = "K",
      description = "Default: the size of the largest set, and at least 3.")
  @Nullable Integer k;

  @Option(
      names = "--optimum",
      paramLabel = "SIZE",
      description = "The minimum cover, if you know it, for the manifest.")
  @Nullable Integer optimum;

  @Option(
      names = "--readable",
      description = "Write the symbols by name, for people. No manifest file is written.")
  boolean readable;

  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    int largest = k == null || k < 3 ? Integer.MAX_VALUE : k;
    CoverFile file = CoverFile.read(console.read(cover), reading.format, largest, reading.unicost);
    output.check(console);
    Optional<Path> manifestFile = manifestFile();
    manifestFile.ifPresent(path -> console.files.addOutput("the manifest", path));
    Gadget gadget = build(file.sets());
    GadgetWriter writer = new GadgetWriter(gadget);
    AtomicFile.Content manifest = out -> GadgetManifest.write(gadget, output.base(), out);
    Outputs.writeEach(
        () -> {
          if (!output.json || output.target().isPresent()) {
            output.write(console, readable ? writer::writeReadable : writer::writeInstance);
          }
        },
        () -> manifestFile.ifPresent(path -> AtomicFile.write(path, manifest)),
        () -> {
          if (output.json) {
            manifest.writeTo(console.out);
            console.out.flush();
          }
        });
    if (!output.json) {
      console.notice(summary(gadget, file.format()));
    }
    if (manifestFile.isPresent()) {
      remarkOnName(console, output.target().orElseThrow());
    } else {
      output
          .target()
          .map(GadgetManifest::beside)
          .filter(Files::isRegularFile)
          .ifPresent(old -> console.notice(old + " is from an earlier run"));
    }
    return ExitCodes.DONE;
  }

  /** A device or a pipe has no place beside it. */
  private Optional<Path> manifestFile() {
    return output
        .target()
        .filter(path -> !readable && !path.startsWith("/dev"))
        .filter(path -> Files.isRegularFile(path) || !Files.exists(path))
        .map(GadgetManifest::beside);
  }

  private Gadget build(SetSystem read) {
    SetSystem sets =
        SetCovers.withOptimumIfEasy(optimum == null ? read : read.withOptimum(optimum));
    Gadget gadget = k == null ? Gadgets.of(kind, sets) : Gadgets.of(kind, sets, k);
    refuseIf(
        readable && gadget.length() > LONGEST_READABLE,
        "--readable takes up to " + LONGEST_READABLE + " symbols, not " + gadget.length());
    return gadget;
  }

  private void remarkOnName(Console console, Path file) {
    String kindOfInput = GadgetWriter.inputKind(kind).label();
    if (!GadgetWriter.inputKind(kind).isImpliedBy(file)) {
      console.notice(
          file + " does not end in ." + kindOfInput + ", so read it with --input " + kindOfInput);
    }
  }

  private String summary(Gadget gadget, CoverFormat readAs) {
    OptionalInt known = gadget.optimum();
    SetSystem sets = gadget.sets();
    String variant = kind == Gadget.Kind.SHARP ? " with -k " + gadget.k() + " --sharp" : "";
    String factor = gadget.positionsPerSet() == 1 ? "" : gadget.positionsPerSet() + " * ";
    return "%s sets of %s elements (read as %s) give length %s; "
            .formatted(sets.setCount(), sets.elementCount(), readAs, gadget.length())
        + "minimum attractor%s = %s + %sminimum cover".formatted(variant, gadget.offset(), factor)
        + (known.isPresent() ? " = " + known.getAsInt() : "");
  }
}
