package org.stringattractors.internal.cli.option;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.InputException;
import picocli.CommandLine.Option;

/** The options that give a set of positions. */
public final class PositionOptions {
  @Option(
      names = "--positions",
      paramLabel = "LIST",
      description = "Positions and ranges, such as 3,5-90.")
  public @Nullable String list;

  @Option(
      names = "--positions-file",
      paramLabel = "FILE",
      description = "A file of positions: numbers, a table, BED, or the JSON of solve.")
  public @Nullable String file;

  public boolean areGiven() {
    return list != null || file != null;
  }

  /** Returns the distinct positions, ascending and counted from 0. */
  public int[] read(Console console, PositionList.Frame frame) {
    return readBits(console, frame).stream().toArray();
  }

  public BitSet readBits(Console console, PositionList.Frame frame) {
    if (list != null && file == null) {
      return bitsOf("--positions", list, frame.base(), frame.records().length());
    }
    if (list != null || file == null) {
      throw new InputException("give either --positions LIST or --positions-file FILE");
    }
    return bitsOfFile(console, file, frame);
  }

  static BitSet bitsOfFile(Console console, String file, PositionList.Frame frame) {
    String name = InputFiles.nameOf(file);
    return console.stream(file, in -> PositionList.read(name, in, frame, console::notice));
  }

  /** Returns those of a list, which messages call by the name of an option. */
  public static int[] parse(String option, String list, int base, int length) {
    return bitsOf(option, list, base, length).stream().toArray();
  }

  static BitSet bitsOf(String option, String list, int base, int length) {
    InputBytes source = new InputBytes(option, list.getBytes(StandardCharsets.UTF_8));
    return PositionList.read(
        source, new PositionList.Frame(Records.whole(option, length), base, 0));
  }
}
