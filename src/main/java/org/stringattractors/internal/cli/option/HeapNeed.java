package org.stringattractors.internal.cli.option;

import org.stringattractors.internal.io.HeapLimit;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The bytes of heap that a command takes for each symbol: on the easiest text, and on a usual one.
 * Only the first can refuse a job, so that none is refused that would fit.
 */
public record HeapNeed(String command, int least, int usual) {
  public static HeapNeed of(CommandSpec command) {
    String name = command.name();
    ParseResult given = command.commandLine().getParseResult();
    if (given.hasMatchedOption("--low-memory")) {
      return new HeapNeed(name, 0, 0);
    }
    return switch (name) {
      case "solve" -> new HeapNeed(name, 12, 50);
      case "verify", "check" -> new HeapNeed(name, 12, 20);
      // The text, its suffix array and its LCP array.
      default -> new HeapNeed(name, 9, 50);
    };
  }

  /** Refuses a text of this length if the heap cannot hold the job. */
  public void check(long length) {
    if (least * length > HeapLimit.size()) {
      throw HeapLimit.tooSmall(
          command + " on " + length + " symbols", least * length, usual * length);
    }
  }
}
