package org.stringattractors.internal.format.cover;

import java.util.Optional;
import org.stringattractors.problem.InputException;

/** Marks the refusal of a file that is sound but for an element in no set. */
public final class NoCover extends Exception {
  private static final long serialVersionUID = 1;

  private NoCover(String reason) {
    super(reason);
  }

  static InputException mark(InputException refusal) {
    String reason = String.valueOf(refusal.getMessage());
    return new InputException(reason, new NoCover(reason));
  }

  /** Returns why the instance has no cover, if that is what it was refused for. */
  public static Optional<String> reasonOf(InputException refusal) {
    for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
      if (cause instanceof NoCover) {
        return Optional.ofNullable(refusal.getMessage());
      }
    }
    return Optional.empty();
  }
}
