package org.stringattractors.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.spi.Backend;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Launched;

/** Builds the example of the manual as a reader would. */
class PluginExampleTest {
  @Test
  void theExampleLoadsThroughTheLauncher(@TempDir Path directory) throws Exception {
    Matcher example =
        Pattern.compile("```java\\R(package .*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs", "backends.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(directory.resolve("BranchingBackend.java"), example.group(1));
    Path classes = directory.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(Backend.class.getName()), "example.BranchingBackend\n");
    Path jar = directory.resolve("branching.jar");
    runTool(
        "javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, source);
    runTool("jar", "cf", jar, "-C", classes, ".");

    ProcessBuilder launcher =
        new ProcessBuilder(
            "./attractor",
            "solve",
            "--text",
            "CDABCCDABCCA",
            "--backend",
            "branching",
            "--no-reduce",
            "--json");
    launcher.environment().put("ATTRACTOR_CLASSPATH", jar.toString());
    Cli run = Launched.start(launcher, directory).outcome();
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.field("backend")).isEqualTo("branching");
    assertThat(run.field("status")).isEqualTo("optimal");
    assertThat(run.number("size")).isEqualTo(4);
  }

  private static void runTool(String name, Object... args) {
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }
}
