package org.stringattractors.internal.cli.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.stringattractors.Attractors;
import org.stringattractors.internal.bench.run.BenchInstance;
import org.stringattractors.internal.bench.run.SolverUnderTest;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.internal.cli.option.CoverOptions;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.process.JavaCommand;
import org.stringattractors.internal.support.Version;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendException;

/**
 * This program as the subject of a benchmark. It solves in another process and verifies in this.
 */
final class BenchProgram implements SolverUnderTest {
  private static final String AUTO = SolveOptions.defaults().backend();

  /** Too slow to compare, for one variant only, or useless without settings. */
  private static final Set<String> ONLY_ON_REQUEST = Set.of("enumerate", "edge-cover", "external");

  private final Map<String, Backend> backends = new LinkedHashMap<>();

  /** Remembered, since asking may start a process. */
  private final Map<List<String>, Optional<String>> refusals = new ConcurrentHashMap<>();

  private final CoverOptions covers;

  /** Takes the way in which the set covers of the campaign are read. */
  BenchProgram(CoverOptions covers) {
    this.covers = covers;
    Attractors.backends().forEach(backend -> backends.put(backend.name(), backend));
  }

  /**
   * Returns the backends asked for, which must be able to run; if none, the usual ones that can.
   */
  List<String> choose(List<String> asked) {
    if (asked.isEmpty()) {
      Stream<String> usual =
          backends.values().stream()
              .filter(backend -> !ONLY_ON_REQUEST.contains(backend.name()))
              .filter(backend -> backend.whyUnavailable().isEmpty())
              .map(Backend::name);
      return Stream.concat(Stream.of(AUTO), usual).toList();
    }
    List<String> names = asked.stream().map(String::strip).distinct().toList();
    names.stream().filter(name -> !name.equals(AUTO)).forEach(this::requireUsable);
    return names;
  }

  /** Returns why a backend does not take a setting, if it does not. */
  Optional<String> whyRefused(String name, Map.Entry<String, String> setting) {
    Backend backend = backends.get(name);
    return backend == null
        ? Optional.of("it has no parameters")
        : refusals.computeIfAbsent(
            List.of(name, setting.getKey(), setting.getValue()),
            unasked -> backend.whySettingRefused(setting.getKey(), setting.getValue()));
  }

  /** Returns why a backend cannot work with these settings, whatever the instance. */
  Optional<String> whyUnusable(String name, Map<String, String> settings) {
    Problem easiest = Problem.of(Text.of("ab")).withSharpK(2);
    return Optional.ofNullable(backends.get(name))
        .flatMap(found -> found.whyRefused(easiest, settings));
  }

  private void requireUsable(String name) {
    Backend backend = backends.get(name);
    if (backend == null) {
      throw new InputException(
          "unknown backend " + Quoting.quote(name) + "; 'attractor backends' lists them");
    }
    Optional<String> why = backend.whyUnavailable();
    if (why.isPresent()) {
      throw new BackendException("backend " + name + " is unavailable: " + why.get());
    }
  }

  @Override
  public List<String> command(int heapMegabytes) {
    List<String> command = new ArrayList<>(JavaCommand.of(BenchChild.class, heapMegabytes));
    command.add(Long.toString(ProcessHandle.current().pid()));
    return command;
  }

  @Override
  public String backendVersion(String name) {
    Backend backend = backends.get(name);
    return backend == null ? Version.current() : backend.version();
  }

  @Override
  public Optional<String> whyInvalid(BenchInstance instance, Path answer, String size) {
    if (instance.isCover()) {
      InputBytes source =
          InputFiles.read(instance.file().toString(), InputStream.nullInputStream());
      return CoverAnswer.whyInvalid(covers.read(source).sets(), answer, size);
    }
    List<String> verify = new ArrayList<>(List.of("verify", "--json", "--quiet"));
    verify.add("--positions-file=" + answer);
    verify.addAll(instance.arguments());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(out, true, StandardCharsets.UTF_8);
    int exit = Main.run(InputStream.nullInputStream(), out, err, verify.toArray(String[]::new));
    String reply = out.toString(StandardCharsets.UTF_8).strip();
    if (exit != ExitCodes.DONE) {
      return Optional.of(
          exit == ExitCodes.NO ? "it is not an attractor" : "it cannot be verified: " + reply);
    }
    try {
      String counted = Json.plainValues(reply).get("size");
      return size.equals(counted)
          ? Optional.empty()
          : Optional.of("it has " + counted + " positions, not " + size);
    } catch (IOException e) {
      throw new IllegalStateException("verify printed " + reply, e);
    }
  }
}
