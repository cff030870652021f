package org.stringattractors.problem;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A text that was read from one file or several, with the names of its records. */
public interface TextFile {
  /** Returns the text. */
  Text text();

  /** Returns the names of the file's records, in order. One with no headers is called after it. */
  List<String> recordNames();

  /**
   * Returns the sample of each record: its file if there are several, and otherwise its name up to
   * the first {@code #}.
   */
  List<String> sampleNames();

  /** Returns remarks on the file, such as that a title was skipped. */
  List<String> notices();

  /**
   * Writes a line of BED for each position, in the file's own coordinates, which count gaps. The
   * stream is left open.
   *
   * @throws InputException if a position is outside the text, or two records have one name
   */
  void writeBed(int[] positions, OutputStream out) throws IOException;

  /**
   * Reads positions of the text from BED, a result in JSON, or numbers and ranges that count from
   * 1. Returns them ascending and counted from 0.
   *
   * @param notices takes remarks on the file
   * @throws InputException if the file cannot be read, or does not fit the text
   */
  int[] readPositions(Path file, Consumer<String> notices);
}
