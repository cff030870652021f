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
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.cli.option.ReadingOptions;
import org.stringattractors.internal.format.gadget.GadgetManifest;
import org.stringattractors.internal.format.gadget.GadgetWriter;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.problem.Gadget;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The instances of a benchmark: files, directories of them, and the manifests beside gadgets. */
final class BenchInputs {
  @Parameters(
      paramLabel = "INPUT",
      description = "Files, or directories of files. With --report, directories of results.")
  List<Path> paths = new ArrayList<>();

  @Mixin ProblemOptions variant;
  @Mixin ReadingOptions format;

  List<BenchInstance> read(Console console) {
    refuseIf(paths.isEmpty(), "no input: give files or directories");
    refuseIf(variant.namesDna(), "bench takes neither --acgt nor --both-strands");
    // Refuses a bad variant now, and not once in every run.
    variant.problem(Text.of(""));
    List<BenchInstance> instances = new ArrayList<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
        refuseIf(
            file.toString().equals("-") || Files.exists(file) && !Files.isRegularFile(file),
            "bench reads each input many times, so " + file + " must be a file");
        console.files.addInput(file.toString());
        instances.add(instance(file, console));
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
