package org.stringattractors.internal.format.numbers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.StringReader;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;

/** Reads positions: a list of numbers, a JSON array, or the JSON of a result. */
public final class PositionList {
  private PositionList() {}

  /**
   * Returns the positions counted from 0, in the order given.
   *
   * @param base what the first position is called, unless a result states it
   * @param length the number of positions there are
   */
  public static int[] read(InputBytes source, int base, int length) {
    String text = TextDecoding.data(source);
    if (text.startsWith("size ") && text.contains("\npositions: ")) {
      throw new InputException(
          source.name() + " is a result written for people; write it with --json");
    }
    if (!ResultPositions.isResult(text)) {
      return shifted(source, NumberList.parseFile(source, text), base, length);
    }
    IntArrayList numbers = new IntArrayList();
    try {
      int stated = ResultPositions.read(source, new StringReader(text), base, numbers::add);
      return shifted(source, numbers.toIntArray(), stated, length);
    } catch (IOException e) {
      throw InputFiles.unreadable(source.name(), e);
    }
  }

  /** Takes the base off each number, and refuses one that is no position. */
  static int[] shifted(InputBytes source, int[] positions, int base, int length) {
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] < base || positions[i] - base >= length) {
        String range =
            length == 0
                ? "the text is empty"
                : "positions run from " + base + " to " + (length - 1 + base);
        String hint = positions[i] == 0 && length > 0 ? "; to count from 0, give --zero-based" : "";
        throw new InputException(
            source.name() + ": position " + positions[i] + " is out of range: " + range + hint);
      }
      positions[i] -= base;
    }
    return positions;
  }
}
