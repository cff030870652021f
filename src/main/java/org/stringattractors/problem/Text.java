package org.stringattractors.problem;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of non-negative symbols, or a collection of such sequences.
 *
 * <p>The records of a collection are numbered through, with no gap between them. No substring spans
 * two records. A text takes one byte a symbol when all symbols are below 256, and four otherwise.
 */
public final class Text {
  /** The most symbols that a text can hold. */
  public static final int MAX_LENGTH = 1_000_000_000;

  private static final byte[] NO_BYTES = {};

  private final byte[] narrow;
  private final int @Nullable [] wide;
  private final int[] recordEnds;

  private Text(byte[] narrow, int @Nullable [] wide, int[] recordEnds) {
    this.narrow = narrow;
    this.wide = wide;
    this.recordEnds = recordEnds;
  }

  /** Returns the text whose symbols are these bytes, read as 0 to 255. */
  public static Text of(byte[] bytes) {
    checkLength(bytes.length);
    return new Text(bytes.clone(), null, new int[] {bytes.length});
  }

  /** Returns the text whose symbols are this string's code points, as they are. */
  public static Text of(String string) {
    int length = string.codePointCount(0, string.length());
    checkLength(length);
    int[] symbols = new int[length];
    for (int i = 0, offset = 0; i < symbols.length; i++) {
      symbols[i] = string.codePointAt(offset);
      offset += Character.charCount(symbols[i]);
    }
    return of(symbols);
  }

  /**
   * Returns the text with these symbols.
   *
   * @throws InputException if a symbol is negative
   */
  public static Text of(int[] symbols) {
    checkLength(symbols.length);
    return build(symbols.length, i -> symbols[i], new int[] {symbols.length});
  }

  /**
   * Returns a text of bytes that are written straight into it, so that a large one is never held
   * twice.
   *
   * @param recordLengths the length of each record; there is at least one
   * @param writer puts the bytes of all records, in order, before it returns
   * @throws InputException if a length is negative, or the writer puts another number of bytes
   */
  public static Text ofBytes(int[] recordLengths, Consumer<IntConsumer> writer) {
    if (recordLengths.length == 0 || Arrays.stream(recordLengths).anyMatch(length -> length < 0)) {
      throw new InputException("a text needs at least one record, and no negative length");
    }
    checkLength(Arrays.stream(recordLengths).asLongStream().sum());
    checkRecords(recordLengths.length);
    int[] ends = recordLengths.clone();
    Arrays.parallelPrefix(ends, Integer::sum);
    ByteBuffer bytes = ByteBuffer.allocate(ends[ends.length - 1]);
    writer.accept(
        symbol -> {
          if (!bytes.hasRemaining() || symbol >>> 8 != 0) {
            throw new InputException(
                "symbol " + symbol + " is not a byte, or is past the last record");
          }
          bytes.put((byte) symbol);
        });
    if (bytes.hasRemaining()) {
      throw new InputException("the records lack " + bytes.remaining() + " symbols");
    }
    return new Text(bytes.array(), null, ends);
  }

  /** Returns the collection of all records of these texts, in order. */
  public static Text collection(List<Text> texts) {
    checkLength(texts.stream().mapToLong(Text::length).sum());
    checkRecords(texts.stream().mapToLong(Text::recordCount).sum());
    int length = texts.stream().mapToInt(Text::length).sum();
    int[] ends = new int[Math.max(1, texts.stream().mapToInt(Text::recordCount).sum())];
    boolean isWide = texts.stream().anyMatch(text -> text.wide != null);
    byte[] narrow = isWide ? NO_BYTES : new byte[length];
    int[] wide = isWide ? new int[length] : null;
    int records = 0;
    int offset = 0;
    for (Text text : texts) {
      if (wide == null) {
        System.arraycopy(text.narrow, 0, narrow, offset, text.length());
      } else {
        System.arraycopy(text.toArray(), 0, wide, offset, text.length());
      }
      for (int end : text.recordEnds) {
        ends[records++] = offset + end;
      }
      offset += text.length();
    }
    return new Text(narrow, wide, ends);
  }

