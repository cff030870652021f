package org.stringattractors.internal.cli.generate;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.support.IntSets;

/**
 * The value of --alphabet: how many symbols a word has and what they are written as.
 *
 * @param letters the code point of each symbol, or none if symbols are written as their numbers
 */
record AlphabetOption(int size, int[] letters) {
  private static final String LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

  /** Reads a count, such as 4, or the letters themselves, such as ACGT or 01. */
  static AlphabetOption parse(String value) {
    if (!value.matches("0|-?[1-9][0-9]{0,8}")) {
      int[] letters = value.codePoints().toArray();
      refuseIf(
          IntSets.sortedDistinct(letters).length < letters.length,
          "--alphabet " + Quoting.quote(value) + " repeats a letter");
      return new AlphabetOption(letters.length, letters);
    }
    int size = Integer.parseInt(value);
    boolean hasLetters = size > 0 && size <= LETTERS.length();
    return new AlphabetOption(size, LETTERS.chars().limit(hasLetters ? size : 0).toArray());
  }

  /** Returns the most compact kind of file that holds these symbols. */
  InputKind kind() {
    if (letters.length > 0) {
      return InputKind.TEXT;
    }
    return size <= 256 ? InputKind.BYTES : InputKind.INTS;
  }

  IntStream spell(IntStream symbols) {
    return letters.length == 0 ? symbols : symbols.map(symbol -> letters[symbol]);
  }
}
