package org.stringattractors.testing;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs test files in memory. */
public final class Packers {
  public static final List<String> STREAMS = List.of("gz", "xz", "zst", "bz2");

  private Packers() {}

  /** Packs in the format with this extension. An archive calls its file in.fa. */
  public static byte[] pack(String format, byte[] content) throws IOException {
    if (format.equals("zip") || format.equals("tar")) {
      return archive(format, content, "in.fa");
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (format) {
          case "gz" -> new GZIPOutputStream(packed);
          case "xz" -> new XZOutputStream(packed, new LZMA2Options(0));
          case "zst" -> new ZstdOutputStream(packed).setChecksum(true);
          default -> new BZip2CompressorOutputStream(packed, 1);
        }) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  /** Gives each name the same content, but for folders, which end in a slash. */
  public static byte[] archive(String format, byte[] content, String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        format.equals("zip") ? new ZipOutputStream(packed) : new TarArchiveOutputStream(packed)) {
      for (String name : names) {
        byte[] bytes = name.endsWith("/") ? new byte[0] : content;
        if (out instanceof TarArchiveOutputStream tar) {
          TarArchiveEntry entry = new TarArchiveEntry(name);
          entry.setSize(bytes.length);
          entry.setModTime(0);
          tar.putArchiveEntry(entry);
          tar.write(bytes);
          tar.closeArchiveEntry();
        } else {
          ZipEntry entry = new ZipEntry(name);
          entry.setTime(1_600_000_000_000L);
          ((ZipOutputStream) out).putNextEntry(entry);
          out.write(bytes);
        }
      }
    }
    return packed.toByteArray();
  }

  /** Returns a gzip member with the extra field of BGZF. */
  public static byte[] bgzfBlock(byte[] content) throws IOException {
    byte[] plain = pack("gz", content);
    plain[3] = 4;
    int last = plain.length + 7;
    return joined(
        Arrays.copyOf(plain, 10),
        new byte[] {6, 0, 'B', 'C', 2, 0, (byte) last, (byte) (last >> 8)},
        Arrays.copyOfRange(plain, 10, plain.length));
  }

  public static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
