package org.stringattractors.internal.format.sequence;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stringattractors.internal.io.InputBytes;

/** Reads GenBank flat files: for each LOCUS, the sequence between ORIGIN and //. */
final class GenBankReader extends SequenceReader {
  private static final String LOCUS = "LOCUS";
  private static final Pattern LENGTH = Pattern.compile("(?i)\\s([0-9]{1,18})\\s+(bp|aa)\\b");

  private enum Part {
    BETWEEN_RECORDS,
    ANNOTATIONS,
    SEQUENCE
  }

  private Part part = Part.BETWEEN_RECORDS;
  private long statedLength;
  private boolean isInReleaseTitle;

  GenBankReader(InputBytes source, SymbolReading reading) {
    super(source, reading);
  }

  @Override
  boolean isHeader(int from, int to) {
    return isKeyword(LOCUS, from, to);
  }

  /** An annotation may go on with any word, but is indented. */
  private boolean isKeyword(String word, int from, int to) {
    int end = from + word.length();
    return (from == 0 || !isBlank(bytes[from - 1]))
        && (end == to || (end < to && isBlank(bytes[end])))
        && text(from, end).equalsIgnoreCase(word);
  }

  @Override
  void readLine(int from, int to) {
    if (isHeader(from, to)) {
      finish();
      beginRecord(from + LOCUS.length(), to);
      Matcher length = LENGTH.matcher(text(from, to));
      statedLength = length.find() ? Long.parseLong(length.group(1)) : -1;
      part = Part.ANNOTATIONS;
      isInReleaseTitle = false;
    } else if (part == Part.BETWEEN_RECORDS) {
      // Each file of a release has a title, so files that were joined have them between records.
      isInReleaseTitle |= text(from, to).contains("Genetic Sequence Data Bank");
      if (isInReleaseTitle && !isKeyword("ORIGIN", from, to)) {
        skipTitle(from, to);
      } else if (!isComment(from)) {
        throw notThisFormat("expected a GenBank record, which starts with LOCUS");
      }
    } else if (isKeyword("//", from, to)) {
      endRecord();
    } else if (part == Part.SEQUENCE) {
      int at = from;
      while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
        at++;
      }
      addSymbols(at, to);
    } else if (isKeyword("ORIGIN", from, to)) {
      part = Part.SEQUENCE;
    }
  }

  private void endRecord() {
    if (part != Part.SEQUENCE) {
      throw error(record() + " holds no sequence; fetch it with its sequence, or as FASTA");
    }
    if (statedLength >= 0 && statedLength != recordLength()) {
      throw error(
          "%s has %s symbols, but its LOCUS line says %s"
              .formatted(record(), recordLength(), statedLength));
    }
    part = Part.BETWEEN_RECORDS;
  }

  @Override
  void finish() {
    if (part != Part.BETWEEN_RECORDS) {
      throw error(record() + " is truncated: it does not end with //");
    }
  }
}
