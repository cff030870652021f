package org.stringattractors.internal.support;

public final class Trace {
  public static final boolean ON = System.getenv("TRACE") != null;
  private static final long START = System.nanoTime();

  public static void log(String format, Object... args) {
    if (ON)
      System.err.printf(
          "%6.2f %s%n", (System.nanoTime() - START) / 1e9, String.format(format, args));
  }
}
