package org.stringattractors.internal.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stringattractors.problem.InputException;

/** Reads files and standard input, unpacked, and refuses what is past a limit. */
public final class InputFiles {
  /** The most bytes that an input may have, after unpacking. */
  private static final int MAX_BYTES = 2_000_000_000;

  private static final int BUFFER = 1 << 16;

  private InputFiles() {}

  /** Reads a file, or standard input for "-", as it is. */
  public static InputBytes readAsStored(
      String path, InputStream standardInput, Consumer<String> notices) {
    String name = nameOf(path);
    try (InputStream in = path.equals("-") ? standardInput : openFile(path)) {
      long expected = path.equals("-") ? 0 : Files.size(Path.of(path));
      return new InputBytes(name, readAll(in, expected, name), name, notices);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a file, or standard input for "-", unpacked and with no notices. */
  public static InputBytes read(String path, InputStream standardInput) {
    return Unpacking.oneFile(readAsStored(path, standardInput, notice -> {}));
  }

  /** Makes something of a stream. */
  public interface StreamReader<T> {
    T read(InputStream in) throws IOException;
  }

  /** Hands a file, or standard input for "-", unpacked, to a reader that streams it. */
  public static <T> T stream(String path, InputStream standardInput, StreamReader<T> reader) {
    try (InputStream in = open(path, standardInput)) {
      return reader.read(in);
    } catch (IOException e) {
      throw unreadable(nameOf(path), e);
    }
  }

  /** Does the same for one that has been read as it is stored. */
  public static <T> T stream(InputBytes stored, StreamReader<T> reader) {
    try (InputStream in =
        Unpacking.streaming(stored.name(), new ByteArrayInputStream(stored.bytes()))) {
      return reader.read(in);
    } catch (IOException e) {
      throw unreadable(stored.name(), e);
    }
  }

  /** Opens one in the same way. */
  public static InputStream open(String path, InputStream standardInput) throws IOException {
    return Unpacking.streaming(
        nameOf(path), neverReady(path.equals("-") ? standardInput : openFile(path)));
  }

  /** The stream of a named pipe fails when a buffer asks it what is available. */
  static InputStream neverReady(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int available() {
        return 0;
      }
    };
  }

  /** Returns the next bytes of a stream that supports marks, and leaves them to be read. */
  public static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] next = in.readNBytes(count);
    in.reset();
    return next;
  }

  private static InputStream openFile(String path) throws IOException {
    Path file = Path.of(path);
    checkLimit(Files.isRegularFile(file) ? Files.size(file) : 0, path);
    return openOfAnySize(path);
  }

  static InputStream openOfAnySize(String path) throws IOException {
    Path file = Path.of(path);
    if (Files.isDirectory(file)) {
      throw new InputException(path + " is a directory, not a file");
    }
    return Files.newInputStream(file);
  }

  /** The expected size is only a hint: pipes report none, and a file may grow. */
  static byte[] readAll(InputStream in, long expected, String name) throws IOException {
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

  /** The heap has to hold the bytes and what is made of them. */
  static void checkSize(long bytes, String name) {
    checkLimit(bytes, name);
    if (2 * bytes > HeapLimit.size()) {
      throw HeapLimit.tooSmall(
          name + " holds " + bytes + " bytes or more, and reading it", 2 * bytes, 4 * bytes);
    }
  }

  static void checkLimit(long bytes, String name) {
    if (bytes > MAX_BYTES) {
      throw new InputException(name + " holds more than " + MAX_BYTES + " bytes, the limit");
    }
  }

  /** Returns what to call a path in messages. */
  public static String nameOf(String path) {
    return path.equals("-") ? "standard input" : path;
  }

  /** Returns the error for a failed read. */
  public static InputException unreadable(String name, IOException cause) {

    return new InputException("cannot read " + name + ": " + IoErrors.describe(cause), cause);
  }
}
