package org.stringattractors.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** Turns bytes into characters: UTF-8, or what a byte-order mark or the user says. */
public final class TextDecoding {
  private TextDecoding() {}

  /** Returns the encoding that a byte-order mark announces. */
  public static Optional<Charset> markedCharset(byte[] bytes) {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(new ByteArrayInputStream(bytes))
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      return Optional.ofNullable(in.getBOMCharsetName()).map(Charset::forName);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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

  /** Decodes a file to which --encoding applies, with the mark dropped and line ends made LF. */
  public static String text(InputBytes source, @Nullable Charset given) {
    return decode(
        source,
        given,
        "name its encoding with --encoding, such as windows-1252 or UTF-16LE, or save it as UTF-8");
  }

  /** Does the same for a file whose encoding no option names. */
  public static String data(InputBytes source) {
    return decode(source, null, "save it as UTF-8");
  }

  /** Returns the encoding that is named, or marked, or else UTF-8. */
  public static Charset charsetOf(InputBytes source, @Nullable Charset given) {
    Optional<Charset> marked = markedCharset(source.bytes());
    Charset charset = given != null ? given : marked.orElse(StandardCharsets.UTF_8);
    if (marked.isPresent() && !marked.get().name().startsWith(charset.name())) {
      throw source.error(
          "is marked as %s, not %s; leave out --encoding".formatted(marked.get(), charset));
    }
    return charset;
  }

  private static String decode(InputBytes source, @Nullable Charset given, String advice) {
    Charset charset = charsetOf(source, given);
    ByteBuffer bytes = ByteBuffer.wrap(source.bytes());
    String text;
    try {
      text = charset.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      throw source.error(
          "is not valid %s at byte %s; %s".formatted(charset, bytes.position() + 1, advice));
    }
    // Latin letters in UTF-16 are valid UTF-8 too, and would be read as another text.
    if (given == null && text.indexOf('\0') >= 0 && markedCharset(source.bytes()).isEmpty()) {
      throw source.error("has zero bytes, as binary data and UTF-16 have; " + advice);
    }
    return text.substring(text.startsWith("\ufeff") ? 1 : 0)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }
}
