package org.stringattractors.internal.cli;

import java.io.IOException;

/** A command, once picocli has filled in its options. */
public interface Subcommand {
  /** Runs it and returns its {@link ExitCodes} code. */
  int run(Console console) throws IOException;
}
