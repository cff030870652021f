package org.stringattractors.testing;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.stringattractors.internal.cover.solve.BackendCall;
import org.stringattractors.internal.support.Deadline;

/** Contexts for calling a backend directly. */
public final class Calls {
  private Calls() {}

  public static BackendCall of(int threads, long seed, Map<String, String> settings) {
    return until(() -> false, Deadline.none(), threads, seed, settings);
  }

  public static BackendCall until(
      BooleanSupplier isCancelled,
      Deadline deadline,
      int threads,
      long seed,
      Map<String, String> settings) {
    return new BackendCall(isCancelled, deadline, threads, seed, settings, Optional.empty());
  }
}
