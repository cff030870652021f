package org.stringattractors.internal.format.sequence;

import org.stringattractors.internal.io.InputBytes;

/**
 * Reads FASTQ, wrapped or not. A line of qualities may start with @ or +, so only their number
 * tells where a record ends.
 */
final class FastqReader extends SequenceReader {
  private enum Part {
    BETWEEN_RECORDS,
    SEQUENCE,
    QUALITIES
  }

  private Part part = Part.BETWEEN_RECORDS;
  private int qualities;
  private int qualityWidth;
  private boolean mayHoldHeader;

  FastqReader(InputBytes source, SymbolReading reading) {
    super(source, reading);
  }

  @Override
  boolean isHeader(int from, int to) {
    return bytes[from] == '@';
  }

  @Override
  void readLine(int from, int to) {
    switch (part) {
      case BETWEEN_RECORDS -> readHeader(from, to);
      case SEQUENCE -> readSequence(from, to);
      case QUALITIES -> readQualities(from, to);
    }
    if (part == Part.QUALITIES && qualities >= recordLength()) {
      if (qualities > recordLength()) {
        throw error(
            "%s is truncated or damaged: its qualities do not match its %s bases"
                .formatted(record(), recordLength()));
      }
      part = Part.BETWEEN_RECORDS;
    }
  }

  private void readHeader(int from, int to) {
    if (isHeader(from, to)) {
      beginRecord(from + 1, to);
      part = Part.SEQUENCE;
    } else if (!(isComment(from) && text(from, to).contains(" ")) && !text(from, to).equals("--")) {
      // Qualities too may start with the mark of a comment, but they have no blank. grep puts --
      // between the records that it finds.
      throw notThisFormat("expected a FASTQ header, which starts with @");
    }
  }

  private void readSequence(int from, int to) {
    if (bytes[from] == '+') {
      part = Part.QUALITIES;
      qualities = 0;
      mayHoldHeader = false;
    } else if (isHeader(from, to)) {
      throw notThisFormat(record() + " is truncated: it has no qualities");
    } else {
      addSymbols(from, to);
    }
  }

  /** Qualities are wrapped evenly, unlike a whole record that happens to be as long as they. */
  private void readQualities(int from, int to) {
    qualityWidth = qualities == 0 ? to - from : qualityWidth;
    boolean isUneven = to - from > qualityWidth || qualities % qualityWidth != 0;
    if (isChecking && mayHoldHeader && isUneven) {
      throw error(record() + " is truncated or damaged: the next starts before its qualities end");
    }
    mayHoldHeader |= isHeader(from, to);
    qualities += to - from;
  }

  @Override
  void finish() {
    if (part != Part.BETWEEN_RECORDS) {
      throw error("the file is truncated: it ends inside " + record());
    }
  }
}
