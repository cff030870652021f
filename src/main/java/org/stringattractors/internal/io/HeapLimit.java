package org.stringattractors.internal.io;

import org.stringattractors.problem.InputException;

/** Says how large the heap is, and how to get a larger one. */
public final class HeapLimit {
  private static final long SIZE = Runtime.getRuntime().maxMemory();

  private static final String HOW_TO_RAISE = "raise it, as in ATTRACTOR_JAVA_OPTS=-Xmx";

  private HeapLimit() {}

  public static long size() {
    return SIZE;
  }

  /**
   * Returns the refusal of a job that needs at least so many bytes, and is advised to have more.
   */
  public static InputException tooSmall(String job, long least, long advised) {
    return new InputException(
        job + " needs at least " + megabytes(least) + " MB, which is more than " + advice(advised));
  }

  /** Returns the end of a message: what the heap is, and how to make it so many bytes. */
  public static String advice(long bytes) {
    return "the heap of " + (SIZE >> 20) + " MB; " + HOW_TO_RAISE + megabytes(bytes) + "m";
  }

  /** Returns whether a message, which may be another process's, advises a larger heap. */
  public static boolean isAdviceIn(String message) {
    return message.contains(HOW_TO_RAISE);
  }

  private static long megabytes(long bytes) {
    return (bytes + (1 << 20) - 1) >> 20;
  }
}
