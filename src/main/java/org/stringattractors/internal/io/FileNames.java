package org.stringattractors.internal.io;

import java.io.File;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the end of a file's name says, in any case. */
public final class FileNames {
  private static final Set<String> PACKED =
      Set.of(".gz", ".gzip", ".bgz", ".bgzf", ".xz", ".zst", ".zstd", ".bz2", ".zip");

  private static final Pattern UNWRITABLE =
      Pattern.compile(
          "(?i)\\.(bgzf?|zip|7z|rar|lz4|lzma|lzo|tgz|txz|tbz2|tar(\\.(gz|xz|zst|bz2))?)$");

  private FileNames() {}

  /** Returns how to pack a file that is written under this name. */
  static Optional<PackedFormat> packing(String name) {
    return switch (lastExtension(name)) {
      case ".gz", ".gzip" -> Optional.of(PackedFormat.GZIP);
      case ".xz" -> Optional.of(PackedFormat.XZ);
      case ".zst", ".zstd" -> Optional.of(PackedFormat.ZSTD);
      case ".bz2" -> Optional.of(PackedFormat.BZIP2);
      default -> Optional.empty();
    };
  }

  /** Returns the ending of a name, if it promises a packed format that is not written. */
  static Optional<String> unwritableEnding(String name) {
    return UNWRITABLE.matcher(name).results().findFirst().map(MatchResult::group);
  }

  /** Returns whether the name says that the file is packed. */
  public static boolean isPacked(String name) {
    return PACKED.contains(lastExtension(name));
  }

  /** Returns the extension before those such as .gz, in lower case and with its dot, or "". */
  public static String extension(String name) {
    return lastExtension(unpacked(name));
  }

  /** Returns the name without directories, and without endings such as .gz. */
  public static String unpacked(String name) {
    String plain =
        name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    while (isPacked(plain)) {
      plain = plain.substring(0, plain.lastIndexOf('.'));
    }
    return plain;
  }

  private static String lastExtension(String name) {
    return name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : "";
  }
}
