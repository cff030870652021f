package org.stringattractors.internal.io;

import java.util.Locale;

/** What the end of a file's name says, in any case. */
public final class FileNames {
  private static final String GZIP = ".gz";

  private FileNames() {}

  static boolean isGzip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(GZIP);
  }

  /** Returns the extension before any final .gz, in lower case and with its dot, or "". */
  public static String extension(String name) {
    String plain = name.substring(0, name.length() - (isGzip(name) ? GZIP.length() : 0));
    return plain.contains(".")
        ? plain.substring(plain.lastIndexOf('.')).toLowerCase(Locale.ROOT)
        : "";
  }
}
