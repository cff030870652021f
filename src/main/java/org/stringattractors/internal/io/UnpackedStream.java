package org.stringattractors.internal.io;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.problem.InputException;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.SingleXZInputStream;

/**
 * The content of a gzip, xz, zstd or bzip2 file. The libraries get one member at a time, since they
 * disagree on what may follow one. Here that is another member or zeros, and any damage is an
 * {@link InputException}.
 */
final class UnpackedStream extends InputStream {
  private static final int BUFFER = 1 << 16;

  /** What zstd --long=31 needs, as is common for genomes. The default refuses more than 27. */
  private static final int LARGEST_ZSTD_WINDOW_LOG = 31;

  private final String name;
  private final PackedFormat format;
  private final PackedBytes packed;
  private @Nullable InputStream member;
  private long size;
  private boolean isInBgzfBlock;
  private boolean lacksBgzfEnd;

  UnpackedStream(String name, PackedFormat format, InputStream packed) {
    this.name = name;
    this.format = format;
    this.packed = new PackedBytes(packed);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    try {
      return length == 0 ? 0 : readSome(bytes, offset, length);
    } catch (MemoryLimitException e) {
      long needed = 2048L * e.getMemoryNeeded();
      throw HeapLimit.tooSmall("the xz dictionary of " + name, needed, 2 * needed);
    } catch (IOException | RuntimeException e) {
      throw format.broken(name, e);
    } catch (LinkageError e) {
      throw new InputException(
          "cannot load the library for %s, so unpack %s first: %s"
              .formatted(format.label, name, e.getMessage()),
          e);
    }
  }

  private int readSome(byte[] bytes, int offset, int length) throws IOException {
    while (true) {
      member = member != null ? member : nextMember();
      if (member == null) {
        return -1;
      }
      int count = member.read(bytes, offset, length);
      if (count > 0) {
        size += count;
        lacksBgzfEnd = isInBgzfBlock;
        InputFiles.checkLimit(size, name + ", unpacked,");
        return count;
      }
      if (count < 0) {
        member.close();
        member = null;
      }
    }
  }

  private @Nullable InputStream nextMember() throws IOException {
    byte[] start = afterPadding();
    if (start.length > 0 && !PackedFormat.of(start).equals(Optional.of(format))) {
      throw format.broken(
          name,
          "what follows a member is not "
              + format.label
              + ", but damaged, truncated or other data");
    }
    isInBgzfBlock = format == PackedFormat.GZIP && isBgzf(start);
    if (lacksBgzfEnd && !isInBgzfBlock) {
      throw format.broken(name, "it is truncated, for BGZF ends with an empty block");
    }
    lacksBgzfEnd = false;
    return start.length == 0 ? null : open();
  }

  private byte[] afterPadding() throws IOException {
    do {
      packed.mark(1);
    } while (packed.read() == 0);
    packed.reset();
    return InputFiles.peek(packed, 16);
  }

  /** A BGZF block is a gzip member whose extra field starts with BC. */
  private static boolean isBgzf(byte[] start) {
    return start.length > 13 && (start[3] & 4) != 0 && start[12] == 'B' && start[13] == 'C';
  }

  private InputStream open() throws IOException {
    InputStream leftOpen = CloseShieldInputStream.wrap(packed);
    return switch (format) {
      case GZIP -> {
        packed.dropGzipExtraField();
        yield new GzipCompressorInputStream(leftOpen);
      }
      case XZ ->
          new SingleXZInputStream(
              leftOpen, (int) (HeapLimit.size() / 2048), BasicArrayCache.getInstance());
      case BZIP2 -> new BZip2CompressorInputStream(leftOpen);
      case ZSTD ->
          new ZstdInputStreamNoFinalizer(new ZstdFrame(packed), RecyclingBufferPool.INSTANCE)
              .setLongMax(LARGEST_ZSTD_WINDOW_LOG);
      default -> throw new IllegalArgumentException(format.label);
    };
  }

  private static final class PackedBytes extends BufferedInputStream {
    private static final int GZIP_HEADER = 10;
    private static final int FLAGS = 3;
    private static final int HAS_EXTRA = 4;

    PackedBytes(InputStream in) {
      super(in, BUFFER);
    }

    /**
     * Moves a member's header over its extra field. Commons Compress refuses a field that is not
     * made of subfields (COMPRESS-705), though gzip takes it.
     */
    void dropGzipExtraField() throws IOException {
      byte[] header = InputFiles.peek(this, GZIP_HEADER + 2);
      if (header.length < GZIP_HEADER + 2 || (header[FLAGS] & HAS_EXTRA) == 0) {
        return;
      }
      int extra = 2 + (header[GZIP_HEADER] & 0xff) + ((header[GZIP_HEADER + 1] & 0xff) << 8);
      if (InputFiles.peek(this, GZIP_HEADER + extra).length < GZIP_HEADER + extra) {
        throw new EOFException();
      }
      header[FLAGS] = (byte) (header[FLAGS] & ~HAS_EXTRA);
      pos += extra;
      System.arraycopy(header, 0, buf, pos, GZIP_HEADER);
    }
  }

  @Override
  public void close() throws IOException {
    try (packed) {
      if (member != null) {
        member.close();
      }
    }
  }
}
