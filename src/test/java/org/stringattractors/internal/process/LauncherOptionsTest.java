package org.stringattractors.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Launched;

class LauncherOptionsTest {
  @TempDir Path directory;

  private Cli launch(Class<?> main, Object... args) throws Exception {
    ProcessBuilder java = Launched.java(Launched.classPath(), main, args);
    java.command().add(1, "@config/jvm.options");
    return Launched.start(java, directory).outcome();
  }

  /** Java warns from release 24 on. */
  @Test
  void zstdIsReadWithoutAWarning() throws Exception {
    byte[] packed = Zstd.compress("CDABCCDABCCA".getBytes(StandardCharsets.UTF_8));
    Cli run = launch(Main.class, "solve", Files.write(directory.resolve("text.zst"), packed), "-q");
    assertThat(run.out()).contains("size 4");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aChildMayUseNativeLibrariesToo() throws Exception {
    assertThat(launch(ChildCommand.class).out()).contains("--enable-native-access=ALL-UNNAMED");
  }

  static final class ChildCommand {
    public static void main(String[] args) {
      System.out.println(JavaCommand.of(Main.class, 100));
    }
  }
}
