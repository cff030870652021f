package org.stringattractors.internal.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that cuts a listing short. */
public final class LimitOption {
  @Option(names = "--limit", paramLabel = "N", description = "List at most N.")
  public @Nullable Long limit;

  /** Returns how many to list at most. */
  public long value() {
    long most = limit == null ? Long.MAX_VALUE : limit;
    OptionValues.requireAtLeast("--limit", most, 0);
    return most;
  }
}
