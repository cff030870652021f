package org.stringattractors.internal.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stringattractors.problem.InputException;

/** The packed formats, known by how they start. Recognising one loads no library. */
enum PackedFormat {
  GZIP("gzip", "1f8b08"),
  XZ("xz", "fd377a585a00"),
  ZSTD("zstd", "28b52ffd|5.2a4d18"),
  BZIP2("bzip2", "425a683[1-9](314159265359|177245385090)"),
  ZIP("zip", "504b(0304|0506|(0708|3030)504b0304)"),
  TAR("tar", ""),
  SEVEN_ZIP("7z", "377abcaf271c"),
  RAR("RAR", "526172211a07"),
  LZ4("LZ4", "04224d18|02214c18"),
  LZIP("lzip", "4c5a49500[01]"),
  LZMA("LZMA", "5d0000.{4}(f{16}|(?!0{8}).{8}0{8})00"),
  LZOP("lzop", "894c5a4f000d0a1a0a"),
  COMPRESS("compress (.Z)", "1f9d(8[9a-f]|90)"),
  SNAPPY("Snappy", "ff060000734e61507059"),
  ZPAQ("ZPAQ", "376b5374a03183d3"),
  LRZIP("lrzip", "4c525a4900"),
  BZIP3("bzip3", "425a337631.{6}[01]"),
  CABINET("Cabinet", "4d53434600000000");

  /** How many of a file's first bytes tell its format. */
  static final int HEAD = 512;

  private static final int LONGEST_SIGNATURE = 16;
  private static final int TAR_CHECKSUM = 148;
  private static final int TAR_MAGIC = 257;

  final String label;

  /** A pattern for the first bytes in hexadecimal. */
  private final String signature;

  PackedFormat(String label, String signature) {
    this.label = label;
    this.signature = signature;
  }

  static Optional<PackedFormat> of(byte[] start) {
    // A tar starts with the name of a file, which may look like anything.
    if (isTar(start)) {
      return Optional.of(TAR);
    }
    String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, LONGEST_SIGNATURE));
    for (PackedFormat format : values()) {
      if (format != TAR && Pattern.compile(format.signature).matcher(hex).lookingAt()) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** The oldest tars have no signature, only the checksum of their first header. */
  private static boolean isTar(byte[] start) {
    String header = new String(start, 0, Math.min(start.length, HEAD), StandardCharsets.ISO_8859_1);
    if (header.startsWith("ustar\0" + "00", TAR_MAGIC)
        || header.startsWith("ustar  \0", TAR_MAGIC)) {
      return true;
    }
    if (header.length() < HEAD || header.indexOf('\0') < 0) {
      return false;
    }
    String stated = header.substring(TAR_CHECKSUM, TAR_CHECKSUM + 8);
    int sum = header.chars().sum() - stated.chars().sum() + 8 * ' ';
    return stated.matches("[ 0]*" + Integer.toOctalString(sum) + "[ \0]+");
  }

  /** Returns whether it holds one sequence of bytes, which can be unpacked as it is read. */
  boolean isStream() {
    return this == GZIP || this == XZ || this == ZSTD || this == BZIP2;
  }

  InputException broken(String name, String why) {
    return new InputException(name + " is a broken " + label + " file: " + why);
  }

  /** Returns the error for whatever a library threw. Damage makes them throw more than one kind. */
  InputException broken(String name, Exception cause) {
    if (cause instanceof InputException worded) {
      return worded;
    }
    String said = String.valueOf(cause.getMessage());
    boolean isCut =
        cause instanceof EOFException
            || said.matches("(?is).*(truncated|unexpected end|premature).*");
    boolean isWorded = cause instanceof IOException && cause.getMessage() != null;
    InputException error =
        broken(name, isCut ? "it is truncated" : isWorded ? said : "its data are corrupt");
    error.addSuppressed(cause);
    return error;
  }
}
