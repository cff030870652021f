package org.stringattractors.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.Set;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.io.IoErrors;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Says what went wrong, in a line for each failure, and chooses the exit code. */
final class FailureReport {
  private FailureReport() {}

  /** Passes on a lack of memory, which needs a line that was made beforehand. */
  static int report(Throwable failure, Console console) {
    if (System.getenv("ATTRACTOR_DEBUG") != null) {
      failure.printStackTrace(console.err);
    }
    if (failure instanceof Outputs.NotWritten) {
      for (Throwable one : failure.getSuppressed()) {
        report(one, console);
      }
      return ExitCodes.FAILED;
    }
    if (failure instanceof ParameterException e) {
      console.tell(usageError(e));
      return ExitCodes.BAD_INPUT;
    }
    if (failure instanceof InputException || failure instanceof InvalidPathException) {
      console.tell(String.valueOf(failure.getMessage()));
      return ExitCodes.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError error) {
      throw error;
    }
    if (failure instanceof IOException && "Broken pipe".equals(failure.getMessage())) {
      // The reader, such as head, has all it wants.
      return ExitCodes.FAILED;
    }
    if (failure instanceof BackendException || failure instanceof UncheckedIOException) {
      console.tell(String.valueOf(failure.getMessage()));
    } else if (failure instanceof IOException e) {
      console.tell("cannot write the result: " + IoErrors.describe(e));
    } else {
      console.tell("internal error: " + failure + "; ATTRACTOR_DEBUG=1 shows where");
    }
    return ExitCodes.FAILED;
  }

  /** Returns a whole line, which can be written with no more memory. */
  static byte[] outOfMemory() {
    return Console.line(
            "out of memory: this job needs more than " + HeapLimit.advice(2 * HeapLimit.size()))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String usageError(ParameterException error) {
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    String message = String.valueOf(error.getMessage());
    if (error instanceof CommandLine.UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption() && !error.getCommandLine().getSubcommands().isEmpty()) {
        message = "unknown command " + Quoting.quote(unmatched.getUnmatched().get(0));
      }
      Optional<String> similar =
          Suggestions.nearest(
              unmatched.getUnmatched().get(0),
              names(error.getCommandLine(), unmatched.isUnknownOption()));
      if (similar.isPresent()) {
        return message + "; did you mean " + similar.get() + "?";
      }
    }
    return message + "; see '" + command + " --help'";
  }

  private static Set<String> names(CommandLine command, boolean ofOptions) {
    return ofOptions
        ? command.getCommandSpec().optionsMap().keySet()
        : command.getSubcommands().keySet();
  }
}
