package org.stringattractors.internal.backend;

import java.util.Optional;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.cover.solve.BuiltIn;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.support.Version;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendContext;

/** A backend of this library. Unless it says otherwise it has our version, and no settings. */
public abstract class OwnBackend implements BuiltIn {
  private final String name;
  private final String description;

  protected OwnBackend(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String version() {
    return Version.current();
  }

  @Override
  public Optional<String> whySettingRefused(String key, String value) {
    return Backends.NO_SETTINGS;
  }

  /** Returns the reason for which a trial refuses its input, if it does. */
  protected static Optional<String> refusalOf(Runnable trial) {
    try {
      trial.run();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the cover to start from: the context's, or a greedy one if it has none. */
  protected static int[] startOf(Matrix matrix, BackendContext context) {
    int[] cover = context.knownCover().orElseGet(() -> Greedy.cover(matrix));
    if (!matrix.isCoveredBy(cover)) {
      throw new InputException("the known cover is not a cover of the instance");
    }
    return cover;
  }
}
