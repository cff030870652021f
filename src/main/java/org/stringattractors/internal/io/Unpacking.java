package org.stringattractors.internal.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Predicate;
import org.stringattractors.problem.InputException;

/** Takes packings off a file, one inside another too, within the limits on size. */
public final class Unpacking {
  /** More than people make. A file can be built to unpack to itself. */
  private static final int MOST_LAYERS = 8;

  /** What unpacks to more is measured first, which takes twice the time but no spare memory. */
  private static final int UNPACKED_ON_TRUST = 1 << 26;

  private static final int BUFFER = 1 << 16;

  private Unpacking() {}

  /** Opens the same content each time that it is asked. */
  interface Opener {
    InputStream open() throws IOException;
  }

  public static boolean isPacked(InputBytes source) {
    return PackedFormat.of(source.bytes()).isPresent();
  }

  /** Returns the innermost content. */
  public static InputBytes fully(InputBytes source) {
    return until(source, layer -> false);
  }

  /** Returns the innermost content, for a reader that has no use for a tar of several files. */
  public static InputBytes oneFile(InputBytes source) {
    return oneFile(source, 0);
  }

  private static InputBytes oneFile(InputBytes source, int layersOff) {
    return until(source, layer -> false, layersOff, false);
  }

  /** Returns the outermost layer that is wanted, or else the innermost, which is not asked. */
  public static InputBytes until(InputBytes source, Predicate<InputBytes> isWanted) {
    return until(source, isWanted, 0, true);
  }

  private static InputBytes until(
      InputBytes source, Predicate<InputBytes> isWanted, int layersOff, boolean takesWholeTar) {
    InputBytes layer = source;
    for (int depth = layersOff; ; depth++) {
      Optional<PackedFormat> format = PackedFormat.of(layer.bytes());
      if (format.isEmpty() && depth == 0 && FileNames.isPacked(source.fileName())) {
        source.notice(
            "is read as it is: despite its name it is not packed, or its start is damaged");
      }
      if (format.isEmpty() || isWanted.test(layer)) {
        return layer;
      }
      checkDepth(depth, source.name());
      Optional<InputBytes> inner = once(layer, format.get());
      if (inner.isEmpty() && !takesWholeTar) {
        throw layer.error("is a tar of several files; unpack it and choose one");
      }
      if (inner.isEmpty()) {
        return layer;
      }
      layer = inner.get();
    }
  }

  private static Optional<InputBytes> once(InputBytes source, PackedFormat format) {
    String name = source.name();
    try {
      if (format.isStream()) {
        Opener content =
            () -> new UnpackedStream(name, format, new ByteArrayInputStream(source.bytes()));
        return Optional.of(source.with(readAll(name, content)));
      }
      return switch (format) {
        case ZIP -> Optional.of(Archives.fileOfZip(source));
        case TAR -> Archives.fileOfTar(source);
        default ->
            throw new InputException(
                "%s is packed as %s, which attractor cannot open; unpack it first, or give --no-unpack for its own bytes"
                    .formatted(name, format.label));
      };
    } catch (IOException | RuntimeException e) {
      throw format.broken(name, e);
    }
  }

  /** Returns the innermost content as a stream. Only an archive is held in memory. */
  static InputStream streaming(String name, InputStream source) throws IOException {
    ExpansionGuard guard = new ExpansionGuard(name);
    InputStream in = guard.countStored(source);
    try {
      for (int depth = 0; ; depth++) {
        in = new BufferedInputStream(in, BUFFER);
        Optional<PackedFormat> format = PackedFormat.of(InputFiles.peek(in, PackedFormat.HEAD));
        if (format.isEmpty()) {
          return in;
        }
        checkDepth(depth, name);
        if (!format.get().isStream()) {
          InputBytes archive = new InputBytes(name, InputFiles.readAll(in, 0, name));
          in.close();
          return new ByteArrayInputStream(oneFile(archive, depth).bytes());
        }
        in = guard.countUnpacked(new UnpackedStream(name, format.get(), in));
      }
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  static void checkDepth(int layersOff, String name) {
    if (layersOff == MOST_LAYERS) {
      throw new InputException(
          name + " is packed more than " + MOST_LAYERS + " times over, the limit");
    }
  }

  static byte[] readAll(String name, Opener content) throws IOException {
    String what = name + ", unpacked,";
    long size = 0;
    try (InputStream in = content.open()) {
      byte[] start = in.readNBytes((int) Math.min(UNPACKED_ON_TRUST, HeapLimit.size() / 8));
      byte[] block = new byte[BUFFER];
      for (int read = start.length; read >= 0; read = in.read(block)) {
        size += read;
        InputFiles.checkSize(size, what);
      }
      if (size == start.length) {
        return start;
      }
    }
    try (InputStream in = content.open()) {
      return InputFiles.readAll(in, size, what);
    }
  }
}
