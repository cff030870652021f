package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Launched;
import org.stringattractors.testing.Outside;

/** Runs the code of the manual's page for Python. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class PythonRecipeTest {
  private static final String AFTER_A_BAD_WORD =
      """
      with attractor("solve") as solve:
          try:
              solve("a\\0")
          except ValueError as error:
              print(str(error)[:6])  # line 1
          print(solve("")["size"], solve("αβγ")["word"] == "αβγ")  # 0 True
      """;

  @TempDir Path directory;

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void itPrintsWhatItsCommentsSay() throws Exception {
    List<String> blocks =
        found("(?s)```python\n(.*?)```", Files.readString(Path.of("docs/python.md")));
    String script = String.join("\n", blocks) + AFTER_A_BAD_WORD;
    String java =
        Launched.java(Launched.classPath(), Main.class).command().stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    Path launcher =
        Files.writeString(directory.resolve("attractor"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    ProcessBuilder python =
        new ProcessBuilder(
            Outside.program("python3"),
            Files.writeString(directory.resolve("recipe.py"), script).toString());
    python.environment().put("PATH", directory + File.pathSeparator + System.getenv("PATH"));

    Cli run = Launched.start(python, directory).outcome();
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out().lines().toList())
        .hasSizeGreaterThan(4)
        .isEqualTo(found("  # (.*)", script));
  }
}
