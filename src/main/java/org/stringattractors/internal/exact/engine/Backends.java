package org.stringattractors.internal.exact.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendException;

/** Finds the backends on the class path. A plugin that cannot be loaded spoils no other. */
public final class Backends {
  /** The name under which the solver chooses for itself. */
  public static final String AUTO = "auto";

  /** The name of our own branch and bound. */
  public static final String BNB = "bnb";

  public static final String EDGE_COVER = "edge-cover";

  /** Why a backend with no parameters refuses a setting. */
  public static final Optional<String> NO_SETTINGS = Optional.of("it has no parameters");

  /** A service file that cannot be read fails again at every try. */
  private static final int MAX_LOAD_FAILURES = 20;

  private static final List<Runnable> IDLE_ENDERS = new CopyOnWriteArrayList<>();

  private final Map<String, Backend> byName = new LinkedHashMap<>();
  private final List<String> loadFailures = new ArrayList<>();

  private Backends() {
    ClassLoader ours = Backends.class.getClassLoader();
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    load(ours);
    if (callers != null && !callers.equals(ours)) {
      load(callers);
    }
  }

  private void load(ClassLoader loader) {
    Iterator<Backend> providers = ServiceLoader.load(Backend.class, loader).iterator();
    while (loadFailures.size() < MAX_LOAD_FAILURES) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        Backend backend = providers.next();
        byName.putIfAbsent(backend.name(), backend);
      } catch (ServiceConfigurationError | LinkageError e) {
        loadFailures.add(String.valueOf(e.getMessage()));
      }
    }
  }

  /** Returns all backends, usable or not, in class-path order. */
  public static List<Backend> all() {
    return List.copyOf(new Backends().byName.values());
  }

  /** Returns the backend of this name, whether or not it can run here. */
  public static Backend named(String name) {
    Backends found = new Backends();
    Backend backend = found.byName.get(name);
    if (backend != null) {
      return backend;
    }
    String broken =
        found.loadFailures.isEmpty()
            ? ""
            : " (a plugin failed to load: " + found.loadFailures.get(0) + ")";
    throw new InputException(
        "unknown backend '"
            + name
            + "'; choose one of "
            + AUTO
            + ", "
            + String.join(", ", found.byName.keySet())
            + broken);
  }

  /** Returns the backend of this name, if it can run here. */
  public static Backend usable(String name) {
    Backend backend = named(name);
    requireAvailable(backend);
    return backend;
  }

  public static void requireAvailable(Backend backend) {
    Optional<String> why = backend.whyUnavailable();
    if (why.isPresent()) {
      throw new BackendException("backend " + backend.name() + " is unavailable: " + why.get());
    }
  }

  /** Takes the way to end the processes that a backend keeps between calls. */
  public static void keepsProcesses(Runnable endIdleOnes) {
    IDLE_ENDERS.add(endIdleOnes);
  }

  /** Ends those processes, except for any that another search is using. */
  public static void endIdleProcesses() {
    IDLE_ENDERS.forEach(Runnable::run);
  }
}
