package org.stringattractors.internal.format.sequence;

import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Text;

/** A text, and the records of the file that it is from. */
public record NamedText(Text text, Records records) {
  /** Returns the text of a file that has no headers. */
  public static NamedText whole(InputBytes source, Text text) {
    return new NamedText(text, Records.whole(source.fileName(), text.length()));
  }
}
