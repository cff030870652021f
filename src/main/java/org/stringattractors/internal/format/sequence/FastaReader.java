package org.stringattractors.internal.format.sequence;

import org.stringattractors.internal.io.InputBytes;

/** Reads FASTA. A file with no header is one sequence. */
final class FastaReader extends SequenceReader {
  FastaReader(InputBytes source) {
    super(source, InputKind.FASTA);
  }

  @Override
  boolean isHeader(int from, int to) {
    return bytes[from] == '>';
  }

  @Override
  void readLine(int from, int to) {
    if (isHeader(from, to)) {
      beginRecord(from + 1, to);
    } else if (!isComment(from)) {
      addSymbols(from, to);
    }
  }
}
