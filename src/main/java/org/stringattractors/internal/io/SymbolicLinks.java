package org.stringattractors.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Says which file a path stands for, so that guarding it and writing it agree. */
public final class SymbolicLinks {
  private static final int MAX_LINKS = 40;

  private SymbolicLinks() {}

  /** Follows links, also to a file that does not exist yet. */
  static Path followed(Path start) throws IOException {
    Path path = start.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** Returns that file in one spelling, or the path itself if it cannot be followed. */
  public static Path resolved(Path path) {
    try {
      return followed(path).toFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
