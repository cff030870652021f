package org.stringattractors;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stringattractors.internal.generate.DeBruijn;
import org.stringattractors.internal.generate.Morphism;
import org.stringattractors.internal.generate.Seeds;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/**
 * Prefixes of well-known infinite words, as streams of symbols. The same arguments always give the
 * same word.
 *
 * <pre>{@code
 * Text text = Text.of(Words.fibonacci(89).toArray());
 * }</pre>
 *
 * <p>Symbols are numbered from 0. A length must be from 0 to {@link Text#MAX_LENGTH}; arguments
 * that cannot be used throw {@link InputException}.
 */
public final class Words {
  private static final int MOST_WORDS = 1 << 30;
  private static final int LONGEST_LISTED = 1_000_000;

  private Words() {}

  /** Returns a prefix of 0100101..., the fixed point of 0 to 01 and 1 to 0. */
  public static IntStream fibonacci(int length) {
    return morphic("0->01,1->0", length).map(digit -> digit - '0');
  }

  /** Returns a prefix of 0102010..., the fixed point of 0 to 01, 1 to 02 and 2 to 0. */
  public static IntStream tribonacci(int length) {
    return morphic("0->01,1->02,2->0", length).map(digit -> digit - '0');
  }

  /** Returns a prefix of 01101001..., the parity of the ones in each index. */
  public static IntStream thueMorse(int length) {
    return indices(length).map(i -> Integer.bitCount(i) & 1);
  }

  /** Returns a prefix of 01000101..., the fixed point of 0 to 01 and 1 to 00. */
  public static IntStream periodDoubling(int length) {
    return indices(length).map(i -> Integer.numberOfTrailingZeros(i + 1) & 1);
  }

  /** Returns a prefix of the regular paperfolding word 11011001.... */
  public static IntStream paperfolding(int length) {
    return indices(length).map(i -> ((i + 1) & 2 * Integer.lowestOneBit(i + 1)) == 0 ? 1 : 0);
  }

  /** Returns a prefix of 00010010..., the parity of the pairs of adjacent ones in each index. */
  public static IntStream rudinShapiro(int length) {
    return indices(length).map(i -> Integer.bitCount(i & i >> 1) & 1);
  }

  /**
   * Returns a prefix of the least de Bruijn word of the lowest order that is long enough. A length
   * of alphabetSize^n gives the circular word of order n, and n - 1 more give the linear one.
   */
  public static IntStream deBruijn(int alphabetSize, int length) {
    return IntStream.generate(new DeBruijn(checkAlphabet(alphabetSize), length))
        .limit(checkLength(length));
  }

  /** Returns independent, uniformly random symbols. */
  public static IntStream random(int alphabetSize, int length, long seed) {
    checkAlphabet(alphabetSize);
    Random random = Seeds.random(seed);
    return indices(length).map(i -> random.nextInt(alphabetSize));
  }

  /**
   * Iterates a morphism such as {@code a->ab,b->a} on the letter of its first rule, and returns a
   * prefix of the first iterate that is long enough. The symbols are the letters' code points.
   */
  public static IntStream morphic(String rules, int length) {
    return Morphism.parse(rules).prefix(checkLength(length));
  }

  /**
   * Returns every word of a length, in lexicographic order. They are made as they are read. There
   * may be at most 2^30, of at most a million symbols.
   */
  public static Stream<int[]> all(int alphabetSize, int length) {
    double count = Math.pow(checkAlphabet(alphabetSize), checkLength(length));
    if (count > MOST_WORDS) {
      throw new InputException(
          "there are %s^%s such words; the limit is %s"
              .formatted(alphabetSize, length, MOST_WORDS));
    }
    if (length > LONGEST_LISTED) {
      throw new InputException(
          "the length of all words must be at most " + LONGEST_LISTED + ", not " + length);
    }
    return IntStream.range(0, (int) count).mapToObj(rank -> digits(rank, alphabetSize, length));
  }

  private static int[] digits(int number, int radix, int length) {
    int[] digits = new int[length];
    for (int i = length - 1, rest = number; rest > 0; i--, rest /= radix) {
      digits[i] = rest % radix;
    }
    return digits;
  }

  private static IntStream indices(int length) {
    return IntStream.range(0, checkLength(length));
  }

  private static int checkLength(int length) {
    if (length < 0 || length > Text.MAX_LENGTH) {
      throw new InputException(
          "the length must be from 0 to " + Text.MAX_LENGTH + ", not " + length);
    }
    return length;
  }

  private static int checkAlphabet(int size) {
    if (size < 1) {
      throw new InputException("the alphabet needs at least 1 symbol, not " + size);
    }
    return size;
  }
}
