package org.stringattractors.internal.cli.bench;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stringattractors.internal.bench.run.BenchInstance;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.CoverOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.cli.option.ReadingOptions;
import org.stringattractors.internal.format.cover.CoverSniffing;
import org.stringattractors.internal.format.gadget.GadgetManifest;
import org.stringattractors.internal.format.gadget.GadgetWriter;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.problem.Gadget;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The instances of a benchmark: files, directories of them, and the manifests beside gadgets. */
final class BenchInputs {
  @Parameters(
      paramLabel = "INPUT",
      description =
          "Texts, set covers, or directories of them. With --report, directories of results.")
  List<Path> paths = new ArrayList<>();

  @Mixin ProblemOptions variant;
  @Mixin ReadingOptions format;
  @Mixin CoverOptions covers;

  List<BenchInstance> read(Console console) {
    refuseIf(paths.isEmpty(), "no input: give files or directories");
    refuseIf(variant.namesDna(), "bench takes neither --acgt nor --both-strands");
    refuseIf(
        format.kind != null && covers.format != null,
        "give only one of --input and --cover-format");
    // Refuses a bad variant now, and not once in every run.
    variant.problem(Text.of(""));
    List<BenchInstance> instances = new ArrayList<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
        refuseIf(
            file.toString().equals("-") || Files.exists(file) && !Files.isRegularFile(file),
            "bench reads each input many times, so " + file + " must be a file");
        console.files.addInput(file.toString());
        instances.add(isCover(file, console) ? cover(file, console) : instance(file, console));
      }
    }
    return instances;
  }

  private static List<Path> filesIn(Path directory) {
    try (Stream<Path> entries = Files.list(directory)) {
      List<Path> files =
          entries
              .filter(Files::isRegularFile)
              .filter(file -> !file.getFileName().toString().matches("(?s)\\..*|README.*"))
              .sorted()
              .toList();
      Set<Path> companions = files.stream().map(GadgetManifest::beside).collect(Collectors.toSet());
      refuseIf(files.isEmpty(), directory + " holds no instances");
      return files.stream().filter(file -> !companions.contains(file)).toList();
    } catch (IOException e) {
      throw InputFiles.unreadable(directory.toString(), e);
    }
  }

  private boolean isCover(Path file, Console console) {
    String name = file.toString();
    if (covers.format != null) {
      return true;
    }
    if (format.kind != null || format.staysPacked || InputKind.ofFileName(name).isPresent()) {
      return false;
    }
    byte[] head;
    try {
      head = console.stream(name, in -> in.readNBytes(CoverSniffing.HEAD_BYTES));
    } catch (InputException e) {
      // An archive of several files, or a damaged one, is for the reader of texts to judge.
      return false;
    }
    return CoverSniffing.isCover(name, head, () -> console.read(name));
  }

  /** It is read now, so that a weighted or damaged file is refused before any run. */
  private BenchInstance cover(Path file, Console console) {
    refuseIf(
        variant.k != null || variant.circular,
        file
            + " is a set cover, which has no -k or --circular; to read it as a text, give --input");
    OptionalInt optimum = covers.read(console.read(file.toString())).sets().optimum();
    List<String> options = new ArrayList<>();
    if (covers.format != null) {
      options.add("--cover-format=" + covers.format);
    }
    if (covers.unicost) {
      options.add("--unicost");
    }
    return BenchInstance.ofCover(file, options, optimum);
  }

  private BenchInstance instance(Path file, Console console) {
    Path beside = GadgetManifest.beside(file);
    Optional<GadgetManifest> manifest =
        Optional.of(beside)
            .filter(Files::isRegularFile)
            .map(path -> Unpacking.fully(console.readAsStored(path.toString())))
            .filter(GadgetManifest::isOne)
            .map(GadgetManifest::read);
    List<String> options = new ArrayList<>();
    OptionalInt optimum = OptionalInt.empty();
    if (manifest.isPresent() && isAbout(manifest.get())) {
      optimum = manifest.get().optimum();
      if (variant.k == null && manifest.get().kind() == Gadget.Kind.SHARP) {
        options.addAll(List.of("-k=" + manifest.get().k(), "--sharp"));
      }
    }
    addChosenOptions(options);
    if (manifest.isPresent() && format.kind == null) {
      InputKind kind = GadgetWriter.inputKind(manifest.get().kind());
      if (!kind.isImpliedBy(file)) {
        options.add("--input=" + kind.label());
      }
    }
    return BenchInstance.of(file, options, optimum);
  }

  /** Returns whether the problem asked for is one whose minimum the manifest states. */
  private boolean isAbout(GadgetManifest manifest) {
    if (variant.circular
        || format.kind != null && format.kind != GadgetWriter.inputKind(manifest.kind())) {
      return false;
    }
    return variant.k == null
        || switch (manifest.kind()) {
          case SHARP -> variant.sharp && variant.k == manifest.k();
          case PLAIN -> !variant.sharp && variant.k >= manifest.k();
          case TREE -> false;
        };
  }

  /** They are spelled one way, whatever was typed, since they identify a run. */
  private void addChosenOptions(List<String> options) {
    Stream.of(
            variant.k == null ? "" : "-k=" + variant.k,
            variant.sharp ? "--sharp" : "",
            variant.circular ? "--circular" : "",
            format.kind == null ? "" : "--input=" + format.kind.label(),
            format.encoding == null ? "" : "--encoding=" + format.encoding,
            format.concatenate ? "--concatenate" : "",
            format.keepsGaps ? "--keep-gaps" : "",
            format.column.value() > 0 ? "--column=" + format.column.value() : "",
            format.staysPacked ? "--no-unpack" : "")
        .filter(option -> !option.isEmpty())
        .forEach(options::add);
  }
}
