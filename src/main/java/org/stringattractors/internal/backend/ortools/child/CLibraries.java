package org.stringattractors.internal.backend.ortools.child;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Binds the C interfaces of engines that lie among the native files of OR-Tools. */
final class CLibraries {
  private CLibraries() {}

  /**
   * Binds the file whose name matches, if there is one. Each function is a method with a prefix.
   */
  static <T extends Library> Optional<T> load(
      Path directory, String namePattern, String prefix, Class<T> type) throws IOException {
    FunctionMapper names = (library, method) -> prefix + method.getName();
    Map<String, FunctionMapper> options = Map.of(Library.OPTION_FUNCTION_MAPPER, names);
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(path -> String.valueOf(path.getFileName()).matches(namePattern))
          .findFirst()
          .map(file -> Native.load(file.toString(), type, options));
    }
  }
}
