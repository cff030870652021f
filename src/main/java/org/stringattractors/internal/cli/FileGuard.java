package org.stringattractors.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.SymbolicLinks;
import org.stringattractors.problem.InputException;

/** The files of one run. It refuses an output that is also an input or another output. */
public final class FileGuard {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private final List<Path> inputs = new ArrayList<>();

  /** Each output by the option that names it. */
  private final Map<String, Path> outputs = new LinkedHashMap<>();

  private boolean readsStandardInput;
  private volatile boolean readsPipe;
  private String standardOutputOption = "";

  /** Notes a file that is read, or standard input for "-". */
  public void addInput(String name) {
    if (name.equals("-") && readsStandardInput) {
      throw new InputException("only one input can come from standard input");
    }
    readsStandardInput |= name.equals("-");
    // Resolved now, since reading standard input closes it.
    Path input = SymbolicLinks.resolved(Path.of(name.equals("-") ? "/dev/stdin" : name));
    inputs.add(input);
    if (!Files.isRegularFile(input)) {
      readsPipe = true;
    }
    outputs.values().forEach(output -> requireApart(input, output));
  }

  /** Returns whether an input is a pipe or a device, which may never end. Any thread may ask. */
  public boolean readsPipe() {
    return readsPipe;
  }

  /** Notes a file that will be written, and refuses it now if it plainly cannot be. */
  public void addOutput(String option, Path target) {
    if (target.toString().equals("-")) {
      throw shared(option);
    }
    AtomicFile.checkWritable(target);
    claim(option, target);
  }

  /**
   * Notes that an option's result goes to standard output, which a shell may have sent to a file.
   */
  public void addStandardOutput(String option) {
    if (!standardOutputOption.isEmpty() && !standardOutputOption.equals(option)) {
      throw new InputException("only one result can go to standard output; give -o FILE");
    }
    standardOutputOption = option;
    claim(option, STANDARD_OUTPUT);
  }

  private void claim(String option, Path target) {
    inputs.forEach(input -> requireApart(input, target));
    boolean isReplaced = Files.isRegularFile(target) || !Files.exists(target);
    outputs.remove(option);
    Stream<Path> others = outputs.values().stream().map(SymbolicLinks::resolved);
    if (isReplaced && others.anyMatch(other -> other.equals(SymbolicLinks.resolved(target)))) {
      throw shared(option);
    }
    outputs.put(option, target);
  }

  private static InputException shared(String option) {
    return new InputException(option + " needs a file of its own");
  }

  private static void requireApart(Path input, Path output) {
    try {
      if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new InputException("cannot write " + output + ": it is also the input");
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(input.toString(), e);
    }
  }
}
