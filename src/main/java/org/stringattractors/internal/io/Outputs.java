package org.stringattractors.internal.io;

import java.io.IOException;

/** Writes the outputs of a run so that one that fails does not cost the others. */
public final class Outputs {
  private Outputs() {}

  /** Writes one output. */
  public interface Output {
    void write() throws IOException;
  }

  /** Says that outputs were not written. The failure of each is a suppressed exception. */
  public static final class NotWritten extends RuntimeException {
    private static final long serialVersionUID = 1;

    private NotWritten() {
      super("not all outputs could be written");
    }
  }

  /**
   * Tries each in turn.
   *
   * @throws NotWritten after the last, if any has failed
   */
  public static void writeEach(Output... outputs) {
    NotWritten failures = new NotWritten();
    for (Output output : outputs) {
      try {
        output.write();
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        failures.addSuppressed(e);
      }
    }
    if (failures.getSuppressed().length > 0) {
      throw failures;
    }
  }
}
