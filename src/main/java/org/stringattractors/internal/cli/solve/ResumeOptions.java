package org.stringattractors.internal.cli.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.OutputPathConverter;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.format.result.ResultSubject;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.InputException;
import picocli.CommandLine.Option;

/** The options that let a run take up where another has left off. */
final class ResumeOptions {
  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Begin from these positions, in any form that --positions-file takes. They are repaired if need be.")
  @Nullable String start;

  @Option(
      names = "--checkpoint",
      converter = OutputPathConverter.class,
      paramLabel = "FILE",
      description = "Keep the best verified result in FILE as JSON. If FILE exists, begin from it.")
  @Nullable Path checkpoint;

  /** Returns the positions to begin from. A checkpoint goes first, since it grew from the start. */
  Optional<int[]> positions(Console console, LoadedInstance instance, OutputOptions output) {
    if (checkpoint != null) {
      console.files.addOutput("--checkpoint", checkpoint);
    }
    if (checkpoint != null && checkpoint.toFile().length() > 0 && Files.isRegularFile(checkpoint)) {
      int[] positions =
          readCheckpoint(InputFiles.read(checkpoint.toString(), console.in), instance);
      console.notice("going on from the " + positions.length + " positions in " + checkpoint);
      return Optional.of(positions);
    }
    // One command line can then serve the first run and those that resume it.
    if (start == null || (checkpoint != null && checkpoint.equals(Path.of(start)))) {
      return Optional.empty();
    }
    InputBytes source = console.read(start);
    ResultSubject subject = ResultSubject.of(source);
    subject.requireText(instance.problem().text());
    return Optional.of(read(source, subject, instance, output.base()));
  }

  private static int[] readCheckpoint(InputBytes source, LoadedInstance instance) {
    try {
      ResultSubject subject = ResultSubject.of(source);
      subject.requireText(instance.problem().text());
      subject.requireVariant(instance.problem());
      return read(source, subject, instance, 1);
    } catch (InputException e) {
      throw new InputException(
          e.getMessage() + "; it is left as it is, so remove it or give --checkpoint another file",
          e);
    }
  }

  private static int[] read(
      InputBytes source, ResultSubject subject, LoadedInstance instance, int base) {
    int[] positions = PositionList.read(source, instance.input().frame(base)).stream().toArray();
    subject.requireSize(positions.length);
    return positions;
  }
}
