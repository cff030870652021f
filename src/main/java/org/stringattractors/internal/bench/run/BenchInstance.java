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
 * @param options the options of solve and verify that state the problem
 * @param optimum the minimum that a manifest promises
 * @param checksum tells whether the file is still the one that earlier runs had
 */
public record BenchInstance(Path file, List<String> options, OptionalInt optimum, String checksum) {
  /** Reads the file for its checksum. */
  public static BenchInstance of(Path file, List<String> options, OptionalInt optimum) {
    CRC32 crc = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      String checksum = size + "-" + HexFormat.of().toHexDigits((int) crc.getValue());
      return new BenchInstance(file, List.copyOf(options), optimum, checksum);
    } catch (IOException e) {
      throw InputFiles.unreadable(file.toString(), e);
    }
  }

  /** Returns the arguments of solve and verify. */
  public List<String> arguments() {
    return Stream.concat(options.stream(), Stream.of(file.toAbsolutePath().toString())).toList();
  }
}
