package org.stringattractors.internal.bench.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.stringattractors.internal.io.InputFiles;

/**
 * A file and the problem to solve on it.
 *
 * @param isCover whether it is a set cover, and no text
 * @param options the options that state the problem
 * @param optimum the minimum that a manifest, or a set-cover file, promises
 * @param checksum tells whether the file is still the one that earlier runs had
 */
public record BenchInstance(
    Path file, boolean isCover, List<String> options, OptionalInt optimum, String checksum) {
  /** Reads the file for its checksum. */
  public static BenchInstance of(Path file, List<String> options, OptionalInt optimum) {
    return new BenchInstance(file, false, List.copyOf(options), optimum, checksumOf(file));
  }

  /** Does the same for a set cover. */
  public static BenchInstance ofCover(Path file, List<String> options, OptionalInt optimum) {
    return new BenchInstance(file, true, List.copyOf(options), optimum, checksumOf(file));
  }

  /** Returns the size of a file and its CRC-32. */
  public static String checksumOf(Path file) {
    CRC32 crc = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return size + "-" + HexFormat.of().toHexDigits((int) crc.getValue());
    } catch (IOException e) {
      throw InputFiles.unreadable(file.toString(), e);
    }
  }

  /** Returns the problem in the words of a record. */
  String problem() {
    String words = String.join(" ", options).replaceAll("(^| )-+", "$1");
    return isCover ? (RunRecord.COVER + " " + words).strip() : words;
  }

  /** Returns the arguments of solve and verify, or of cover. */
  public List<String> arguments() {
    return Stream.concat(options.stream(), Stream.of(file.toAbsolutePath().toString())).toList();
  }
}
