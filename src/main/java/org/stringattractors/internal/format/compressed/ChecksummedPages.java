package org.stringattractors.internal.format.compressed;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.InputException;

/**
 * An array of 64-bit words, stored in pages that each end with a checksum. A page is read and
 * checked when it is first needed. Thread-safe.
 *
 * <p>The first words are the signature, the version, the number of words and a fingerprint of the
 * rest. A checksum covers the fingerprint and the page's number too, so a page from another place
 * or another file is caught.
 */
final class ChecksummedPages {
  /** The number of words before the content. */
  static final int PREAMBLE = 4;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'A', 'D', 'A', 'G', '\r', '\n', 0x1a};
  private static final int VERSION = 1;
  private static final int PAGE_WORDS = 512;
  private static final int PAGE_BYTES = PAGE_WORDS * Long.BYTES + Integer.BYTES;

  private final String name;
  private final Storage storage;
  private final int wordCount;
  private final long fingerprint;
  private final AtomicReferenceArray<long @Nullable []> pages;

  /** Bytes that can be read at any offset. */
  interface Storage {
    void read(long offset, byte[] into) throws IOException;

    default void close() throws IOException {}
  }

  private ChecksummedPages(String name, Storage storage, int wordCount, long fingerprint) {
    this.name = name;
    this.storage = storage;
    this.wordCount = wordCount;
    this.fingerprint = fingerprint;
    pages = new AtomicReferenceArray<>(pageCount(wordCount));
  }

  /** Holds these words in memory, and fills in their preamble. */
  static ChecksummedPages of(long[] words) {
    CRC32C content = new CRC32C();
    for (int from = 0; from < words.length; from += PAGE_WORDS) {
      content.update(bytesOf(pageAt(words, from)));
    }
    words[0] = littleEndian(SIGNATURE).getLong();
    words[1] = VERSION;
    words[2] = words.length;
    words[3] = content.getValue();
    ChecksummedPages held =
        new ChecksummedPages("the packed text", (offset, into) -> {}, words.length, words[3]);
    for (int page = 0; page < held.pages.length(); page++) {
      held.pages.set(page, pageAt(words, page * PAGE_WORDS));
    }
    return held;
  }

  /** Opens stored pages. It checks the signature, the version and the size, and reads no page. */
  static ChecksummedPages open(String name, Storage storage, long size) throws IOException {
    byte[] start = new byte[(int) Math.min(size, PREAMBLE * Long.BYTES)];
    storage.read(0, start);
    if (!isSigned(start)) {
      throw new InputException(name + " is not a packed file");
    }
    if (start.length < PREAMBLE * Long.BYTES) {
      throw new InputException(name + " is truncated: it ends inside its header");
    }
    LongBuffer preamble = littleEndian(start).asLongBuffer();
    if (preamble.get(1) != VERSION) {
      throw new InputException(
          "%s is damaged, or has format %s, which this version cannot read"
              .formatted(name, preamble.get(1)));
    }
    long words = preamble.get(2);
    if (words < PREAMBLE || words > Integer.MAX_VALUE) {
      throw new InputException(name + " is damaged: its header states no possible size");
    }
    if (size != sizeOf((int) words)) {
      throw new InputException(
          name + " is truncated or damaged: it has " + size + " bytes, not " + sizeOf((int) words));
    }
    return new ChecksummedPages(name, storage, (int) words, preamble.get(3));
  }

  /** Returns whether a file that starts with these bytes says that it is packed. */
  static boolean isSigned(byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, SIGNATURE.length), SIGNATURE);
  }

  int wordCount() {
    return wordCount;
  }

  long sizeInBytes() {
    return sizeOf(wordCount);
  }

  long word(int index) {
    return page(index / PAGE_WORDS)[index % PAGE_WORDS];
  }

  void checkAll() {
    for (int page = 0; page < pages.length(); page++) {
      page(page);
    }
  }

  void writeTo(OutputStream out) throws IOException {
    for (int page = 0; page < pages.length(); page++) {
      byte[] bytes = bytesOf(page(page));
      out.write(bytes);
      out.write(
          littleEndian(new byte[Integer.BYTES])
              .putInt(checksum(page, bytes, bytes.length))
              .array());
    }
  }

  void close() {
    try {
      storage.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  InputException damaged(String what) {
    return new InputException(name + " is damaged: " + what);
  }

  private long[] page(int number) {
    long[] page = pages.get(number);
    return page != null ? page : load(number);
  }

  private synchronized long[] load(int number) {
    long[] page = new long[Math.min(PAGE_WORDS, wordCount - number * PAGE_WORDS)];
    int length = page.length * Long.BYTES;
    byte[] bytes = new byte[length + Integer.BYTES];
    try {
      storage.read((long) number * PAGE_BYTES, bytes);
    } catch (IOException e) {
      throw unreadable(e);
    }
    if (littleEndian(bytes).getInt(length) != checksum(number, bytes, length)) {
      throw damaged("page " + (number + 1) + " of " + pages.length() + " fails its checksum");
    }
    littleEndian(bytes).asLongBuffer().get(page);
    pages.set(number, page);
    return page;
  }

  private InputException unreadable(IOException cause) {
    return cause instanceof EOFException
        ? new InputException(name + " was truncated while it was open", cause)
        : InputFiles.unreadable(name, cause);
  }

  private int checksum(int number, byte[] bytes, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytesOf(new long[] {fingerprint, number}));
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }

  private static long[] pageAt(long[] words, int from) {
    return Arrays.copyOfRange(words, from, Math.min(words.length, from + PAGE_WORDS));
  }

  private static int pageCount(int wordCount) {
    return (wordCount - 1) / PAGE_WORDS + 1;
  }

  private static long sizeOf(int wordCount) {
    return (long) wordCount * Long.BYTES + (long) pageCount(wordCount) * Integer.BYTES;
  }

  private static byte[] bytesOf(long[] words) {
    byte[] bytes = new byte[words.length * Long.BYTES];
    littleEndian(bytes).asLongBuffer().put(words);
    return bytes;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
