package org.stringattractors.internal.format.sequence;

import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Tells words, such as a server's "Sequence unavailable", from a line of a sequence. Nearly every
 * letter stands for an amino acid, so the shape of the line has to tell.
 */
final class Prose {
  /** A longer line with no blank is no word. */
  static final int LONGEST_WORD = 20;

  private static final Pattern BLANKS = Pattern.compile("[ \t\u00a0]++");
  private static final String NO_LETTER = "*?. \t\u00a0-";
  private static final Pattern NUCLEOTIDES =
      Pattern.compile(
          "[ACGTUNacgtun%s]*+|[ACGTUNRYSWKMBDHVX%s]++|(?i)[ACGTUNRYSWKMBDHVX%s]{20,}+"
              .replace("%s", NO_LETTER));
  private static final Pattern WORD =
      Pattern.compile(
          "(?:(?:[A-Z][a-z]{2,}+)++|(?i:unavailable|unknown|undefined|missing|none|null|empty|error"
              + "|failed|forbidden|unauthori[sz]ed|deleted|removed|obsolete|sequence))[.?]*+");
  private static final Pattern ALL_FOUR_BASES =
      Pattern.compile("(?i)(?=.*A)(?=.*C)(?=.*G)(?=.*[TU])[ACGTUN.-]{8,}+");

  private Prose() {}

  /** Returns whether a line of letters, with no blank at its ends, is words. */
  static boolean is(String line) {
    return is(line, "");
  }

  /** The same, given how its record starts, which is empty if it does so itself. */
  static boolean is(String line, String start) {
    if (NUCLEOTIDES.matcher(line).matches()) {
      return false;
    }
    String[] words = BLANKS.split(line.replace('\u00a0', ' ').strip());
    if (words.length > 1) {
      return !areBlocks(words) || (words.length == 2 && line.contains("\t"));
    }
    // The last line of a protein can be anything, but that of DNA cannot.
    return words[0].length() <= LONGEST_WORD
        && (start.isEmpty()
            ? WORD.matcher(words[0]).matches()
            : ALL_FOUR_BASES.matcher(start).matches() && line.matches("(?i).*[EFIJLOPQZ].*"));
  }

  /** Amino acids are printed singly, or in blocks of ten or more. O is all but unknown in them. */
  private static boolean areBlocks(String[] words) {
    int width = words[0].length();
    boolean isRegular =
        Arrays.stream(words, 0, words.length - 1).allMatch(word -> word.length() == width)
            && words[words.length - 1].length() <= width;
    return width > LONGEST_WORD
        ? Arrays.stream(words).skip(1).noneMatch(word -> WORD.matcher(word).matches())
        : isRegular && (width == 1 || (width >= 10 && !String.join("", words).matches(".*[Oo].*")));
  }
}
