package org.stringattractors.internal.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;

/**
 * The records of one shard, as JSON Lines. A record counts once its newline is on disk, so a
 * process that is killed at any moment leaves each run either recorded or still to do.
 */
public final class ShardJournal implements AutoCloseable {
  private final FileChannel channel;

  /** Opens the file for appending, and drops a last record that was cut short. */
  ShardJournal(Path file) throws IOException {
    int whole = Files.exists(file) ? wholeLines(Files.readAllBytes(file)) : 0;
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    channel.truncate(whole).position(whole);
  }

  void append(RunRecord run) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    run.json().writeLine(line);
    line.writeTo(Channels.newOutputStream(channel));
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** Returns the records in a file, which another process may be appending to. */
  public static List<RunRecord> read(Path file) {
    byte[] bytes = InputFiles.read(file.toString(), InputStream.nullInputStream()).bytes();
    InputBytes source = new InputBytes(file.toString(), Arrays.copyOf(bytes, wholeLines(bytes)));
    return InputLine.allOf(source, text -> text).map(line -> line.parse(RunRecord::parse)).toList();
  }

  private static int wholeLines(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    return end;
  }
}
