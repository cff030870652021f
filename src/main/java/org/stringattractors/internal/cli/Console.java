package org.stringattractors.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.problem.StopReason;

/** The streams of one run, its files, and whether the user has asked it to stop. */
public final class Console {
  public final InputStream in;
  public final OutputStream out;
  final PrintStream err;
  public final FileGuard files = new FileGuard();
  private final long startNanos = System.nanoTime();
  private final byte[] outOfMemoryLine = FailureReport.outOfMemory();
  private final Set<String> notices = new HashSet<>();
  private final Map<String, InputBytes> heldPipes = new HashMap<>();
  boolean isQuiet;
  boolean hidesProgress;
  private boolean hasToldOutOfMemory;
  private volatile boolean windsUp;
  private volatile boolean interrupted;
  private volatile boolean outOfMemory;

  Console(InputStream in, OutputStream out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Reads a file, or standard input for "-", unpacked, and guards it against being overwritten. */
  public InputBytes read(String path) {
    return Unpacking.oneFile(readAsStored(path));
  }

  /** The same, but not unpacked. */
  public InputBytes readAsStored(String path) {
    InputBytes held = heldPipes.remove(path);
    if (held != null) {
      return held;
    }
    files.addInput(path);
    return InputFiles.readAsStored(path, in, this::notice);
  }

  /** Hands a file, or standard input for "-", to a reader that streams it, and guards it too. */
  public <T> T stream(String path, InputFiles.StreamReader<T> reader) {
    InputBytes held = heldPipes.remove(path);
    if (held != null) {
      return InputFiles.stream(held, reader);
    }
    files.addInput(path);
    return InputFiles.stream(path, in, reader);
  }

  /**
   * Lets a reader look at a file, if it exists, that is yet to be read. A pipe is held till then.
   */
  public <T> Optional<T> preview(String path, InputFiles.StreamReader<Optional<T>> reader) {
    if (path.equals("-") || (Files.exists(Path.of(path)) && !Files.isRegularFile(Path.of(path)))) {
      InputBytes held = readAsStored(path);
      heldPipes.put(path, held);
      return InputFiles.stream(held, reader);
    }
    return Files.exists(Path.of(path)) ? InputFiles.stream(path, in, reader) : Optional.empty();
  }

  /** Prints a remark, unless the run is quiet or has made it before. */
  public synchronized void notice(String message) {
    if (!isQuiet && notices.add(message)) {
      tell(message);
    }
  }

  /** Keeps searches that run side by side off the terminal. Call it before they start. */
  public void hideProgress() {
    hidesProgress = true;
  }

  /** Prints one line on standard error. */
  public void tell(String message) {
    err.print(line(message));
  }

  static String line(String message) {
    return "attractor: " + Quoting.escape(message) + System.lineSeparator();
  }

  /**
   * Says that the heap is full, once however many threads find out. It must allocate nothing, so it
   * takes a lock: the first use of an atomic variable allocates.
   */
  synchronized void tellOutOfMemory() {
    if (!hasToldOutOfMemory) {
      hasToldOutOfMemory = true;
      err.write(outOfMemoryLine, 0, outOfMemoryLine.length);
    }
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** Makes Ctrl-C set the returned flag, so that the command can print what it has. */
  public BooleanSupplier windUpOnInterrupt() {
    windsUp = true;
    return () -> interrupted;
  }

  /** Java 17 can tell only whether input and output both are, so the launcher looks too. */
  public static boolean printsToTerminal() {
    return Boolean.getBoolean("attractor.terminalOutput");
  }

  /** Returns why work really stopped: a heap that is all but full cancels it from outside. */
  public StopReason causeOf(StopReason reported) {
    return outOfMemory ? StopReason.OUT_OF_MEMORY : reported;
  }

  /** Signals such a heap. Returns whether the command may now finish by itself. */
  boolean runOutOfMemory() {
    outOfMemory = true;
    return interrupt();
  }

  /** Signals Ctrl-C. Returns whether the command will now finish by itself. */
  boolean interrupt() {
    interrupted = true;
    return windsUp;
  }
}
