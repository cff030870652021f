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
    return Packing.of(source.bytes()).isPresent();
  }

  /** Returns the innermost content. */
  public static InputBytes fully(InputBytes source) {
    return until(source, layer -> false);
  }

  /** Returns the outermost layer that is wanted, or else the innermost, which is not asked. */
  public static InputBytes until(InputBytes source, Predicate<InputBytes> isWanted) {
    return until(source, isWanted, 0);
  }

  private static InputBytes until(
      InputBytes source, Predicate<InputBytes> isWanted, int layersOff) {
    InputBytes layer = source;
    for (int depth = layersOff; ; depth++) {
      Optional<Packing> packing = Packing.of(layer.bytes());
      if (packing.isEmpty() && depth == 0 && FileNames.isPacked(source.fileName())) {
        source.notice(
            "is read as it is: despite its name it is not packed, or its start is damaged");
      }
      if (packing.isEmpty() || isWanted.test(layer)) {
        return layer;
      }
      checkDepth(depth, source.name());
      Optional<InputBytes> inner = once(layer, packing.get());
      if (inner.isEmpty()) {
        layer.notice(
            "is a tar of several files, and is read whole, headers too; for one of its files, unpack it first");
        return layer;
      }
      layer = inner.get();
    }
  }

  private static Optional<InputBytes> once(InputBytes source, Packing packing) {
    String name = source.name();
    try {
      if (packing.isStream()) {
        return Optional.of(
            source.with(
                readAll(
                    name,
                    () ->
                        new UnpackedStream(
                            name, packing, new ByteArrayInputStream(source.bytes())))));
      }
      return switch (packing) {
        case ZIP -> Optional.of(Archives.fileOfZip(source));
        case TAR -> Archives.fileOfTar(source);
        default ->
            throw new InputException(
                name
                    + " is packed as "
                    + packing.label
                    + ", which attractor cannot open; unpack it first, or give --no-unpack for its own bytes");
      };
    } catch (IOException | RuntimeException e) {
      throw packing.broken(name, e);
    }
  }

  /** Returns the innermost content as a stream. Only an archive is held in memory. */
  static InputStream streaming(String name, InputStream source) throws IOException {
    InputStream in = source;
    try {
      for (int depth = 0; ; depth++) {
        in = new BufferedInputStream(in, BUFFER);
        Optional<Packing> packing = Packing.of(InputFiles.peek(in, Packing.HEAD));
        if (packing.isEmpty()) {
          return in;
        }
        checkDepth(depth, name);
        if (!packing.get().isStream()) {
          InputBytes archive = new InputBytes(name, InputFiles.readAll(in, 0, name));
          in.close();
          byte[] content = until(archive, layer -> false, depth).bytes();
          if (Packing.of(content).isPresent()) {
            throw new InputException(name + " is a tar of several files; unpack it and choose one");
          }
          return new ByteArrayInputStream(content);
        }
        in = new UnpackedStream(name, packing.get(), in);
      }
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static void checkDepth(int layersOff, String name) {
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
