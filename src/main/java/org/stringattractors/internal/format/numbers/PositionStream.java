package org.stringattractors.internal.format.numbers;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.TextDecoding;

/**
 * Reads what {@link PositionList} reads into a bit for each text position, holding only a chunk of
 * the file at a time. Only the least and the greatest number need a check of their range.
 */
public final class PositionStream {
  private static final int CHUNK = 1 << 18;

  private final InputBytes head;
  private final int length;
  private final int chunkSize;

  /** The numbers as they are written, before the base is taken off. */
  private final BitSet numbers;

  private int least = Integer.MAX_VALUE;
  private int greatest = Integer.MIN_VALUE;

  private PositionStream(InputBytes head, int length, int chunkSize) {
    this.head = head;
    this.length = length;
    this.chunkSize = chunkSize;
    numbers = new BitSet(length + 1);
  }

  /** Returns the positions in a file, or in standard input for "-", counted from 0. */
  public static BitSet read(String path, InputStream standardInput, int base, int length) {
    try (InputStream in = InputFiles.open(path, standardInput)) {
      return read(InputFiles.nameOf(path), in, base, length, CHUNK);
    } catch (IOException e) {
      throw InputFiles.unreadable(InputFiles.nameOf(path), e);
    }
  }

  static BitSet read(String name, InputStream in, int base, int length, int chunkSize)
      throws IOException {
    InputBytes head = new InputBytes(name, in.readNBytes(chunkSize));
    PositionStream stream = new PositionStream(head, length, chunkSize);
    if (head.bytes().length < chunkSize) {
      Arrays.stream(PositionList.read(head, base, length)).forEach(stream.numbers::set);
      return stream.numbers;
    }
    Charset charset = TextDecoding.evidentCharset(head.bytes()).orElse(StandardCharsets.UTF_8);
    InputStream all = new SequenceInputStream(new ByteArrayInputStream(head.bytes()), in);
    Reader reader = new BufferedReader(new InputStreamReader(all, charset));
    String opening = new String(head.bytes(), charset);
    int mark = (int) reader.skip(opening.startsWith("\ufeff") ? 1 : 0);
    if (ResultPositions.isResult(opening.substring(mark))) {
      return stream.positions(ResultPositions.read(head, reader, base, stream::add));
    }
    stream.readList(reader);
    return stream.positions(base);
  }

  private void add(int number) {
    least = Math.min(least, number);
    greatest = Math.max(greatest, number);
    if (number >= 0 && number <= length) {
      numbers.set(number);
    }
  }

  private BitSet positions(int base) {
    if (least <= greatest) {
      PositionList.shifted(head, new int[] {least, greatest}, base, length);
    }
    return numbers.get(base, length + 1);
  }

  private void readList(Reader reader) throws IOException {
    StringBuilder chunk = new StringBuilder();
    int line = 1;
    boolean isFirst = true;
    boolean inComment = false;
    for (int previous = 0, next = reader.read(); next >= 0; previous = next, next = reader.read()) {
      boolean endsLine = next == '\r' || next == '\n';
      inComment = !endsLine && (inComment || next == '#');
      if (!inComment && !(previous == '\r' && next == '\n')) {
        chunk.append(endsLine ? '\n' : (char) next);
      }
      boolean endsNumber = next < '0' || next > '9';
      // A cut at a comma could hide a thousands separator, so it is only the second choice.
      int chunks = endsNumber ? (next == ',' ? 2 : 1) : 3;
      if (chunk.length() >= chunks * chunkSize) {
        line += readChunk(chunk.toString(), line, isFirst);
        isFirst = false;
        chunk.setLength(0);
      }
    }
    readChunk(chunk.toString(), line, isFirst);
  }

  /** Returns the number of line ends. Only the first chunk may open with a column title. */
  private int readChunk(String chunk, int line, boolean isFirst) {
    Arrays.stream(isFirst ? NumberList.parseFile(head, chunk) : NumberList.parse(head, chunk, line))
        .forEach(this::add);
    return InputBytes.lineEndsBefore(chunk, chunk.length());
  }
}
