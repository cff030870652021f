package org.stringattractors.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;

/** Data and programs from outside the project. Tests skip without them, except in CI. */
public final class Outside {
  private Outside() {}

  /** Returns a file of the public test data, which lies beside the checkout. */
  public static Path data(String name) {
    Path file = Path.of("..", "shared", name);
    need(Files.exists(file), "the test data " + file);
    return file;
  }

  /** Returns a program on the PATH. */
  public static String program(String name) {
    need(isOnPath(name), "the program " + name);
    return name;
  }

  /** Skips without a program that is in no package, and so in CI too. */
  public static void unpackagedProgram(String name) {
    Assumptions.assumeTrue(isOnPath(name), "skipped: needs the program " + name);
  }

  private static boolean isOnPath(String name) {
    return Arrays.stream(System.getenv("PATH").split(java.io.File.pathSeparator))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, name)));
  }

  private static void need(boolean isPresent, String what) {
    if (!isPresent && System.getenv("CI") != null) {
      throw new AssertionError("CI lacks " + what);
    }
    Assumptions.assumeTrue(isPresent, "skipped: needs " + what);
  }
}
