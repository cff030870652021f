package org.stringattractors.internal.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The next frame of a zstd stream (RFC 8878), still packed. The library would read beyond it. */
final class ZstdFrame extends InputStream {
  private static final int REPEATED_BYTE = 1;

  private final InputStream in;
  private final int checksumBytes;
  private long leftOfPart;
  private boolean isLastPart;

  /** The stream must support marks, and is left open. */
  ZstdFrame(InputStream in) throws IOException {
    this.in = in;
    ByteBuffer header = peek(8);
    int flags = header.get(4) & 0xff;
    boolean isSkippable = header.get(3) == 0x18;
    int sizeBytes = flags >> 6 == 0 ? flags >> 5 & 1 : 1 << (flags >> 6);
    int windowBytes = 1 - (flags >> 5 & 1);
    int dictionaryBytes = (1 << (flags & 3)) / 2;
    checksumBytes = flags & 4;
    isLastPart = isSkippable;
    leftOfPart =
        isSkippable
            ? 8 + Integer.toUnsignedLong(header.getInt(4))
            : 5L + windowBytes + dictionaryBytes + sizeBytes;
  }

  private ByteBuffer peek(int count) throws IOException {
    byte[] next = InputFiles.peek(in, count);
    if (next.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(Arrays.copyOf(next, 8)).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (leftOfPart == 0) {
      if (isLastPart) {
        return -1;
      }
      int block = peek(3).getInt();
      isLastPart = (block & 1) != 0;
      leftOfPart =
          3L
              + ((block >> 1 & 3) == REPEATED_BYTE ? 1 : block >> 3)
              + (isLastPart ? checksumBytes : 0);
    }
    int count = in.read(bytes, offset, (int) Math.min(length, leftOfPart));
    if (count < 0) {
      throw new EOFException();
    }
    leftOfPart -= count;
    return count;
  }
}
