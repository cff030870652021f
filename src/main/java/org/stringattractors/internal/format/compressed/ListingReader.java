package org.stringattractors.internal.format.compressed;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.numbers.NumberList;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;

/** Reads a {@link CompressedListing}. Blank lines are skipped, and # starts a comment. */
public final class ListingReader {
  private static final String END = "end";

  private final InputBytes source;
  private final Iterator<String> lines;

  // The line in hand: its number, its first word, and what follows that.
  private int lineNumber;
  private String keyword = "";
  private String rest = "";

  private TextForm form = TextForm.BYTES;

  /** The number of symbols that the phrases so far spell. */
  private int spelled;

  private ListingReader(InputBytes source) {
    this.source = source;
    lines = TextDecoding.data(source).lines().iterator();
  }

  public static CompressedListing read(InputBytes source) {
    return read(source, "a file that pack or convert wrote");
  }

  /** Takes the words for what a file of another kind should have been. */
  public static CompressedListing read(InputBytes source, String expected) {
    ListingReader reader = new ListingReader(source);
    if (!reader.advance()
        || !List.of(CompressedListing.PARSE, CompressedListing.PROGRAM).contains(reader.keyword)) {
      throw new InputException(source.name() + " is not " + expected + ", or its start is damaged");
    }
    return reader.listing(reader.keyword.equals(CompressedListing.PARSE));
  }

  private CompressedListing listing(boolean isParse) {
    int version = numbers(1)[0];
    if (version != CompressedListing.VERSION) {
      throw error("this version cannot read format " + version);
    }
    form = readForm();
    int[] ends = readRecordEnds();
    int length = ends[ends.length - 1];
    CompressedListing listing =
        isParse
            ? new CompressedListing(form, ends, readParse(length), null)
            : new CompressedListing(form, ends, null, readProgram());
    if (spelled != length) {
      throw error("the text has " + spelled + " symbols, but its length is given as " + length);
    }
    if (!rest.isEmpty() || advance()) {
      throw error("nothing may follow 'end'");
    }
    return listing;
  }

  private TextForm readForm() {
    expect("input");
    return EnumLabels.find(TextForm.class, rest)
        .orElseThrow(() -> error(Quoting.quote(rest) + " is not bytes, text, fasta or ints"));
  }

  private int[] readRecordEnds() {
    expect("length");
    int[] ends = NumberList.parse(source, rest, lineNumber);
    if (ends.length == 0 || Arrays.stream(ends).asLongStream().sum() > Text.MAX_LENGTH) {
      throw error("expected a length for each record, at most " + Text.MAX_LENGTH + " in all");
    }
    for (int record = 1; record < ends.length; record++) {
      ends[record] += ends[record - 1];
    }
    return ends;
  }

  private MacroScheme readParse(int length) {
    MacroScheme.Builder parse = MacroScheme.builder(length);
    while (!next().equals(END)) {
      switch (keyword) {
        case "symbol" -> add(1, values -> parse.literal(spelled++, symbol(values)));
        case "copy" ->
            add(
                2,
                values -> {
                  parse.copy(spelled, values[0] - 1, values[1]);
                  spelled += values[1];
                });
        default -> throw unexpected("symbol, copy or end");
      }
    }
    return parse.build();
  }

  private Grammar readProgram() {
    Grammar.Builder rules = Grammar.builder();
    while (!next().equals(END)) {
      switch (keyword) {
        case "symbol" -> add(1, values -> rules.terminal(symbol(values)));
        case "pair" -> add(2, values -> rules.pair(values[0] - 1, values[1] - 1));
        case "run" -> add(2, values -> rules.run(values[0] - 1, values[1]));
        default -> throw unexpected("symbol, pair, run or end");
      }
    }
    Grammar program = rules.build();
    spelled = program.length();
    return program;
  }

  /** Hands the line's numbers to a builder, and gives its refusal the line number. */
  private void add(int count, Consumer<int[]> builder) {
    int[] values = numbers(count);
    try {
      builder.accept(values);
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  private int symbol(int[] values) {
    return RestoredText.requireWritable(values[0], form);
  }

  private int[] numbers(int count) {
    int[] values = NumberList.parse(source, rest, lineNumber);
    if (values.length != count) {
      throw error(keyword + " takes " + (count == 1 ? "one number" : "two numbers"));
    }
    return values;
  }

  private void expect(String wanted) {
    if (!next().equals(wanted)) {
      throw unexpected(wanted);
    }
  }

  private String next() {
    if (!advance()) {
      throw error("the file is truncated: it has no line 'end'");
    }
    return keyword;
  }

  /** Moves to the next line that says something. Returns whether there is one. */
  private boolean advance() {
    while (lines.hasNext()) {
      String line = lines.next();
      lineNumber++;
      int comment = line.indexOf('#');
      line =
          (comment < 0 ? line : line.substring(0, comment))
              .replace(',', ' ')
              .replace(';', ' ')
              .strip();
      int end = 0;
      while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
        end++;
      }
      if (end > 0) {
        keyword = line.substring(0, end).toLowerCase(Locale.ROOT);
        rest = line.substring(end).strip();
        return true;
      }
    }
    return false;
  }

  private InputException unexpected(String wanted) {
    return error("expected " + wanted + ", not " + Quoting.quote(keyword));
  }

  private InputException error(String what) {
    return source.errorAt(lineNumber, what);
  }
}
