package org.stringattractors.internal.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.format.Decoding;
import org.stringattractors.internal.format.InputFiles;
import org.stringattractors.internal.format.Source;
import org.stringattractors.problem.InputException;

/**
 * The records of one shard, as JSON Lines. A record counts once its newline is on disk, so a
 * process that is killed at any moment leaves each run either recorded or still to do.
 */
final class Journal implements AutoCloseable {
  private final FileChannel channel;

  /** Opens the file for appending, and drops a last record that was cut short. */
  Journal(Path file) throws IOException {
    int whole = Files.exists(file) ? wholeLines(Files.readAllBytes(file)) : 0;
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    channel.truncate(whole).position(whole);
  }

  void append(Run run) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    run.writeLine(line);
    line.writeTo(Channels.newOutputStream(channel));
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** Returns the records in a file, which another process may be appending to. */
  static List<Run> read(Path file) {
    byte[] bytes = InputFiles.read(file.toString(), InputStream.nullInputStream()).bytes();
    Source source = new Source(file.toString(), Arrays.copyOf(bytes, wholeLines(bytes)));
    List<String> lines = Decoding.data(source).lines().toList();
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          runs.add(Run.parse(lines.get(i)));
        }
      } catch (InputException e) {
        throw source.errorAt(i + 1, String.valueOf(e.getMessage()));
      }
    }
    return runs;
  }

  private static int wholeLines(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    return end;
  }
}
