package org.stringattractors.problem;

import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalInt;

/** An attractor with a proof of a lower bound. Only the library implements it. */
public interface Certificate {
  /** Returns the result of the search that made it. */
  Solution solution();

  /**
   * Returns the size of the attractor in the certificate, or nothing if the search found none. In
   * that case there is nothing to write.
   */
  OptionalInt size();

  /** Returns the bound that it proves. This can be below the solution's if time ran out. */
  int lowerBound();

  /**
   * Writes the certificate, and leaves the stream open.
   *
   * @param input one line of ASCII that says how the symbols were read, such as {@code bytes} or
   *     {@code tree}
   * @throws IllegalStateException if there is no attractor
   */
  void writeTo(OutputStream out, String input) throws IOException;
}
