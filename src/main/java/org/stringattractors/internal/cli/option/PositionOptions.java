package org.stringattractors.internal.cli.option;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.InputException;
import picocli.CommandLine.Option;

/** The options that give a set of positions. */
public final class PositionOptions {
  @Option(
      names = "--positions",
      paramLabel = "LIST",
      description = "Positions, separated by commas.")
  public @Nullable String list;

  @Option(
      names = "--positions-file",
      paramLabel = "FILE",
      description = "A file of positions: numbers, a JSON array, or the JSON of solve.")
  public @Nullable String file;

  public boolean areGiven() {
    return list != null || file != null;
  }

  /** Returns the distinct positions, ascending and counted from 0. */
  public int[] read(Console console, int base, int length) {
    if (list != null && file == null) {
      return parse("--positions", list, base, length);
    }
    if (list == null && file != null) {
      return IntSets.sortedDistinct(PositionList.read(console.read(file), base, length));
    }
    throw new InputException("give either --positions LIST or --positions-file FILE");
  }

  static int[] parse(String option, String list, int base, int length) {
    InputBytes source = new InputBytes(option, list.getBytes(StandardCharsets.UTF_8));
    return IntSets.sortedDistinct(PositionList.read(source, base, length));
  }
}
