package org.stringattractors.internal.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.stringattractors.problem.InputException;

/** Takes the one file out of a zip or tar archive. Folders and macOS metadata are not files. */
public final class Archives {
  private static final int MOST_SAMPLED = 200;
  private static final int SAMPLED_BYTES = 1 << 12;
  private static final int MOST_NAMED = 10;
  private static final int TAR_BLOCK = 512;
  private static final int ZIP_END_SIGNATURE = 0x06054b50;
  private static final int ZIP_END_BYTES = 22;
  private static final List<ZipMethod> ZIP_METHODS =
      List.of(
          ZipMethod.STORED,
          ZipMethod.DEFLATED,
          ZipMethod.ENHANCED_DEFLATED,
          ZipMethod.BZIP2,
          ZipMethod.XZ,
          ZipMethod.ZSTD);

  private Archives() {}

  static InputBytes fileOfZip(InputBytes source) throws IOException {
    requireZipEnd(source);
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
            .get()) {
      if (zip.getFirstLocalFileHeaderOffset() > 4) {
        throw PackedFormat.ZIP.broken(
            source.name(), "it has data that its list of files leaves out");
      }
      List<ZipArchiveEntry> files =
          Collections.list(zip.getEntries()).stream()
              .filter(entry -> !entry.isDirectory() && !isMetadata(entry.getName()))
              .toList();
      if (files.size() != 1) {
        throw notOneFile(source, files.stream().map(ZipArchiveEntry::getName).toList());
      }
      ZipArchiveEntry file = files.get(0);
      requireReadable(source, file);
      byte[] bytes = Unpacking.readAll(source.name(), () -> zip.getInputStream(file));
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != file.getCrc() || bytes.length != file.getSize()) {
        throw PackedFormat.ZIP.broken(
            source.name(), "the checksum of " + file.getName() + " is wrong");
      }
      return source.member(file.getName(), bytes);
    }
  }

  private static void requireReadable(InputBytes source, ZipArchiveEntry file) {
    String obstacle =
        file.isUnixSymlink()
            ? "a link"
            : file.getGeneralPurposeBit().usesEncryption()
                ? "encrypted"
                : ZIP_METHODS.stream().noneMatch(method -> method.getCode() == file.getMethod())
                    ? "packed by zip method " + file.getMethod()
                    : "";
    if (!obstacle.isEmpty()) {
      throw new InputException(
          source.name() + ": " + file.getName() + " is " + obstacle + "; unpack it first");
    }
  }

  /** The library would search on past whatever follows the end record. */
  private static void requireZipEnd(InputBytes source) {
    ByteBuffer bytes = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    int at = bytes.limit() - ZIP_END_BYTES;
    while (at >= 0 && bytes.getInt(at) != ZIP_END_SIGNATURE) {
      at--;
    }
    long end =
        at < 0 ? Long.MAX_VALUE : (long) at + ZIP_END_BYTES + bytes.getChar(at + ZIP_END_BYTES - 2);
    requirePadding(source, PackedFormat.ZIP, end, 0);
  }

  /** Returns nothing if there are several files. */
  static Optional<InputBytes> fileOfTar(InputBytes source) throws IOException {
    ByteArrayInputStream rest = new ByteArrayInputStream(source.bytes());
    List<TarArchiveEntry> files = new ArrayList<>();
    int fileIndex = 0;
    long end = 0;
    try (TarArchiveInputStream tar = new TarArchiveInputStream(rest, "UTF-8")) {
      TarArchiveEntry entry;
      for (int index = 0; (entry = tar.getNextEntry()) != null; index++) {
        if (!entry.isCheckSumOK()) {
          throw PackedFormat.TAR.broken(source.name(), "the checksum of a header is wrong");
        }
        if (!entry.isDirectory() && !isMetadata(entry.getName())) {
          files.add(entry);
          fileIndex = index;
        }
        end =
            source.bytes().length - rest.available() + (entry.isDirectory() ? 0 : entry.getSize());
      }
    }
    // An archive that is cut between two files differs from a whole one only by the empty block.
    requirePadding(
        source, PackedFormat.TAR, (end + TAR_BLOCK - 1) / TAR_BLOCK * TAR_BLOCK, TAR_BLOCK);
    if (files.size() > 1) {
      return Optional.empty();
    }
    if (files.isEmpty() || files.get(0).isSymbolicLink() || files.get(0).isLink()) {
      throw notOneFile(source, List.of());
    }
    int wanted = fileIndex;
    return Optional.of(
        source.member(
            files.get(0).getName(),
            Unpacking.readAll(source.name(), () -> openTar(source, wanted))));
  }

  /** A file of a tar, and how it starts once it is unpacked. */
  public record Member(String name, long size, byte[] start) {}

  /** Returns the first files of a tar, as far as they can be read. Any other file has none. */
  public static List<Member> firstMembers(InputBytes source) {
    List<Member> members = new ArrayList<>();
    if (!PackedFormat.of(source.bytes()).equals(Optional.of(PackedFormat.TAR))) {
      return members;
    }
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new ByteArrayInputStream(source.bytes()), "UTF-8")) {
      for (TarArchiveEntry entry;
          members.size() < MOST_SAMPLED && (entry = tar.getNextEntry()) != null; ) {
        if (!entry.isDirectory() && !isMetadata(entry.getName())) {
          members.add(new Member(entry.getName(), entry.getSize(), startOf(tar)));
        }
      }
      return members;
    } catch (IOException e) {
      return members;
    }
  }

  private static byte[] startOf(InputStream member) throws IOException {
    InputStream stored = new BufferedInputStream(CloseShieldInputStream.wrap(member));
    Optional<PackedFormat> format =
        PackedFormat.of(InputFiles.peek(stored, PackedFormat.HEAD)).filter(PackedFormat::isStream);
    try (InputStream in =
        format.isEmpty() ? stored : new UnpackedStream("", format.get(), stored)) {
      return in.readNBytes(SAMPLED_BYTES);
    } catch (InputException e) {
      return new byte[0];
    }
  }

  private static InputStream openTar(InputBytes source, int index) throws IOException {
    TarArchiveInputStream tar =
        new TarArchiveInputStream(new ByteArrayInputStream(source.bytes()), "UTF-8");
    for (int i = 0; i <= index; i++) {
      tar.getNextEntry();
    }
    return tar;
  }

  private static void requirePadding(InputBytes source, PackedFormat format, long from, int least) {
    byte[] bytes = source.bytes();
    if (from > bytes.length - least) {
      throw format.broken(source.name(), "it is truncated");
    }
    if (IntStream.range((int) from, bytes.length).anyMatch(i -> bytes[i] != 0)) {
      throw format.broken(source.name(), "other data follow its end");
    }
  }

  private static boolean isMetadata(String path) {
    return path.matches("(?s)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store)");
  }

  private static InputException notOneFile(InputBytes source, List<String> names) {
    if (names.isEmpty()) {
      return source.error("is an archive that holds no file");
    }
    String first = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)));
    return source.error(
        "is a zip of %s files: %s%s; unpack it and choose one"
            .formatted(names.size(), first, names.size() > MOST_NAMED ? ", ..." : ""));
  }
}
