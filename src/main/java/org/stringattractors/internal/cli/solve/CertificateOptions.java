package org.stringattractors.internal.cli.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.Certificates;
import org.stringattractors.Trees;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputPathConverter;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import picocli.CommandLine.Option;

/** The option that makes solve write a certificate. */
final class CertificateOptions {
  @Option(
      names = "--certificate",
      converter = OutputPathConverter.class,
      paramLabel = "FILE",
      description = "Write a proof that 'attractor check' can verify.")
  @Nullable Path file;

  private @Nullable Certificate made;

  /** Solves, keeping a proof if one is wanted. */
  Solution solve(LoadedInstance instance, SolveOptions options, Console console) {
    if (file == null) {
      return instance.isTree()
          ? Trees.solve(instance.tree(), options)
          : Attractors.solve(instance.problem(), options);
    }
    console.files.addOutput("--certificate", file);
    made =
        instance.isTree()
            ? Certificates.solve(instance.tree(), options)
            : Certificates.solve(instance.problem(), options);
    return made.solution();
  }

  /** Writes the proof that was kept, and says what it proves. */
  void write(InputText input, EarlierOutputs earlier, Console console) {
    Certificate certificate = made;
    if (file == null || certificate == null) {
      return;
    }
    if (certificate.size().isEmpty()) {
      console.tell(
          "wrote no certificate, as there is no attractor to certify"
              + (Files.isRegularFile(file) ? "; " + file + " is from an earlier run" : ""));
      return;
    }
    if (earlier.keepsCertificate(file, certificate)) {
      return;
    }
    AtomicFile.write(file, out -> certificate.writeTo(out, input.reading().label()));
    int size = certificate.size().getAsInt();
    int bound = certificate.lowerBound();
    String proof =
        bound == size
            ? "a full proof that the minimum is " + size
            : "a partial proof, that the minimum is from " + bound + " to " + size;
    console.notice("wrote " + file + ": " + proof);
  }

  Optional<JsonObject> json() {
    if (made == null || made.size().isEmpty()) {
      return Optional.empty();
    }
    int bound = made.lowerBound();
    return Optional.of(
        JsonObject.of("complete", bound == made.size().getAsInt()).put("lowerBound", bound));
  }
}
