package org.stringattractors.internal.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.records.Bed;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.problem.Solution;
import picocli.CommandLine.Option;

/** The option that writes an attractor as BED too. */
public final class BedOption {
  @Option(
      names = "--bed",
      converter = OutputPathConverter.class,
      paramLabel = "FILE",
      description = "Also write the positions as BED: record, start from 0, and end.")
  public @Nullable Path file;

  private @Nullable Bed bed;

  /** Refuses a bad file, or records that BED cannot name, before any long work. */
  public void check(Console console, LoadedInstance instance) {
    instance.refuseUnlessText(file != null, "--bed");
    check(console, instance.input());
  }

  public void check(Console console, InputText input) {
    if (file != null) {
      if (OutputOptions.isStandardOutput(file)) {
        console.files.addStandardOutput("--bed");
      } else {
        console.files.addOutput("--bed", file);
      }
      bed = new Bed(input.records());
      bed.requireDistinctNames();
      bed.nameLikeAHeader()
          .map(name -> "bedtools may take the lines of record " + Quoting.quote(name))
          .ifPresent(warning -> console.notice(warning + " for headers"));
    }
  }

  /** Writes the file, if one is wanted. */
  public void write(Console console, Optional<Solution> found) throws IOException {
    Bed writer = bed;
    if (file == null || writer == null) {
      return;
    }
    if (found.filter(SolutionWriter::hasAttractor).isEmpty()) {
      console.tell(
          "wrote no BED, as there is no attractor"
              + (Files.isRegularFile(file) ? "; " + file + " is from an earlier run" : ""));
    } else if (OutputOptions.isStandardOutput(file)) {
      writer.write(found.orElseThrow().positions(), console.out);
      console.out.flush();
    } else {
      AtomicFile.write(file, out -> writer.write(found.orElseThrow().positions(), out));
    }
  }
}
