package org.stringattractors.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Symbols as nucleotides: the IUPAC codes in either case, X, and the marks {@code - . ? *}. Case
 * makes no difference, and U is read as T. The <i>known</i> bases are A, C, G and T.
 */
public final class Nucleotides {
  private static final String CODES = "ACGTRYKMBVDHSWNX-.?*";
  private static final String COMPLEMENTS = "TGCAYRMKVBHDSWNX-.?*";
  private static final int KNOWN = 4;

  /** For each ASCII symbol, its place among the codes, or -1. */
  private static final int[] PLACES =
      IntStream.range(0, 128)
          .map(Character::toUpperCase)
          .map(symbol -> CODES.indexOf(symbol == 'U' ? 'T' : symbol))
          .toArray();

  private Nucleotides() {}

  private static int placeOf(int symbol) {
    return symbol >= 0 && symbol < PLACES.length ? PLACES[symbol] : -1;
  }

  /** Returns whether a symbol is a nucleotide code. */
  public static boolean isCode(int symbol) {
    return placeOf(symbol) >= 0;
  }

  /** Returns whether a symbol is A, C, G, T or U, in either case. */
  public static boolean isKnown(int symbol) {
    return isCode(symbol) && placeOf(symbol) < KNOWN;
  }

  /** Returns a code in upper case, with T for U. The symbol must be a code. */
  public static int normal(int code) {
    return CODES.charAt(placeOf(code));
  }

  /** Returns the normal code on the other strand. The symbol must be a code. */
  public static int complement(int code) {
    return COMPLEMENTS.charAt(placeOf(code));
  }

  /**
   * Returns the stretches of known bases as a collection, in their normal form. It has the minimum
   * of {@link Problem#withAcgt}, but positions of its own.
   *
   * @throws InputException if the text is not nucleotides
   */
  public static Text knownStretches(Text text) {
    require(text);
    IntStream.Builder lengths = IntStream.builder();
    for (int record = 0; record < text.recordCount(); record++) {
      int end = text.recordEnd(record);
      for (int start = text.recordStart(record), at = start; at <= end; at++) {
        if (at == end || !isKnown(text.symbolAt(at))) {
          lengths.add(at - start);
          start = at + 1;
        }
      }
    }
    int[] stretches = lengths.build().filter(length -> length > 0).toArray();
    return Text.ofBytes(
        Arrays.copyOf(stretches, Math.max(1, stretches.length)),
        out ->
            IntStream.range(0, text.length())
                .map(text::symbolAt)
                .filter(Nucleotides::isKnown)
                .map(Nucleotides::normal)
                .forEach(out));
  }

  static void require(Text text) {
    for (int position = 0; position < text.length(); position++) {
      int symbol = text.symbolAt(position);
      if (!isCode(symbol)) {
        String shown = symbol > ' ' && symbol < 127 ? "'" + (char) symbol + "'" : "code " + symbol;
        throw new InputException(
            "--acgt and --both-strands need nucleotides, but symbol %s of the text is %s"
                .formatted(position + 1, shown));
      }
    }
  }
}
