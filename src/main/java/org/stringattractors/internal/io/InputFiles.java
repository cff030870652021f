package org.stringattractors.internal.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.stringattractors.problem.InputException;

/** Reads files and standard input, unpacks gzip, and refuses what is past a limit. */
public final class InputFiles {
  /** The most bytes that an input may have, after unpacking. */
  private static final int MAX_BYTES = 2_000_000_000;

  private static final int BUFFER = 1 << 16;

  /** Gzip that unpacks to more than this is measured before any more of it is kept. */
  private static final int UNPACKED_ON_TRUST = 1 << 24;

  private InputFiles() {}

  /** Reads a file, or standard input for "-". Gzip is recognised by content. */
  public static InputBytes read(String path, InputStream standardInput) {
    String name = nameOf(path);
    try (InputStream in = path.equals("-") ? standardInput : openFile(path)) {
      long expected = path.equals("-") ? 0 : Files.size(Path.of(path));
      byte[] bytes = readAll(in, expected, name);
      return new InputBytes(name, isGzip(bytes) ? unpack(bytes, name) : bytes);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Opens a file, or standard input for "-", for a reader that streams. Gzip is unpacked. */
  public static InputStream open(String path, InputStream standardInput) throws IOException {
    InputStream in =
        new BufferedInputStream(path.equals("-") ? standardInput : openFile(path), BUFFER) {
          // GZIPInputStream reads a further member only if bytes are said to be available.
          @Override
          public synchronized int available() {
            return 1;
          }
        };
    in.mark(3);
    boolean isGzip = isGzip(in.readNBytes(3));
    in.reset();
    return isGzip ? new GZIPInputStream(in, BUFFER) : in;
  }

  private static InputStream openFile(String path) throws IOException {
    Path file = Path.of(path);
    if (Files.isDirectory(file)) {
      throw new InputException(path + " is a directory, not a file");
    }
    if (Files.isRegularFile(file) && Files.size(file) > MAX_BYTES) {
      throw tooLarge(path);
    }
    return Files.newInputStream(file);
  }

  private static boolean isGzip(byte[] start) {
    return start.length >= 3 && start[0] == 0x1f && start[1] == (byte) 0x8b && start[2] == 8;
  }

  /** The expected size is only a hint: pipes report none, and a file may grow. */
  private static byte[] readAll(InputStream in, long expected, String name) throws IOException {
    checkSize(expected, name);
    byte[] start = new byte[(int) expected];
    int size = 0;
    // Larger reads would be staged in native memory of their own size.
    for (int read = 1; read > 0; size += read) {
      read = in.readNBytes(start, size, Math.min(BUFFER, start.length - size));
    }
    List<byte[]> rest = new ArrayList<>();
    int total = size;
    for (byte[] block = in.readNBytes(BUFFER); block.length > 0; block = in.readNBytes(BUFFER)) {
      rest.add(block);
      total += block.length;
      checkSize(total, name);
    }
    if (total == size && size == start.length) {
      return start;
    }
    ByteBuffer all = ByteBuffer.allocate(total).put(start, 0, size);
    rest.forEach(all::put);
    return all.array();
  }

  private static byte[] unpack(byte[] packed, String name) throws IOException {
    String what = name + ", unpacked,";
    long size = 0;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER)) {
      byte[] start = in.readNBytes((int) Math.min(UNPACKED_ON_TRUST, HeapLimit.size() / 8));
      byte[] block = new byte[BUFFER];
      for (int read = start.length; read >= 0; read = in.read(block)) {
        size += read;
        checkSize(size, what);
      }
      if (size == start.length) {
        return start;
      }
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER)) {
      return readAll(in, size, what);
    }
  }

  /** The heap has to hold the bytes and what is made of them. */
  private static void checkSize(long bytes, String name) {
    if (bytes > MAX_BYTES) {
      throw tooLarge(name);
    }
    if (2 * bytes > HeapLimit.size()) {
      throw HeapLimit.tooSmall(
          name + " holds " + bytes + " bytes or more, and reading it", 2 * bytes, 4 * bytes);
    }
  }

  private static InputException tooLarge(String name) {
    return new InputException(name + " holds more than " + MAX_BYTES + " bytes, the limit");
  }

  /** Returns what to call a path in messages. */
  public static String nameOf(String path) {
    return path.equals("-") ? "standard input" : path;
  }

  /** Returns the error for a failed read. */
  public static InputException unreadable(String name, IOException cause) {
    if (cause instanceof ZipException || cause instanceof EOFException) {
      String why = cause instanceof EOFException ? "it ends too early" : cause.getMessage();
      return new InputException(name + " is a broken gzip file: " + why, cause);
    }
    return new InputException("cannot read " + name + ": " + IoErrors.describe(cause), cause);
  }
}
