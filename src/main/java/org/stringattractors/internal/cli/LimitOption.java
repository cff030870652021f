package org.stringattractors.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that cuts a listing short. */
final class LimitOption {
  @Option(names = "--limit", paramLabel = "N", description = "List at most N.")
  @Nullable Long limit;

  /** Returns how many to list at most. */
  long value() {
    long most = limit == null ? Long.MAX_VALUE : limit;
    OptionValues.requireAtLeast("--limit", most, 0);
    return most;
  }
}
