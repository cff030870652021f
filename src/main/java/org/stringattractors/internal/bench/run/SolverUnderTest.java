package org.stringattractors.internal.bench.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The solver under test, as the command line provides it. */
public interface SolverUnderTest {
  /** Returns the command that the arguments of solve or cover are appended to. */
  List<String> command(int heapMegabytes);

  String backendVersion(String backend);

  /** Returns why a file that a run wrote holds no answer of this size, if it does not. */
  Optional<String> whyInvalid(BenchInstance instance, Path answer, String size);
}
