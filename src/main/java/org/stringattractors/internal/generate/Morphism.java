package org.stringattractors.internal.generate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stringattractors.problem.InputException;

/**
 * A map from letters to words, and the words that iterating it gives. The prefix of a fixed point
 * takes linear time and one byte a symbol, however slowly the morphism grows.
 */
public record Morphism(int[] letters, byte[][] images) {
  private static final int MAX_LETTERS = 256;
  private static final Pattern RULE = Pattern.compile("(.)\\s*(?:->|=>|\u2192|=|:)\\s*(\\S*)");

  /** Without a fixed point each iterate is built anew; this many times the length is allowed. */
  private static final int WORK_PER_SYMBOL = 64;

  private static final int SPARE_WORK = 20_000_000;

  /** Reads rules such as {@code a->ab,b->a}. The letter of the first rule starts the word. */
  public static Morphism parse(String rules) {
    Map<Integer, String> imageOf = new LinkedHashMap<>();
    for (String rule : rules.split("[,;\\n]", -1)) {
      if (rule.isBlank()) {
        continue;
      }
      Matcher parts = RULE.matcher(rule.strip());
      if (!parts.matches()) {
        throw new InputException(
            "'" + rule.strip() + "' is not a rule; write rules as in a->ab,b->a");
      }
      if (imageOf.put(parts.group(1).codePointAt(0), parts.group(2)) != null) {
        throw new InputException("the morphism has two rules for '" + parts.group(1) + "'");
      }
    }
    if (imageOf.isEmpty() || imageOf.size() > MAX_LETTERS) {
      throw new InputException("a morphism needs from 1 to " + MAX_LETTERS + " rules");
    }
    List<Integer> letters = List.copyOf(imageOf.keySet());
    return new Morphism(
        letters.stream().mapToInt(Integer::intValue).toArray(),
        imageOf.values().stream().map(image -> encode(image, letters)).toArray(byte[][]::new));
  }

  private static byte[] encode(String image, List<Integer> letters) {
    int[] codePoints = image.codePoints().toArray();
    byte[] encoded = new byte[codePoints.length];
    for (int i = 0; i < encoded.length; i++) {
      int index = letters.indexOf(codePoints[i]);
      if (index < 0) {
        throw new InputException(
            "the morphism has no rule for '" + Character.toString(codePoints[i]) + "'");
      }
      encoded[i] = (byte) index;
    }
    return encoded;
  }

  /** Returns the code points of a prefix of the first iterate that is long enough. */
  public IntStream prefix(int length) {
    boolean hasFixedPoint = images[0].length > 1 && images[0][0] == 0;
    byte[] word = hasFixedPoint ? fixedPoint(length) : iterate(length);
    return IntStream.range(0, length).map(i -> letters[word[i] & 0xff]);
  }

  /** The word is its own image, so it is read behind the place where it is written. */
  private byte[] fixedPoint(int length) {
    byte[] word = new byte[length];
    int written = append(0, word, 0);
    for (int read = 1; written < length; read++) {
      if (read == written) {
        throw new InputException("the morphism stops growing at length " + written);
      }
      written = append(word[read] & 0xff, word, written);
    }
    return word;
  }

  private byte[] iterate(int length) {
    byte[] word = {0};
    for (long work = 0; word.length < length; work += word.length + 1) {
      if (work > (long) WORK_PER_SYMBOL * length + SPARE_WORK || word.length == 0) {
        throw new InputException(
            "the morphism grows too slowly, or not at all, to reach length " + length);
      }
      word = apply(word, length);
    }
    return word;
  }

  private byte[] apply(byte[] word, int limit) {
    long size = 0;
    for (byte letter : word) {
      size += images[letter & 0xff].length;
    }
    byte[] image = new byte[(int) Math.min(size, limit)];
    int written = 0;
    for (byte letter : word) {
      written = append(letter & 0xff, image, written);
    }
    return image;
  }

  private int append(int letter, byte[] word, int at) {
    int count = Math.min(images[letter].length, word.length - at);
    System.arraycopy(images[letter], 0, word, at, count);
    return at + count;
  }
}
