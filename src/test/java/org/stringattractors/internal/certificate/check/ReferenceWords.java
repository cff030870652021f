package org.stringattractors.internal.certificate.check;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words and lines of a certificate, for {@link ReferenceChecker}. */
final class ReferenceWords {
  /** A line end, another control character, or a run of anything else but blanks. */
  private static final Pattern TOKEN = Pattern.compile("\r\n|[^\\x00- ]+|[^ \t]");

  private static final Pattern WORD = Pattern.compile("[!-~]{1,200}");

  /** Ends the reading at its first fault. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Expected expected;

    Stop(Expected expected) {
      super(null, null, false, false);
      this.expected = expected;
    }
  }

  private final Deque<String> tokens = new ArrayDeque<>();
  private int line = 1;
  private boolean hasBegun;

  ReferenceWords(String certificate) {
    for (Matcher token = TOKEN.matcher(certificate); token.find(); ) {
      tokens.add(token.group().startsWith("\r") ? "\n" : token.group());
    }
  }

  int line() {
    return line;
  }

  void require(boolean rule, String reason) {
    if (!rule) {
      throw new Stop(Expected.rejection(line, reason));
    }
  }

  boolean lineHasMore() {
    return !tokens.isEmpty() && !tokens.element().equals("\n");
  }

  /** Leaves a line, which must be used up, and returns whether a word follows. */
  boolean fileHasMore() {
    if (hasBegun && lineHasMore()) {
      require(false, "unexpected '" + word() + "'");
    }
    hasBegun = true;
    for (; "\n".equals(tokens.peek()); line++) {
      tokens.remove();
    }
    return !tokens.isEmpty();
  }

  String keyword() {
    require(fileHasMore(), "the certificate ends too early");
    return word();
  }

  ReferenceWords after(String keyword) {
    require(keyword().equals(keyword), "expected '" + keyword + "'");
    return this;
  }

  String word() {
    require(!tokens.isEmpty(), "the certificate ends too early");
    require(lineHasMore(), "the line ends too early");
    require(WORD.matcher(tokens.element()).matches(), "short ASCII words");
    return tokens.remove();
  }

  int number(int least, int most) {
    return number(word(), least, most);
  }

  int number(String word, int least, int most) {
    boolean isNumber =
        word.chars().allMatch(Character::isDigit) && new BigInteger(word).bitLength() < 32;
    int value = isNumber ? Integer.parseInt(word) : -1;
    require(value >= least && value <= most, "must be from " + least + " to " + most + ",");
    return value;
  }

  boolean flag() {
    String word = word();
    require(word.equals("yes") || word.equals("no"), "yes or no");
    return word.equals("yes");
  }

  /** Reads a list of positions up to n, as a mask. */
  long positions(int n) {
    long mask = 0;
    int last = 0;
    for (int count = number(0, n); count > 0; count--) {
      last = number(last + 1, n);
      mask |= 1L << last - 1;
    }
    return mask;
  }
}
