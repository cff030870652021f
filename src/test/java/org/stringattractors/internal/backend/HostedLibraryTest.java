package org.stringattractors.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Attractors;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Launched;

/** The library inside a host such as mvn exec:java, which has its own loader and thread group. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class HostedLibraryTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theHostCanCleanUpAndExit(boolean interrupts) throws Exception {
    Cli run =
        Launched.start(Launched.java(Launched.classPath(), Host.class, interrupts), directory)
            .outcome();
    assertThat(run.err()).isEmpty();
    assertThat(run.out().strip()).isEqualTo("OPTIMAL");
  }

  /** JNA would use a folder of its own in the cache, whether or not programs can run from it. */
  @Test
  void allNativeCodeIsLoadedFromTheOneFolderThatWasTried() throws Exception {
    ProcessBuilder host = Launched.java(Launched.classPath(), Host.class, true);
    Path cache = directory.resolve("cache");
    host.environment().put("XDG_CACHE_HOME", cache.toString());
    assertThat(Launched.start(host, directory).outcome().out()).contains("OPTIMAL");
    assertThat(cache.toFile().list()).containsExactly("attractor");
  }

  static final class Host {
    /** Less than the time after which an idle worker ends by itself. */
    private static final long PATIENCE_MILLIS = 15_000;

    public static void main(String[] args) throws Exception {
      List<URL> jars = new ArrayList<>();
      for (String entry : Launched.classPath()) {
        jars.add(Path.of(entry).toUri().toURL());
      }
      try (URLClassLoader loader =
          new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
        ThreadGroup group = new ThreadGroup("guest");
        Thread guest =
            new Thread(
                group,
                (Runnable) loader.loadClass(Guest.class.getName()).getConstructor().newInstance());
        guest.setContextClassLoader(loader);
        guest.start();
        guest.join();
        if (Boolean.parseBoolean(args[0])) {
          group.interrupt();
          for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getThreadGroup() == group) {
              thread.join(PATIENCE_MILLIS);
              System.out.print(thread.isAlive() ? thread + " lingers" : "");
            }
          }
        }
      }
    }
  }

  public static final class Guest implements Runnable {
    @Override
    public void run() {
      SolveOptions options =
          SolveOptions.defaults().withBackend("highs").withModel(ModelKind.MINIMAL);
      System.out.println(Attractors.solve(Problem.of(Text.of("CDABCCDABCCA")), options).status());
    }
  }
}
