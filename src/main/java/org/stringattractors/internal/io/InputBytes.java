package org.stringattractors.internal.io;

import org.stringattractors.problem.InputException;

/** The bytes of a file, standard input or an argument, unpacked, with a name for messages. */
public record InputBytes(String name, byte[] bytes) {
  public static int lineEndsBefore(String text, int index) {
    return (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }

  /** Returns the error for a fault at a line, counted from 1. */
  public InputException errorAt(int line, String what) {
    return new InputException(name + ", line " + line + ": " + what);
  }

  /** Refuses a file whose format has another version. */
  public void requireFormat(int stated, int known) {
    if (stated != known) {
      throw new InputException(name + " has format " + stated + ", which this version cannot read");
    }
  }
}
