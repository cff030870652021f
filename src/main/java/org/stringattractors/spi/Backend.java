package org.stringattractors.spi;

import java.util.Map;
import java.util.Optional;
import org.stringattractors.problem.Problem;

/**
 * An engine for minimum set cover, found with {@link java.util.ServiceLoader}.
 *
 * <p>An implementation has a cheap public constructor with no arguments, may be called from several
 * threads at once, and writes nothing to standard output. Its covers are verified. Its lower bounds
 * are trusted unless a smaller cover turns up.
 */
public interface Backend {
  /** Returns the name that users choose it by, in lower case. */
  String name();

  /** Returns one line that says what it is. */
  String description();

  /** Returns the engine's version, for benchmark records. */
  default String version() {
    return "unknown";
  }

  /** Returns why it cannot run on this machine, or nothing if it can. This may be slow. */
  default Optional<String> whyUnavailable() {
    return Optional.empty();
  }

  /**
   * Returns why it does not take a setting, or nothing if it does. This is asked of each setting
   * before the search.
   */
  default Optional<String> whySettingRefused(String key, String value) {
    return Optional.empty();
  }

  /** Returns why it does not take this problem or these settings, or nothing if it does. */
  default Optional<String> whyRefused(Problem problem, Map<String, String> settings) {
    return Optional.empty();
  }

  /**
   * Searches for a minimum cover, and returns what it has as soon as the context says to stop.
   *
   * @throws BackendException if the engine fails
   */
  BackendResult solve(SetCover instance, BackendContext context);
}
