package org.stringattractors.internal.backend;

import java.util.Optional;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.support.Version;
import org.stringattractors.spi.Backend;

/** A backend that is part of this library, and so has its version. It takes no settings. */
public abstract class OwnBackend implements Backend {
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
}
