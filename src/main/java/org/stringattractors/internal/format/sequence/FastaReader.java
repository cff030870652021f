package org.stringattractors.internal.format.sequence;

import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;

/** Reads FASTA. A file with no header is one sequence. */
final class FastaReader extends SequenceReader {
  /** The first line of the record, or nothing while that is being read. */
  private int firstFrom;

  private int firstTo;

  FastaReader(InputBytes source, SymbolReading reading) {
    super(source, reading);
  }

  @Override
  boolean isHeader(int from, int to) {
    return bytes[from] == '>';
  }

  @Override
  void readLine(int from, int to) {
    if (isHeader(from, to)) {
      refusePir(from, to);
      beginRecord(from + 1, to);
      firstTo = firstFrom;
    } else if (!isComment(from)) {
      int before = recordLength();
      addSymbols(from, to);
      boolean hasBlanks = recordLength() - before < to - from;
      if (isChecking && (hasBlanks || to - from <= Prose.LONGEST_WORD) && !areBases(from, to)) {
        refuseProse(text(from, to));
      }
      if (before == 0) {
        firstFrom = from;
        firstTo = to;
      }
    }
  }

  /** PIR has the headers of FASTA, and then a description that would pass for amino acids. */
  private void refusePir(int from, int to) {
    if (isChecking
        && line == 1
        && to - from > 3
        && bytes[from + 3] == ';'
        && ForeignFormat.byHeading(Sample.of(bytes)).isPresent()) {
      throw notThisFormat("this is no FASTA header");
    }
  }

  /** Spares millions of short reads a closer look. */
  private boolean areBases(int from, int to) {
    for (int at = from; at < to; at++) {
      if ("ACGTNacgtn -".indexOf(bytes[at]) < 0) {
        return false;
      }
    }
    return true;
  }

  private void refuseProse(String text) {
    // Only the start of the first line is needed, and that line may be a whole chromosome.
    if (Prose.is(text, text(firstFrom, Math.min(firstTo, firstFrom + 100)))) {
      throw notThisFormat(
          Quoting.quote(text)
              + " reads as words, not as a sequence; remove it or, if it is one, write it in"
              + " capitals with no blanks");
    }
  }
}
