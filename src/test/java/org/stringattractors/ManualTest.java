package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.internal.process.JavaCommand;
import org.stringattractors.testing.Outside;

/** Runs what the README and the API page tell a new user to run. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```(\\w+)\\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)[#)]");

  @TempDir Path directory;

  private static List<String> blocks(String page, String language) throws IOException {
    return BLOCK
        .matcher(Files.readString(Path.of(page)))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  private String run(String... command) throws Exception {
    Path output = directory.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    int exit = process.waitFor();
    assertThat(exit).as("%s%n%s", String.join(" ", command), Files.readString(output)).isZero();
    return Files.readString(output);
  }

  @Test
  void theReadmesCommandsSucceed() throws Exception {
    Outside.program("sh");
    for (String name : List.of("attractor", "instances")) {
      Files.createSymbolicLink(directory.resolve(name), Path.of(name).toAbsolutePath());
    }
    List<String> commands =
        blocks("README.md", "sh").stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith("./attractor"))
            .toList();
    assertThat(run("sh", "-c", commands.get(0))).contains("size 4, optimal");
    for (String command : commands.subList(1, commands.size())) {
      run("sh", "-c", command);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/api.md"})
  void theJavaExamplePrintsWhatItsCommentSays(String page) throws Exception {
    String source = blocks(page, "java").get(0);
    Files.writeString(directory.resolve("Example.java"), source);
    String java = JavaCommand.program();
    String promised =
        source.substring(source.lastIndexOf("// ") + 3).lines().findFirst().orElseThrow();
    assertThat(run(java, "-cp", System.getProperty("java.class.path"), "Example.java").lines())
        .contains(promised);
  }

  /** A console block holds commands after "$ ", each followed by all that it prints. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "algorithms",
        "cli",
        "compression",
        "genomes",
        "graphs",
        "models",
        "profiles",
        "words"
      })
  void aConsoleExamplePrintsWhatItShows(String page) throws Exception {
    Outside.program("sh");
    String launcher =
        "export LC_ALL=C.UTF-8; attractor() { '%s' -cp '%s' %s \"$@\"; }; "
            .formatted(
                JavaCommand.program(), System.getProperty("java.class.path"), Main.class.getName());
    List<String> examples = blocks("docs/" + page + ".md", "console");
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      for (String step : example.substring(2).split("(?m)^\\$ ", -1)) {
        String[] commandAndOutput = step.split("\n", 2);
        assertThat(run("sh", "-c", launcher + commandAndOutput[0] + " || true"))
            .as(commandAndOutput[0])
            .isEqualTo(commandAndOutput[1]);
      }
    }
  }

  @Test
  void linksLeadToFiles() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Path.of("README.md")), docs.filter(Files::isRegularFile))
              .toList()) {
        LINK.matcher(Files.readString(page))
            .results()
            .forEach(
                link -> assertThat(page.resolveSibling(link.group(1))).as("in %s", page).exists());
      }
    }
  }
}
