package org.stringattractors.internal.io;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stringattractors.problem.InputException;

/**
 * Writes a file whole or not at all. The content, which may take hours, goes to a file with no
 * name, which vanishes however the process ends. Once complete it is copied to a hidden draft,
 * which takes the target's name. A draft that a kill leaves during that copy is cleared by a later
 * run.
 */
public final class AtomicFile {
  private static final int BUFFER = 1 << 16;

  private static final String DRAFT_PREFIX = ".attractor-";
  private static final String DRAFT_SUFFIX = ".tmp";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);
  private static final Set<Path> CLEARED_DIRECTORIES = ConcurrentHashMap.newKeySet();

  /** Names for what the caller has opened, which must be written in place even if it is a file. */
  private static final List<String> DESCRIPTORS =
      List.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd");

  private AtomicFile() {}

  /** Writes some bytes to a stream, which it leaves open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Refuses a target that plainly cannot be written, before the work that would fill it. */
  public static void checkWritable(Path target) {
    Path directory = target.toAbsolutePath().getParent();
    if (directory == null || Files.isDirectory(target)) {
      throw new InputException("cannot write " + target + ": it is a directory");
    }
    if (!Files.isDirectory(directory)) {
      throw new InputException("cannot write " + target + ": no such directory");
    }
    Optional<String> ending = FileNames.unwritableEnding(target.toString());
    if (ending.isPresent()) {
      throw new InputException(
          "cannot write %s: attractor does not pack as %s; use .gz, .xz, .zst or .bz2"
              .formatted(target, ending.get()));
    }
    boolean isProtected = Files.exists(target) && !Files.isWritable(target);
    if (!isDevice(target) && (isProtected || !Files.isWritable(directory))) {
      throw new InputException("cannot write " + target + ": permission denied");
    }
  }

  /**
   * Writes the file. A device or pipe is written directly, and a link is followed. A name that ends
   * in .gz, .xz, .zst or .bz2 is packed so.
   *
   * @throws UncheckedIOException with a message for the user
   */
  public static void write(Path target, Content content) {
    checkWritable(target);
    try {
      if (isDevice(target)) {
        try (OutputStream out =
            new BufferedOutputStream(
                Files.newOutputStream(target, StandardOpenOption.APPEND), BUFFER)) {
          content.writeTo(out);
        }
      } else {
        Optional<PackedFormat> format = FileNames.packing(target.toString());
        replace(
            SymbolicLinks.followed(target),
            format.isEmpty() ? content : out -> PackedOutput.write(format.get(), content, out));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + target + ": " + IoErrors.describe(e), e);
    }
  }

  /** Does the same for text, in UTF-8. */
  public static void writeString(Path target, String text) {
    write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static boolean isDevice(Path target) {
    return Files.exists(target)
        && (!Files.isRegularFile(target) || DESCRIPTORS.stream().anyMatch(target::startsWith));
  }

  private static void replace(Path target, Content content) throws IOException {
    clearAbandonedDrafts(Objects.requireNonNull(target.getParent()));
    try (FileChannel unnamed =
        FileChannel.open(
            draftBeside(target),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(unnamed), BUFFER);
      content.writeTo(out);
      out.flush();
      publish(unnamed, target);
    }
  }

  private static void publish(FileChannel content, Path target) throws IOException {
    Path draft = draftBeside(target);
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        keepPermissions(target, draft);
        for (long copied = 0, size = content.size(); copied < size; ) {
          copied += content.transferTo(copied, size - copied, channel);
        }
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path draftBeside(Path target) {
    return target.resolveSibling(
        DRAFT_PREFIX + Long.toHexString(new Random().nextLong()) + DRAFT_SUFFIX);
  }

  /** Looks once a directory. A draft that cannot be deleted stays, and does no harm. */
  private static void clearAbandonedDrafts(Path directory) {
    String[] names = CLEARED_DIRECTORIES.add(directory) ? directory.toFile().list() : null;
    for (String name : names == null ? new String[0] : names) {
      if (name.startsWith(DRAFT_PREFIX) && name.endsWith(DRAFT_SUFFIX)) {
        File draft = directory.resolve(name).toFile();
        if (System.currentTimeMillis() - draft.lastModified() > ABANDONED_AFTER.toMillis()) {
          draft.delete();
        }
      }
    }
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }
}
