package org.stringattractors.internal.io;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An input that is read as it arrives. Opening it waits for no more than the first line of a pipe,
 * whose writer may be waiting for an answer.
 *
 * @param head its first bytes, by which to tell what it is
 * @param rest what follows them
 * @param isWhole whether the head is known to be all of it
 */
public record ArrivingInput(InputBytes head, InputStream rest, boolean isWhole)
    implements Closeable {
  private static final int HEAD = 1 << 20;

  public static ArrivingInput of(InputBytes whole) {
    return new ArrivingInput(whole, InputStream.nullInputStream(), true);
  }

  /** Returns whether a path is standard input, a pipe or a device, which may never end. */
  public static boolean isPipe(String path) {
    Path file = Path.of(path);
    return path.equals("-")
        || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
  }

  /** Opens a file, or standard input for "-". */
  public static ArrivingInput open(
      String path, InputStream standardInput, boolean staysPacked, Consumer<String> notices)
      throws IOException {
    String name = InputFiles.nameOf(path);
    InputBytes title = new InputBytes(name, new byte[0], name, notices);
    InputStream in = path.equals("-") ? standardInput : InputFiles.openOfAnySize(path);
    ArrivingInput stored = begin(title, InputFiles.neverReady(in), !isPipe(path));
    if (staysPacked) {
      return stored;
    }
    if (!isPipe(path) && Unpacking.isPacked(stored.head)) {
      // Damage may show only at the end, and is better refused before the work.
      try (ArrivingInput trial = begin(title, InputFiles.openOfAnySize(path), true).unpacked()) {
        trial.rest.transferTo(OutputStream.nullOutputStream());
      } catch (IOException | RuntimeException e) {
        stored.close();
        throw e;
      }
    }
    return stored.unpacked();
  }

  private static ArrivingInput begin(InputBytes title, InputStream in, boolean mayWait)
      throws IOException {
    byte[] head = new byte[HEAD];
    int size = 0;
    boolean hasLine = false;
    while (size < HEAD && (mayWait || !hasLine)) {
      int count = in.read(head, size, HEAD - size);
      if (count < 0) {
        in.close();
        return of(title.with(Arrays.copyOf(head, size)));
      }
      for (int end = size + count; size < end; size++) {
        hasLine |= head[size] == '\n' || head[size] == '\r';
      }
    }
    return new ArrivingInput(title.with(Arrays.copyOf(head, size)), in, false);
  }

  /** Only an archive is held in memory. */
  private ArrivingInput unpacked() throws IOException {
    String name = head.name();
    if (!Unpacking.isPacked(head)) {
      // It remarks on a name that promises a packing.
      return new ArrivingInput(Unpacking.fully(head), rest, isWhole);
    }
    ExpansionGuard guard = new ExpansionGuard(name);
    ArrivingInput layer = this;
    for (int depth = 0; ; depth++) {
      Optional<PackedFormat> format = PackedFormat.of(layer.head.bytes());
      if (format.isEmpty()) {
        return layer;
      }
      Unpacking.checkDepth(depth, name);
      InputStream packed = depth == 0 ? guard.countStored(layer.all()) : layer.all();
      if (!format.get().isStream()) {
        try (packed) {
          return of(Unpacking.fully(head.with(InputFiles.readAll(packed, 0, name))));
        }
      }
      layer =
          begin(head, guard.countUnpacked(new UnpackedStream(name, format.get(), packed)), true);
    }
  }

  /** Returns the head and the rest. */
  public InputStream all() {
    return new SequenceInputStream(new ByteArrayInputStream(head.bytes()), rest);
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }
}
