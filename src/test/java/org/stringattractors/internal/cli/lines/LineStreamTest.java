package org.stringattractors.internal.cli.lines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.testing.Launched;

/** What --lines does with an input that goes on, or breaks off. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LineStreamTest {
  @TempDir Path directory;

  private static Process inSmallHeap(String arguments) throws IOException {
    ProcessBuilder builder =
        Launched.java(Launched.classPath(), Main.class, (Object[]) arguments.split(" "));
    builder.command().add(1, "-Xmx32m");
    return builder.start();
  }

  private static void send(Process process, String text) {
    try {
      process.getOutputStream().write(text.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void eachLineIsAnsweredWhileTheInputIsOpen() throws Exception {
    Process process = inSmallHeap("solve - --lines --csv");
    try (BufferedReader rows = process.inputReader(UTF_8)) {
      assertThat(rows.readLine()).startsWith("word,");
      send(process, "ab\r");
      assertThat(rows.readLine()).isEqualTo("\"ab\",2,optimal,2,2,1 2,");
      send(process, "\n" + "a".repeat(40 << 20) + "\n");
      assertThat(rows.readLine()).contains("line 2: it is longer than", "-Xmx");
      send(process, "αβ\nunfinished");
      assertThat(rows.readLine()).startsWith("\"αβ\",2,");

      process.toHandle().destroy();
      assertThat(rows.readLine()).isNull();
      assertThat(process.waitFor()).isEqualTo(3);
      assertThat(process.errorReader().lines()).anyMatch(line -> line.contains("after line 3"));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aStreamLargerThanTheHeapKeepsItsOrder() throws Exception {
    Process process = inSmallHeap("verify - --lines --input ints --positions 1");
    String comment = " #" + "-".repeat(20_000);
    try (BufferedReader rows = process.inputReader(UTF_8)) {
      CompletableFuture<Void> writer =
          CompletableFuture.runAsync(
              () -> {
                for (int i = 0; i < 2000; i++) {
                  send(process, i + comment + "\n");
                }
              });
      for (int i = 0; i < 2000; i++) {
        assertThat(rows.readLine()).startsWith(i + " #").endsWith("valid=true");
      }
      writer.get();
      process.getOutputStream().close();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aFileGetsTheRowsBeforeAFailure() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("the line is down");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return read();
          }
        };
    Path result = directory.resolve("result");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            new SequenceInputStream(new ByteArrayInputStream("a\nab\nab".getBytes(UTF_8)), broken),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            "solve",
            "-",
            "--lines",
            "-o",
            result.toString());
    assertThat(exit).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("after line 2", "the line is down");
    assertThat(result).hasContent("optimal\t1\t1\t1\noptimal\t2\t2\t1,2");
  }
}
