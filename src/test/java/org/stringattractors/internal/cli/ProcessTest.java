package org.stringattractors.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Launched;
import org.stringattractors.testing.Packers;

/** What only shows in a process of its own: a small heap, real streams and a kill. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  @TempDir Path directory;

  private ProcessBuilder attractor(String arguments) {
    ProcessBuilder builder =
        Launched.java(Launched.classPath(), Main.class, (Object[]) arguments.split(" "));
    builder.command().add(1, "-Xmx64m");
    return builder.directory(directory.toFile());
  }

  private static Cli finish(Process process) throws Exception {
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(process.waitFor(), new byte[0], err);
  }

  @Test
  void aJobTooLargeForTheHeapIsRefusedWithItsNeed() throws Exception {
    Files.write(directory.resolve("long"), new byte[10 << 20]);
    finish(attractor("solve long").start())
        .assertRefused("solve on 10485760 symbols needs at least", "ATTRACTOR_JAVA_OPTS=-Xmx");
  }

  @Test
  void aTreeTooLargeForTheHeapIsRefusedWithItsNeed() throws Exception {
    Files.write(
        directory.resolve("star.tree"),
        IntStream.rangeClosed(1, 400_000).mapToObj(i -> "0 " + i + " a").toList());

    finish(attractor("solve star.tree").start())
        .assertRefused("a tree of 400000 edges needs at least");
  }

  /** With a small young generation, as the launcher sets, each collection frees just enough. */
  @Test
  void aHeapThatThrashesEndsTheRun() throws Exception {
    Files.writeString(directory.resolve("lines"), "abracadabra\n".repeat(1_500_000));
    ProcessBuilder builder = attractor("solve lines --input lines");
    builder.command().add(1, "-Xmn8m");
    builder.command().replaceAll(word -> word.equals("-Xmx64m") ? "-Xmx100m" : word);

    finish(builder.start()).assertRefused("out of memory", "-Xmx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "zst", "bz2", "zip", "tar"})
  void aBombIsRefusedBeforeItFillsTheHeap(String format) throws Exception {
    boolean isStream = Packers.STREAMS.contains(format);
    byte[] member = Packers.pack(format, new byte[isStream ? 1 << 23 : 80 << 20]);
    try (OutputStream out = Files.newOutputStream(directory.resolve("bomb"))) {
      for (int i = 0; i < (isStream ? 1000 : 1); i++) {
        out.write(format.equals("tar") ? Packers.pack("zst", member) : member);
      }
    }
    finish(attractor("solve bomb").start()).assertRefused("bomb, unpacked, holds", "-Xmx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"verify --positions-file", "check --certificate"})
  void aBombOfBlankLinesIsRefusedByAReaderThatStreams(String command) throws Exception {
    byte[] member = Packers.pack("zst", "\n".repeat(1 << 23).getBytes(StandardCharsets.UTF_8));
    try (OutputStream out = Files.newOutputStream(directory.resolve("bomb"))) {
      for (int i = 0; i < 100; i++) {
        out.write(member);
      }
    }
    finish(attractor(command + " bomb --text banana").start()).assertRefused("200 times its size");
  }

  @Test
  void standardOutputIsAppendedToButNeverTheInput() throws Exception {
    Path log = Files.writeString(directory.resolve("log"), "before\n");
    Redirect append = Redirect.appendTo(log.toFile());
    finish(attractor("solve log -q").redirectOutput(append).start())
        .assertRefused("also the input");
    Process solve = attractor("solve --text abc -o /dev/stdout").redirectOutput(append).start();
    assertThat(finish(solve).exit()).isZero();
    assertThat(log).content().startsWith("before\nsize 3");
  }

  @Test
  void aRedirectedInputIsNeverReplaced() throws Exception {
    Path input = Files.writeString(directory.resolve("input"), "abc");
    for (String option : List.of("-o", "--html", "--certificate")) {
      finish(attractor("solve - " + option + " input").redirectInput(input.toFile()).start())
          .assertRefused("also the input");
    }
    assertThat(input).hasContent("abc");
  }

  @Test
  void aLinkToANewFileIsFollowed() throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("new"));
    Cli.run("solve", "--text", "abc", "--html", link, "--certificate", directory.resolve("new"))
        .assertRefused("of its own");
    Cli.run("solve", "--text", "abc", "-o", link);

    assertThat(directory.resolve("new")).content().startsWith("size 3");
  }

  @Test
  void aLinkDoesNotHideTheInput() throws IOException {
    Path input = Files.writeString(directory.resolve("input"), "abc");
    Path link = Files.createSymbolicLink(directory.resolve("link"), input);
    Cli.run("solve", input, "-o", link).assertRefused("also the input");
    Cli.run("solve", "--text", "a", "--html", input, "--certificate", link)
        .assertRefused("of its own");
    assertThat(input).hasContent("abc");
  }

  @Test
  void aFullDiskIsNamedAndAClosedPipeIsNot() throws Exception {
    Cli full = Cli.run("solve", "--text", "abc", "-o", "/dev/full");
    assertThat(full.exit()).isEqualTo(ExitCodes.FAILED);
    assertThat(full.err()).hasLineCount(1).contains("cannot write /dev/full");
    ProcessBuilder writer = attractor("generate word fibonacci --length 1000000 -q");
    writer.environment().put("LC_ALL", "C");
    Process process = writer.start();
    process.getInputStream().close();
    Cli closed = finish(process);
    assertThat(closed.exit()).isEqualTo(ExitCodes.FAILED);
    assertThat(closed.err()).isEmpty();
  }

  @Test
  void aKillWhileWritingLeavesTheOldFileAndNoDraft() throws Exception {
    Path target = Files.writeString(directory.resolve("all"), "old");
    String text = "aaaaaaaaabbbbbbbbbcccccccccdddddddddeeeeeeeeefffffffff".repeat(40);
    Process process = attractor("enumerate --minimum -k 1 -o all --text " + text).start();
    try {
      while (process.isAlive() && !isWriting(process)) {
        Thread.sleep(10);
      }
      assertThat(process.isAlive()).isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(directory.toFile().list()).containsExactly("all");
    assertThat(target).hasContent("old");
  }

  private boolean isWriting(Process process) throws IOException {
    try (Stream<Path> open = Files.list(Path.of("/proc", String.valueOf(process.pid()), "fd"))) {
      for (Path descriptor : open.toList()) {
        if (Files.readSymbolicLink(descriptor).startsWith(directory.toRealPath())) {
          return Files.size(descriptor) > 0;
        }
      }
    } catch (NoSuchFileException e) {
      // It was closed while we looked.
      return false;
    }
    return false;
  }
}
