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

  /**
   * What a run begins from.
   *
   * @param subject what their file says of itself
   */
  record Start(int[] positions, ResultSubject subject, boolean isCheckpoint) {}

  /** Returns whether there are positions to begin from. */
  boolean resumes() {
    return hasCheckpoint() || startFile().isPresent();
  }

  private boolean hasCheckpoint() {
    return checkpoint != null
        && checkpoint.toFile().length() > 0
        && Files.isRegularFile(checkpoint);
  }

  /** It may be the checkpoint, so that one command line serves the first run and the later ones. */
  private Optional<String> startFile() {
    return Optional.ofNullable(start).filter(name -> !Path.of(name).equals(checkpoint));
  }

  /** Returns the positions to begin from. A checkpoint goes first, since it grew from the start. */
  Optional<Start> read(Console console, LoadedInstance instance, OutputOptions output) {
    if (checkpoint != null) {
      console.files.addOutput("--checkpoint", checkpoint);
    }
    if (checkpoint != null && hasCheckpoint()) {
      Start kept = readCheckpoint(InputFiles.read(checkpoint.toString(), console.in), instance);
      console.notice("going on from the " + kept.positions.length + " positions in " + checkpoint);
      return Optional.of(kept);
    }
    if (startFile().isEmpty()) {
      return Optional.empty();
    }
    InputBytes source = console.read(startFile().get());
    ResultSubject subject = ResultSubject.of(source);
    subject.requireInput(instance.writer(1).whole());
    return Optional.of(
        new Start(positions(source, subject, instance, output.base()), subject, false));
  }

  private static Start readCheckpoint(InputBytes source, LoadedInstance instance) {
    try {
      ResultSubject subject = ResultSubject.of(source);
      subject.requireProblem(instance.writer(1).whole());
      int[] positions = positions(source, subject, instance, 1);
      if (!subject.namesWholeProblem()) {
        requireFit(source, positions, instance);
      }
      return new Start(positions, subject, true);
    } catch (InputException e) {
      throw new InputException(
          e.getMessage() + "; it is left as it is, so remove it or give --checkpoint another file",
          e);
    }
  }

  /** Only its positions can show that a checkpoint is of conditions or a shape it does not name. */
  private static void requireFit(InputBytes source, int[] positions, LoadedInstance instance) {
    if (!instance.writer(1).whole().admits(positions)) {
      throw source.error("is a result for another --include or --exclude");
    }
    if ((instance.isTree() || instance.isGraph()) && !instance.verify(positions, false).isValid()) {
      throw source.error(
          "is a result for another " + instance.input().kind().label() + " with the same labels");
    }
  }

  private static int[] positions(
      InputBytes source, ResultSubject subject, LoadedInstance instance, int base) {
    int[] positions = PositionList.read(source, instance.input().frame(base)).stream().toArray();
    subject.requireSize(positions.length);
    return positions;
  }
}
