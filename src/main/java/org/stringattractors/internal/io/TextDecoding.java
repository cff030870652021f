package org.stringattractors.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stringattractors.problem.InputException;

/** Turns bytes into characters. The one place that knows byte-order marks and line ends. */
public final class TextDecoding {
  /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  private TextDecoding() {}

  /** Returns the encoding that a byte-order mark announces. */
  public static Optional<Charset> markedCharset(byte[] bytes) {
    for (String name : MARKED) {
      Charset charset = Charset.forName(name);
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  /** Returns the encoding that the first bytes of a file with ASCII syntax give away. */
  public static Optional<Charset> evidentCharset(byte[] bytes) {
    return markedCharset(bytes).or(() -> unmarkedUtf16(bytes));
  }

  /**
   * Returns whether the bytes start with a mark and decode. Most pairs of bytes are valid UTF-16,
   * so there the characters must also be ones that a text can have.
   */
  public static boolean isMarkedText(byte[] bytes) {
    Charset charset = markedCharset(bytes).orElse(null);
    return charset != null
        && allMatch(bytes, charset, c -> charset.equals(StandardCharsets.UTF_8) || !isBinary(c));
  }

  /** Returns whether the bytes decode to characters that pass a test, holding few at a time. */
  public static boolean allMatch(byte[] bytes, Charset charset, IntPredicate test) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer characters = CharBuffer.allocate(1 << 12);
    while (true) {
      CoderResult result = decoder.decode(in, characters.clear(), true);
      if (result.isError() || !characters.flip().chars().allMatch(test)) {
        return false;
      }
      if (result.isUnderflow()) {
        return true;
      }
    }
  }

  /** Returns whether text files lack a character. Layout, Ctrl-Z and Escape do occur in them. */
  public static boolean isBinary(int c) {
    return c < '\b' || (c > '\r' && c < ' ' && c != 0x1a && c != 0x1b) || c >= 0xfffe;
  }

  /** Recognises UTF-16 with no mark by its zero bytes, which fall on every other place. */
  public static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int pairs = Math.min(bytes.length, 512) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (bytes.length % 2 == 1
        || Math.min(zeros[0], zeros[1]) > 0
        || 2 * (zeros[0] + zeros[1]) <= pairs) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  /** Decodes strictly, with the mark dropped and line ends made LF. UTF-8 is the default. */
  public static String text(InputBytes source, @Nullable Charset given) {
    byte[] bytes = source.bytes();
    Optional<Charset> marked = markedCharset(bytes);
    Charset charset = given != null ? given : marked.orElse(StandardCharsets.UTF_8);
    if (marked.isPresent() && !marked.get().name().startsWith(charset.name())) {
      throw source.error(
          "is marked as %s, not %s; leave out --encoding".formatted(marked.get(), charset));
    }
    if (given == null && marked.isEmpty() && unmarkedUtf16(bytes).isPresent()) {
      throw source.error(
          "looks like UTF-16 with no byte-order mark; if so, give --encoding "
              + unmarkedUtf16(bytes).get());
    }
    return tidy(decode(source, charset));
  }

  /**
   * Decodes a file whose syntax is ASCII, such as a list of numbers. UTF-16 is recognised with or
   * without a mark, and a legacy code page, which can only matter in names and comments, is read as
   * Latin-1.
   */
  public static String data(InputBytes source) {
    byte[] bytes = source.bytes();
    Optional<Charset> known = evidentCharset(bytes);
    if (known.isPresent()) {
      return tidy(decode(source, known.get()));
    }
    boolean isUtf8 = allMatch(bytes, StandardCharsets.UTF_8, c -> true);
    return tidy(new String(bytes, isUtf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1));
  }

  private static String decode(InputBytes source, Charset charset) {
    ByteBuffer bytes = ByteBuffer.wrap(source.bytes());
    try {
      return charset.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      String advice =
          "name its encoding with --encoding, such as windows-1252, or save it as UTF-8";
      throw new InputException(
          "%s is not valid %s at byte %s; %s"
              .formatted(source.name(), charset, bytes.position() + 1, advice),
          e);
    }
  }

  private static String tidy(String text) {
    String unmarked = text.startsWith("\ufeff") ? text.substring(1) : text;
    return unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }
}