  private static Text build(int length, IntUnaryOperator symbolAt, int[] recordEnds) {
    byte[] narrow = new byte[length];
    boolean isWide = false;
    for (int i = 0; i < length; i++) {
      int symbol = symbolAt.applyAsInt(i);
      if (symbol < 0) {
        throw new InputException("symbol " + symbol + " at index " + i + " is negative");
      }
      narrow[i] = (byte) symbol;
      isWide |= symbol > 0xff;
    }
    if (!isWide) {
      return new Text(narrow, null, recordEnds);
    }
    int[] wide = new int[length];
    Arrays.setAll(wide, symbolAt);
    return new Text(NO_BYTES, wide, recordEnds);
  }

  private static void checkLength(long length) {
    if (length > MAX_LENGTH) {
      throw new InputException("the text has " + length + " symbols; the limit is " + MAX_LENGTH);
    }
  }

  /** An index puts a separator after each record, and the two together must fit in an array. */
  private static void checkRecords(long count) {
    if (count > MAX_LENGTH) {
      throw new InputException("the text has " + count + " records; the limit is " + MAX_LENGTH);
    }
  }

  /** Returns the number of symbols in all records together. */
  public int length() {
    return recordEnds[recordEnds.length - 1];
  }

  /** Returns the symbol at a position. */
  public int symbolAt(int position) {
    return wide == null ? narrow[position] & 0xff : wide[position];
  }

  /**
   * Returns how many symbols agree from two positions on, up to a limit. Record ends do not stop
   * it.
   *
   * @throws IndexOutOfBoundsException if the limit reaches past the end of the text
   */
  public int commonPrefix(int first, int second, int limit) {
    int mismatch =
        wide == null
            ? Arrays.mismatch(narrow, first, first + limit, narrow, second, second + limit)
            : Arrays.mismatch(wide, first, first + limit, wide, second, second + limit);
    return mismatch < 0 ? limit : mismatch;
  }

  /** Returns the number of records, which is 1 unless this is a collection. */
  public int recordCount() {
    return recordEnds.length;
  }

  /** Returns the first position of a record. */
  public int recordStart(int record) {
    Objects.checkIndex(record, recordEnds.length);
    return record == 0 ? 0 : recordEnds[record - 1];
  }

  /** Returns the position just past a record. */
  public int recordEnd(int record) {
    return recordEnds[record];
  }

  /**
   * Returns the first so many symbols, in the records that they reach.
   *
   * @throws InputException if the length is negative or past that of the text
   */
  public Text prefix(int length) {
    if (length < 0 || length > length()) {
      throw new InputException(
          "a text of length " + length() + " has no prefix of length " + length);
    }
    int last = 0;
    while (recordEnds[last] < length) {
      last++;
    }
    int[] ends = Arrays.copyOf(recordEnds, last + 1);
    ends[last] = length;
    return wide == null
        ? new Text(Arrays.copyOf(narrow, length), null, ends)
        : build(length, this::symbolAt, ends);
  }

  /** Returns a copy of the symbols. */
  public int[] toArray() {
    int[] symbols = new int[length()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = symbolAt(i);
    }
    return symbols;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text that
        && Arrays.equals(recordEnds, that.recordEnds)
        && Arrays.equals(narrow, that.narrow)
        && Arrays.equals(wide, that.wide);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        Arrays.hashCode(narrow), Arrays.hashCode(wide), Arrays.hashCode(recordEnds));
  }

  @Override
  public String toString() {
    String symbols = length() <= 64 ? Arrays.toString(toArray()) : length() + " symbols";
    return "Text(" + symbols + (recordCount() > 1 ? " in " + recordCount() + " records)" : ")");
  }
}
