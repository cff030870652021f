package org.stringattractors.internal.cli.generate;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.SetCovers;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.cover.CoverFile;
import org.stringattractors.internal.format.cover.CoverFormat;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The generate set-cover command. */
@Command(
    name = "set-cover",
    description = "Write a set-cover instance, to make a gadget from.",
    footer = {
      "%nExamples:",
      "  attractor generate set-cover planted --elements 60 --sets 90 -k 4 --seed 1 -o planted.sets",
      "  attractor generate set-cover steiner --points 27 --cover-format hgr"
    })
final class GenerateSetCoverCommand implements Subcommand {
  private static final String KINDS = "random, planted, vertex-cover or steiner";

  @CommandLine.Spec CommandLine.Model.CommandSpec spec;

  @Parameters(paramLabel = "KIND", description = "One of " + KINDS + ".")
  String kind = "";

  @Option(
      names = "--elements",
      paramLabel = "N",
      description = "For random and planted. Default: 30.")
  int elements = 30;

  @Option(
      names = "--sets",
      paramLabel = "N",
      description = "For random and planted. Default: as many as elements.")
  @Nullable Integer sets;

  @Option(
      names = "-k",
      paramLabel = "K",
      description = "For random and planted: the size of a set. Default: 3.")
  int k = 3;

  @Option(
      names = "--optimum",
      paramLabel = "SIZE",
      description = "For planted: the minimum cover. Default: the least possible.")
  @Nullable Integer optimum;

  @Option(
      names = "--vertices",
      paramLabel = "N",
      description = "For vertex-cover: the size of the cubic graph. Default: 20.")
  int vertices = 20;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "For steiner: the order of the triple system. Default: 9.")
  int points = 9;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  long seed;

  @Option(
      names = "--cover-format",
      paramLabel = "FORMAT",
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: hgr for a .hgr file, otherwise sets.")
  @Nullable CoverFormat format;

  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    output.check(console);
    SetSystem system = generate();
    CoverFormat byName = output.extension().equals(".hgr") ? CoverFormat.HGR : CoverFormat.SETS;
    CoverFile file = new CoverFile(system, format != null ? format : byName);
    output.writeEither(console, json(system), file::write);
    return ExitCodes.DONE;
  }

  private SetSystem generate() {
    int setCount = sets != null ? sets : elements;
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "random" -> {
        allowOnly("--elements", "--sets", "-k");
        yield SetCovers.random(elements, setCount, k, seed);
      }
      case "planted" -> {
        allowOnly("--elements", "--sets", "-k", "--optimum");
        int least = (elements - 1) / Math.max(1, k) + 1;
        yield SetCovers.planted(elements, setCount, k, optimum != null ? optimum : least, seed);
      }
      case "vertex-cover" -> {
        allowOnly("--vertices");
        yield SetCovers.cubicVertexCover(vertices, seed);
      }
      case "steiner" -> {
        allowOnly("--points");
        yield SetCovers.steinerTriples(points);
      }
      default ->
          throw new InputException("unknown kind " + Quoting.quote(kind) + "; choose " + KINDS);
    };
  }

  /** A size meant for another kind must not be ignored in silence. */
  private void allowOnly(String... sizes) {
    for (String size :
        List.of("--elements", "--sets", "-k", "--optimum", "--vertices", "--points")) {
      refuseIf(
          spec.commandLine().getParseResult().hasMatchedOption(size)
              && !List.of(sizes).contains(size),
          size + " does not apply to " + kind + ", which takes " + String.join(", ", sizes));
    }
  }

  private JsonObject json(SetSystem system) {
    IntFunction<IntStream> members =
        set -> IntStream.of(system.set(set)).map(element -> element + output.base());
    return JsonObject.of("elements", system.elementCount())
        .put("optimum", system.optimum())
        .put("base", output.base())
        .put("sets", IntStream.range(0, system.setCount()).mapToObj(members));
  }
}
