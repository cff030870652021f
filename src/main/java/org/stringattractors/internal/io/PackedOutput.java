package org.stringattractors.internal.io;

import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs what is written to a file whose name asks for that. */
final class PackedOutput {
  private static final int BUFFER = 1 << 16;

  /** The usual level, 6, would take 94 MB of the heap. This one takes 10 MB. */
  private static final int XZ_LEVEL = 1;

  private PackedOutput() {}

  static void write(PackedFormat format, AtomicFile.Content content, OutputStream file)
      throws IOException {
    OutputStream leftOpen = CloseShieldOutputStream.wrap(file);
    try (OutputStream out = new BufferedOutputStream(open(format, leftOpen), BUFFER)) {
      content.writeTo(out);
    }
  }

  private static OutputStream open(PackedFormat format, OutputStream out) throws IOException {
    try {
      return switch (format) {
        case GZIP -> new GZIPOutputStream(out, BUFFER);
        case XZ -> new XZOutputStream(out, new LZMA2Options(XZ_LEVEL));
        case ZSTD -> new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
        case BZIP2 -> new BZip2CompressorOutputStream(out);
        default -> throw new IllegalArgumentException(format.label);
      };
    } catch (LinkageError e) {
      throw new IOException(
          "cannot load the library for " + format.label + ": " + e.getMessage(), e);
    }
  }
}
