package org.stringattractors.internal.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.Certificates;
import org.stringattractors.Trees;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.OutputPathConverter;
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
  void write(InputText input, Console console, OutputOptions output) {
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
    AtomicFile.write(file, out -> certificate.writeTo(out, input.reading().label()));
    int size = certificate.size().getAsInt();
    output.notice(
        console,
        "wrote "
            + file
            + ": "
            + (certificate.lowerBound() == size
                ? "a full proof that the minimum is " + size
                : "a partial proof, that the minimum is from "
                    + certificate.lowerBound()
                    + " to "
                    + size));
  }

  void writeFields(JsonGenerator json) throws IOException {
    if (made != null && made.size().isPresent()) {
      json.writeObjectFieldStart("certificate");
      json.writeBooleanField("complete", made.lowerBound() == made.size().getAsInt());
      json.writeNumberField("lowerBound", made.lowerBound());
      json.writeEndObject();
    }
  }
}
