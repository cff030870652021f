package org.stringattractors.internal.format.compressed;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;

/**
 * A bidirectional parse or a straight-line program as a text file: three lines of header, a line
 * for each phrase or rule, and a last line that shows that nothing was cut off.
 *
 * @param recordEnds the position just past each record of the text
 * @param parse the phrases, in text order, unless this is a program
 * @param program the rules, unless this is a parse
 */
public record CompressedListing(
    TextForm form, int[] recordEnds, @Nullable MacroScheme parse, @Nullable Grammar program) {
  static final int VERSION = 1;
  static final String PARSE = "attractor-parse";
  static final String PROGRAM = "attractor-slp";

  /** Returns the length of the text. */
  public int length() {
    return recordEnds[recordEnds.length - 1];
  }

  /** Returns the number of phrases or rules. */
  public int size() {
    return parse != null ? parse.directiveCount() : Objects.requireNonNull(program).ruleCount();
  }

  /** Returns the symbols of a range that starts at a position, cut into their records. */
  public Text inRecords(int[] symbols, int from) {
    return RecordTable.cut(symbols, from, recordEnds.length, record -> recordEnds[record]);
  }

  /** Writes the file. Positions and rules are counted from 1. */
  public void writeTo(OutputStream out) throws IOException {
    Writer lines = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    lines.write((parse != null ? PARSE : PROGRAM) + " " + VERSION + "\n");
    lines.write("input " + RestoredText.kindOf(form).label() + "\nlength");
    for (int record = 0; record < recordEnds.length; record++) {
      lines.write(" " + (recordEnds[record] - (record == 0 ? 0 : recordEnds[record - 1])));
    }
    lines.write('\n');
    for (int i = 0; i < size(); i++) {
      lines.write(
          parse != null ? line(parse.directive(i)) : line(Objects.requireNonNull(program).rule(i)));
      lines.write('\n');
    }
    lines.write("end\n");
    lines.flush();
  }

  private static String line(MacroScheme.Directive phrase) {
    return phrase instanceof MacroScheme.Copy copy
        ? "copy " + (copy.source() + 1) + " " + copy.length()
        : "symbol " + ((MacroScheme.Literal) phrase).symbol();
  }

  private static String line(Grammar.Rule rule) {
    if (rule instanceof Grammar.Pair pair) {
      return "pair " + (pair.left() + 1) + " " + (pair.right() + 1);
    }
    return rule instanceof Grammar.Run run
        ? "run " + (run.base() + 1) + " " + run.count()
        : "symbol " + ((Grammar.Terminal) rule).symbol();
  }
}
