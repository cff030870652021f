package org.stringattractors.internal.format.sequence;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.stringattractors.internal.io.FileNames;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;

/** Spots files that are read as raw bytes by default but were probably meant as something else. */
public final class ByteNotice {
  private ByteNotice() {}

  /**
   * Returns one line that names the cause and the option, for a file whose kind was not chosen.
   * Line ends do not count for lines.
   */
  public static Optional<String> of(InputBytes source, InputKind kind, boolean byLines) {
    if (kind != InputKind.BYTES && kind != InputKind.TEXT) {
      return Optional.empty();
    }
    Optional<String> look = SequenceLook.of(source.bytes()).map(SequenceLook::advice);
    if (kind == InputKind.TEXT) {
      return look.map(cause -> source.name() + " is read as characters but " + cause);
    }
    return look.or(() -> misnamed(source))
        .or(() -> cause(source.bytes(), byLines))
        .map(cause -> source.name() + " is read as raw bytes but " + cause);
  }

  private static Optional<String> misnamed(InputBytes source) {
    return switch (FileNames.extension(source.fileName())) {
      case ".br", ".lzma", ".7z", ".rar", ".lz", ".lz4", ".z", ".agc" ->
          Optional.of("is named like a packed file; if it is one, unpack it first");
      default -> Optional.empty();
    };
  }

  private static Optional<String> cause(byte[] bytes, boolean byLines) {
    Optional<Charset> marked = TextDecoding.markedCharset(bytes);
    if (marked.isPresent()) {
      return Optional.of(
          "starts like " + marked.get() + " without being such text; --input bytes confirms this");
    }
    int newlines = 0;
    int carriageReturns = 0;
    int highBits = 0;
    for (byte value : bytes) {
      if (value == 0) {
        return Optional.empty();
      }
      newlines += value == '\n' ? 1 : 0;
      carriageReturns += value == '\r' ? 1 : 0;
      highBits |= value;
    }

    if (highBits < 0 && TextDecoding.allMatch(bytes, StandardCharsets.UTF_8, c -> true)) {
      return Optional.of("looks like UTF-8 beyond ASCII; for characters, give --input text");
    }
    if (carriageReturns > 0 && !byLines) {
      return Optional.of(
          "has CRLF or CR line ends, which count as they are; to make them LF, give --input text");
    }
    if (newlines == 1 && bytes[bytes.length - 1] == '\n' && !byLines) {
      return Optional.of(
          "is one line whose final newline counts as a symbol; to drop it, give --input text");
    }
    return Optional.empty();
  }
}
