package org.stringattractors.internal.cli.lines;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.LineSource;
import org.stringattractors.internal.cli.option.OutputOptions;
import picocli.CommandLine.Option;

/** The options that make each line a text of its own. */
public final class LinesOptions {
  @Option(
      names = "--lines",
      description =
          "Take each line as a text of its own, with any time limit to itself, and answer it as soon as it has arrived.")
  public boolean areAsked;

  @Option(names = "--csv", description = "Print the table as CSV.")
  public boolean csv;

  /** Returns whether to go by lines, for a command that has no other table. */
  public boolean replaceOneText() {
    refuseIf(csv && !areAsked, "--csv has a row for each line, so it needs --lines");
    return areAsked;
  }

  /** Writes a row for each line, in order, and returns the highest exit code of any. */
  public int answer(Console console, LineSource source, OutputOptions output, Question question)
      throws IOException {
    return answer(console, source, output, question, Runtime.getRuntime().availableProcessors());
  }

  /** Does the same with so many lines at once. */
  public int answer(
      Console console, LineSource source, OutputOptions output, Question question, int threads)
      throws IOException {
    refuseIf(csv && output.json, "give either --csv or --json, not both");
    output.check(console);
    console.hideProgress();
    return new LineRun(console, source, new Rows(question, source, csv, output.json))
        .run(output, threads);
  }
}
