package org.stringattractors.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Launched;

/** The program with parts of OR-Tools taken off its class path. */
class WithoutOrToolsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"(ortools|protobuf|jna)-.*", "ortools-(linux|darwin|win32).*"})
  void aNamedBackendFailsInOneLine(String absent) throws Exception {
    Cli run = runWithout(absent, "solve", "--text", "banana", "--backend", "scip");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains("backend scip is unavailable", "class path");
  }

  @Test
  void theBackendsAreListedAsUnavailable() throws Exception {
    Cli run = runWithout("(ortools|protobuf|jna)-.*", "backends");
    assertThat(run.out().lines().filter(line -> line.contains("unavailable")))
        .map(line -> line.split(" ")[0])
        .containsExactly("highs", "scip", "cbc", "cp-sat");
  }

  @Test
  void autoCarriesOnInPureJava() throws Exception {
    try (WithoutNativeFiles loader = new WithoutNativeFiles()) {
      Object search = loader.loadClass(HardSearch.class.getName()).getConstructor().newInstance();
      Object report =
          search.getClass().getMethod("until", AtomicBoolean.class).invoke(search, loader.wasAsked);
      assertThat(report.toString())
          .contains("valid: true", "backend highs is unavailable", "carrying on in pure Java");
    }
  }

  /** A search with sparse components that are too hard for the first stages of our own. */
  public static final class HardSearch {
    public String until(AtomicBoolean isEnough) {
      Problem problem = Problem.of(Text.of(HardCases.randomText(9000, 17, 1))).withK(3);
      SolveOptions options =
          SolveOptions.defaults()
              .withCancellation(isEnough::get)
              .withTimeLimit(Duration.ofMinutes(2));
      Solution solution = Attractors.solve(problem, options);
      return "valid: "
          + Attractors.verify(problem, solution.positions()).isValid()
          + solution.notices();
    }
  }

  /** Loads the program afresh, and notes when it looks in vain for a native library. */
  private static final class WithoutNativeFiles extends URLClassLoader {
    final AtomicBoolean wasAsked = new AtomicBoolean();

    WithoutNativeFiles() throws IOException {
      super(new URL[0], ClassLoader.getPlatformClassLoader());
      for (String entry : Launched.classPath()) {
        addURL(Path.of(entry).toUri().toURL());
      }
    }

    @Override
    public URL getResource(String name) {
      if (name.startsWith("ortools-")) {
        wasAsked.set(true);
        return null;
      }
      return super.getResource(name);
    }
  }

  private Cli runWithout(String jars, Object... args) throws IOException, InterruptedException {
    List<String> classPath =
        Launched.classPath().stream()
            .filter(entry -> !Path.of(entry).getFileName().toString().matches(jars))
            .toList();
    return Launched.start(Launched.java(classPath, Main.class, args), directory).outcome();
  }
}
