package org.stringattractors.internal.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.stringattractors.problem.InputException;

/**
 * A long file of ASCII lines that an editor may have saved again, as plain bytes: with no
 * byte-order mark, a byte a character, and LF line ends. Any character beyond ASCII becomes the
 * byte 255.
 */
public final class AsciiStream extends InputStream {
  private static final int HEAD = 512;

  private final Reader reader;
  private int previous = -1;

  private AsciiStream(Reader reader) {
    this.reader = reader;
  }

  /** Returns the plain form of a stream. It supports marks. */
  public static InputStream of(InputStream saved, String name) throws IOException {
    InputStream in = new BufferedInputStream(saved);
    byte[] head = InputFiles.peek(in, HEAD);
    Optional<Charset> charset = TextDecoding.markedCharset(head);
    if (charset.isEmpty() && head.length > 1 && (head[0] == 0 || head[1] == 0)) {
      throw new InputException(
          name + " has zero bytes, as binary data and UTF-16 have; save it as UTF-8");
    }
    if (charset.isEmpty() && new String(head, StandardCharsets.ISO_8859_1).indexOf('\r') < 0) {
      return in;
    }
    Reader reader = new InputStreamReader(in, charset.orElse(StandardCharsets.ISO_8859_1));
    return new BufferedInputStream(new AsciiStream(new BufferedReader(reader)));
  }

  @Override
  public int read() throws IOException {
    int next = reader.read();
    if ((previous < 0 && next == '\ufeff') || (previous == '\r' && next == '\n')) {
      next = reader.read();
    }
    previous = next;
    return next == '\r' ? '\n' : next > 0x7f ? 0xff : next;
  }

  /** The inherited method would swallow a failure that comes after the first byte. */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    for (int count = 0; count < length; count++) {
      int next = read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      bytes[offset + count] = (byte) next;
    }
    return length;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
