package org.stringattractors.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.stringattractors.internal.format.AtomicFile;
import org.stringattractors.internal.format.InputFiles;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.Source;
import org.stringattractors.problem.InputException;

/** The streams of one run, the files it has read, and whether the user has asked it to stop. */
final class Console {
  final InputStream in;
  final OutputStream out;
  final PrintStream err;
  private final long startNanos = System.nanoTime();
  private final List<Path> inputs = new ArrayList<>();
  private boolean readStandardInput;
  private volatile boolean windsUp;
  private volatile boolean interrupted;

  Console(InputStream in, OutputStream out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Reads a file, or standard input for "-", and guards it against being overwritten. */
  Source read(String path) {
    registerInput(path);
    return InputFiles.read(path, in);
  }

  /** Notes a file that is read by other means. */
  void registerInput(String path) {
    if (!path.equals("-")) {
      inputs.add(Path.of(path));
    } else if (readStandardInput) {
      throw new InputException("only one input can come from standard input");
    } else {
      readStandardInput = true;
      inputs.add(Path.of("/dev/stdin"));
    }
  }

  /** Refuses an output file that is one of the inputs or cannot be written. */
  void checkOutput(Path target) {
    AtomicFile.checkWritable(target);
    checkNotInput(target);
  }

  void checkNotInput(Path target) {
    for (Path input : inputs) {
      try {
        if (Files.isRegularFile(target) && Files.exists(input) && Files.isSameFile(input, target)) {
          throw new InputException("cannot write " + target + ": it is also the input");
        }
      } catch (IOException e) {
        throw InputFiles.unreadable(input.toString(), e);
      }
    }
  }

  /** Writes a file whole or not at all. */
  void writeFile(Path target, AtomicFile.Content content) {
    checkOutput(target);
    AtomicFile.write(target, content);
  }

  /** Prints one line on standard error. */
  void tell(String message) {
    err.println("attractor: " + Quoting.escape(message));
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** Makes Ctrl-C set the returned flag, so that the command can print what it has. */
  BooleanSupplier windUpOnInterrupt() {
    windsUp = true;
    return () -> interrupted;
  }

  /** Signals Ctrl-C. Returns whether the command will now finish by itself. */
  boolean interrupt() {
    interrupted = true;
    return windsUp;
  }
}
