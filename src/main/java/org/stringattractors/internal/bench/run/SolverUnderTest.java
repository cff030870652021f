package org.stringattractors.internal.bench.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The solver under test, as the command line provides it. */
public interface SolverUnderTest {
  /** Returns the command that the arguments of solve are appended to. */
  List<String> command(int heapMegabytes);

  String backendVersion(String backend);

  /** Returns whether a backend takes a setting. A campaign's settings go only to those that do. */
  default boolean takes(String backend, String key, String value) {
    return true;
  }

  /**
   * Returns why a file that solve wrote does not hold an attractor of this size, if it does not.
   */
  Optional<String> whyInvalid(BenchInstance instance, Path answer, String size);
}
