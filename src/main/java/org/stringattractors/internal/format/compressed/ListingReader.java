package org.stringattractors.internal.format.compressed;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.numbers.NumberList;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;

/** Reads a {@link CompressedListing}. Blank lines are skipped, and # starts a comment. */
public final class ListingReader {
  private static final String END = "end";

  private final Iterator<InputLine> lines;
  private InputLine line;

  /** The first word of the line in hand, in lower case. */
  private String keyword = "";

  private TextForm form = TextForm.BYTES;

  /** The number of symbols that the phrases so far spell. */
  private int spelled;

  private ListingReader(InputBytes source) {
    lines =
        InputLine.allOf(
                source, text -> InputLine.withoutComment(text).replace(',', ' ').replace(';', ' '))
            .iterator();
    line = new InputLine(source, 1, "");
  }

  public static CompressedListing read(InputBytes source) {
    return read(source, "a file that pack or convert wrote");
  }

  /** Takes the words for what a file of another kind should have been. */
  public static CompressedListing read(InputBytes source, String expected) {
    ListingReader reader = new ListingReader(source);
    if (!reader.lines.hasNext()
        || !List.of(CompressedListing.PARSE, CompressedListing.PROGRAM).contains(reader.next())) {
      throw source.error("is not " + expected + ", or its start is damaged");
    }
    return reader.listing(reader.keyword.equals(CompressedListing.PARSE));
  }

  private CompressedListing listing(boolean isParse) {
    int version = numbers(1)[0];
    if (version != CompressedListing.VERSION) {
      throw line.error("this version cannot read format " + version);
    }
    form = readForm();
    int[] ends = readRecordEnds();
    int length = ends[ends.length - 1];
    CompressedListing listing =
        isParse
            ? new CompressedListing(form, ends, readParse(length), null)
            : new CompressedListing(form, ends, null, readProgram());
    if (spelled != length) {
      throw line.error(
          "the text has " + spelled + " symbols, but its length is given as " + length);
    }
    if (!rest().isEmpty() || lines.hasNext()) {
      throw (rest().isEmpty() ? lines.next() : line).error("nothing may follow 'end'");
    }
    return listing;
  }

  private TextForm readForm() {
    expect("input");
    return EnumLabels.find(TextForm.class, rest())
        .orElseThrow(
            () -> line.error(Quoting.quote(rest()) + " is not bytes, text, fasta or ints"));
  }

  private int[] readRecordEnds() {
    expect("length");
    int[] ends = NumberList.parse(line.source(), rest(), line.number());
    if (ends.length == 0 || Arrays.stream(ends).asLongStream().sum() > Text.MAX_LENGTH) {
      throw line.error("expected a length for each record, at most " + Text.MAX_LENGTH + " in all");
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    return ends;
  }

  private MacroScheme readParse(int length) {
    MacroScheme.Builder parse = MacroScheme.builder(length);
    while (!next().equals(END)) {
      switch (keyword) {
        case "symbol" -> add(1, values -> parse.literal(advance(1), symbol(values)));
        case "copy" -> add(2, values -> parse.copy(advance(values[1]), values[0] - 1, values[1]));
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
  private void add(int count, Function<int[], Object> builder) {
    int[] values = numbers(count);
    line.parse(text -> builder.apply(values));
  }

  /** Returns where the next phrase starts, and moves past it. */
  private int advance(int length) {
    spelled += length;
    return spelled - length;
  }

  private int symbol(int[] values) {
    return RestoredText.requireWritable(values[0], form);
  }

  private int[] numbers(int count) {
    int[] values = NumberList.parse(line.source(), rest(), line.number());
    if (values.length != count) {
      throw line.error(keyword + " takes " + (count == 1 ? "one number" : "two numbers"));
    }
    return values;
  }

  private void expect(String wanted) {
    if (!next().equals(wanted)) {
      throw unexpected(wanted);
    }
  }

  private String next() {
    if (!lines.hasNext()) {
      throw line.error("the file is truncated: it has no line 'end'");
    }
    line = lines.next();
    keyword = line.word(0).toLowerCase(Locale.ROOT);
    return keyword;
  }

  private String rest() {
    return line.after(line.word(0));
  }

  private InputException unexpected(String wanted) {
    return line.error("expected " + wanted + ", not " + Quoting.quote(keyword));
  }
}
