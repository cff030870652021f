package org.stringattractors.internal.backend.ortools;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.internal.io.IoErrors;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.InputException;

/**
 * The native libraries of OR-Tools for this platform, 70 MB in a jar. OR-Tools' own loader unpacks
 * them at every start and hides its failures.
 */
record NativeFiles(Path jar) {

  static NativeFiles find(ClassLoader loader) throws IOException {
    String library = entryPoint();
    Path jar = Installation.locate(loader, library, "OR-Tools needs the native library " + library);
    return new NativeFiles(jar);
  }

  /** Returns the resource name of the library that loads the others. */
  static String entryPoint() {
    return folder() + "/" + System.mapLibraryName("jniortools");
  }

  private static String folder() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (system.startsWith("mac")) {
      system = "darwin";
    } else if (system.startsWith("windows")) {
      system = "win32";
    }
    String processor = System.getProperty("os.arch").replaceAll("amd64|x86_64", "x86-64");
    return "ortools-" + system + "-" + processor;
  }

  /** Returns this program's directory in the user's cache, if the user has a home. */
  static Optional<Path> userCache() {
    return Stream.of(
            Path.of(Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "")),
            Path.of(System.getProperty("user.home"), ".cache"))
        .filter(Path::isAbsolute)
        .findFirst()
        .map(cache -> cache.resolve("attractor"));
  }

  /**
   * Returns a directory of the files, named after their checksums, and writes those that it lacks.
   * Each appears whole or not at all, so any number of processes may do this at once.
   */
  Path unpack(Path parent) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> entries = zip.stream().filter(this::isLibrary).toList();
      long checksum = 0;
      for (ZipEntry entry : entries) {
        checksum = 31 * checksum + entry.getCrc();
      }
      Path directory = parent.resolve(folder() + "-" + Long.toHexString(checksum));
      Files.createDirectories(directory);
      for (ZipEntry entry : entries) {
        Path file = directory.resolve(Path.of(entry.getName()).getFileName());
        if (file.toFile().length() != entry.getSize()) {
          Cancellation.check();
          try (InputStream in = zip.getInputStream(entry)) {
            AtomicFile.write(file, in::transferTo);
          }
        }
      }
      return directory;
    } catch (IOException e) {
      throw new IOException(
          "cannot unpack OR-Tools into " + parent + ": " + IoErrors.describe(e), e);
    } catch (CancellationException e) {
      throw e;
    } catch (UncheckedIOException | InputException | IllegalStateException e) {
      throw new IOException("cannot unpack OR-Tools: " + e.getMessage(), e);
    }
  }

  /** Unpacks into a private temporary directory that goes when this JVM exits. */
  Path unpackUntilExit() throws IOException {
    Path parent;
    try {
      parent = Files.createTempDirectory("attractor-").toAbsolutePath();
    } catch (IOException e) {
      throw new IOException("OR-Tools needs a temporary directory: " + IoErrors.describe(e), e);
    }
    try {
      return unpack(parent);
    } finally {
      try (Stream<Path> files = Files.walk(parent)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
    }
  }

  private boolean isLibrary(ZipEntry entry) {
    return !entry.isDirectory() && entry.getName().startsWith(folder() + "/");
  }
}
