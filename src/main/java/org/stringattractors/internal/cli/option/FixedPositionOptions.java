package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Option;

/** The options that force positions into an attractor or keep them out. */
public class FixedPositionOptions {
  @Option(
      names = "--include",
      paramLabel = "LIST",
      description = "Positions that the attractor must hold, such as 3,5-90.")
  List<String> included = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "LIST",
      description = "Positions that the attractor must not hold.")
  List<String> excluded = new ArrayList<>();

  @Option(
      names = "--include-file",
      paramLabel = "FILE",
      description = "As --include, from BED or any other file of positions.")
  List<String> includedFiles = new ArrayList<>();

  @Option(
      names = "--exclude-file",
      paramLabel = "FILE",
      description = "As --exclude, from BED or any other file of positions.")
  List<String> excludedFiles = new ArrayList<>();

  public boolean areGiven() {
    return !included.isEmpty() || !excluded.isEmpty() || hasFiles();
  }

  private boolean hasFiles() {
    return !includedFiles.isEmpty() || !excludedFiles.isEmpty();
  }

  /** Returns the problem of an input, under the lists and the files. */
  public Problem applyTo(Console console, LoadedInstance instance, int base) {
    PositionList.Frame frame = instance.input().frame(base);
    return bind(
        instance.problem(),
        base,
        read(console, includedFiles, frame),
        read(console, excludedFiles, frame));
  }

  /** Refuses what no line of --lines could meet. */
  public void checkForLines(int base) {
    refuseIf(
        hasFiles(),
        "--include-file and --exclude-file are for one text, so they cannot go with --lines");
    included.forEach(list -> PositionOptions.bitsOf("--include", list, base, Text.MAX_LENGTH));
    excluded.forEach(list -> PositionOptions.bitsOf("--exclude", list, base, Text.MAX_LENGTH));
  }

  /** Returns the problem of one line, under the lists. */
  public Problem applyToLine(Problem problem, int base) {
    return bind(problem, base, new BitSet(), new BitSet());
  }

  /** Adds the lists to the positions from files. */
  Problem bind(Problem problem, int base, BitSet held, BitSet barred) {
    int length = problem.text().length();
    if (!included.isEmpty()) {
      held.or(PositionOptions.bitsOf("--include", String.join(",", included), base, length));
    }
    if (!excluded.isEmpty()) {
      barred.or(PositionOptions.bitsOf("--exclude", String.join(",", excluded), base, length));
    }
    return areGiven()
        ? problem.withIncluded(IntSets.of(held)).withExcluded(IntSets.of(barred))
        : problem;
  }

  private static BitSet read(Console console, List<String> files, PositionList.Frame frame) {
    BitSet positions = new BitSet();
    files.forEach(file -> positions.or(PositionOptions.bitsOfFile(console, file, frame)));
    return positions;
  }
}
