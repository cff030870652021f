package org.stringattractors.internal.io;

import java.util.function.Consumer;
import org.stringattractors.problem.InputException;

/**
 * The bytes of a file, standard input or an argument.
 *
 * @param name what to call it in messages
 * @param fileName the name that says what it holds: for the file of an archive, that file's
 * @param notices takes what a reader has to remark
 */
public record InputBytes(String name, byte[] bytes, String fileName, Consumer<String> notices) {
  /** Makes one whose notices are dropped. */
  public InputBytes(String name, byte[] bytes) {
    this(name, bytes, name, notice -> {});
  }

  /** Returns the same input, unpacked or decoded to these bytes. */
  public InputBytes with(byte[] content) {
    return new InputBytes(name, content, fileName, notices);
  }

  InputBytes member(String memberName, byte[] content) {
    // zip calls a file "-" if it came through a pipe.
    return new InputBytes(name, content, memberName.equals("-") ? fileName : memberName, notices);
  }

  /** Remarks on the input, in words that follow its name. */
  public void notice(String predicate) {
    notices.accept(name + " " + predicate);
  }

  /** Returns the error for the input as a whole, in words that follow its name. */
  public InputException error(String predicate) {
    return new InputException(name + " " + predicate);
  }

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
      throw error("has format " + stated + ", which this version cannot read");
    }
  }
}
