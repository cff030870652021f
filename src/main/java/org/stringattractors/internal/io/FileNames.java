package org.stringattractors.internal.io;

import java.io.File;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What the end of a file's name says, in any case. */
public final class FileNames {
  private static final Set<String> PACKED =
      Set.of(".gz", ".gzip", ".bgz", ".bgzf", ".xz", ".zst", ".zstd", ".bz2", ".zip");

  private FileNames() {}

  /** Returns how to pack a file that is written under this name. */
  static Optional<Packing> packing(String name) {
    return switch (lastExtension(name)) {
      case ".gz" -> Optional.of(Packing.GZIP);
      case ".xz" -> Optional.of(Packing.XZ);
      case ".zst", ".zstd" -> Optional.of(Packing.ZSTD);
      case ".bz2" -> Optional.of(Packing.BZIP2);
      default -> Optional.empty();
    };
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
