package org.stringattractors.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads what a process left in a log, which may be huge. */
public final class Logs {
  private Logs() {}

  /** Returns the last line that is not blank, or as much of its end as fits in so many bytes. */
  public static String lastLine(Path log, int maxBytes) throws IOException {
    String tail = tail(log, maxBytes).strip();
    return tail.substring(tail.lastIndexOf('\n') + 1);
  }

  /** Returns at most so many bytes from the end. */
  public static String tail(Path log, int maxBytes) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - maxBytes));
      return new String(in.readNBytes(maxBytes), StandardCharsets.UTF_8);
    }
  }
}
