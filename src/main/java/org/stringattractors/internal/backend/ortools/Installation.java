package org.stringattractors.internal.backend.ortools;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.stringattractors.internal.process.JavaCommand;

/**
 * What a worker process is started from.
 *
 * @param libraries the directory of the unpacked native files
 */
record Installation(List<Path> classPath, Path libraries) {
  /** A class from each jar that a worker needs. */
  private static final List<String> NEEDED =
      List.of(
          "org.stringattractors.internal.backend.ortools.child.WorkerMain",
          "com.google.ortools.linearsolver.MPSolver",
          "com.google.protobuf.Message",
          "com.sun.jna.Native");

  /** Options meant for the parent, such as a debugger's port or another collector. */
  private static final List<String> NOT_INHERITED =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** Asks the class loader, since build tools and containers leave java.class.path incomplete. */
  static List<Path> classPath(ClassLoader loader) throws IOException {
    Set<Path> entries = new LinkedHashSet<>();
    for (String name : NEEDED) {
      entries.add(locate(loader, name.replace('.', '/') + ".class", "OR-Tools needs " + name));
    }
    return List.copyOf(entries);
  }

  /** Returns the jar or directory that holds a resource. A failure begins with the given need. */
  static Path locate(ClassLoader loader, String resource, String need) throws IOException {
    URL url = loader.getResource(resource);
    if (url == null) {
      throw new IOException(need + ", which is not on the class path");
    }
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        return Path.of(jar.getJarFileURL().toURI());
      }
      Path file = Path.of(url.toURI());
      return file.resolve("../".repeat(Path.of(resource).getNameCount())).normalize();
    } catch (URISyntaxException | RuntimeException e) {
      throw new IOException(need + " in a plain jar file, not at " + url, e);
    }
  }

  ProcessBuilder workerProcess() {
    ProcessBuilder builder =
        new ProcessBuilder(
            JavaCommand.program(),
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:-CreateCoredumpOnCrash",
            "-Xms16m",
            "--enable-native-access=ALL-UNNAMED",
            "-XX:MaxRAMPercentage=50",
            "-Djava.io.tmpdir=" + Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath(),
            // JNA would unpack into the user's cache even where that cannot hold programs.
            "-Djna.tmpdir=" + libraries,
            // Spares JNA a search of the system's libraries.
            "-Djna.platform.library.path=" + libraries,
            "-cp",
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
            NEEDED.get(0),
            libraries.toString());
    NOT_INHERITED.forEach(builder.environment()::remove);
    // Windows looks there for a library's dependencies, and a crash report litters no user's files.
    return builder.directory(libraries.toFile()).redirectErrorStream(true);
  }
}
