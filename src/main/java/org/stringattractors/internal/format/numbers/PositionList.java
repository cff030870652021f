package org.stringattractors.internal.format.numbers;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.stringattractors.internal.format.records.Bed;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.io.FileNames;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;

/**
 * Reads positions: a list of numbers and ranges, a column of a table, BED, or the JSON of a result.
 * It holds a bit for each position of the text, and only a chunk of the file at a time.
 */
public final class PositionList {
  private static final int CHUNK = 1 << 18;

  private final InputBytes head;
  private final Records records;
  private final int length;

  /**
   * The numbers as they are written. Only the least and the greatest need a check of their range.
   */
  private final BitSet numbers = new BitSet();

  private int least = Integer.MAX_VALUE;
  private int greatest = Integer.MIN_VALUE;

  private PositionList(InputBytes head, Records records) {
    this.head = head;
    this.records = records;
    this.length = records.length();
  }

  /**
   * How to understand a file.
   *
   * @param records those of the text
   * @param base what the first position is called, unless the file's format says
   * @param column the column of a table, counted from 1, or 0 if the user chose none
   */
  public record Frame(Records records, int base, int column) {}

  /** Returns the positions, counted from 0. */
  public static BitSet read(String name, InputStream in, Frame frame, Consumer<String> notices) {
    return read(name, in, frame, notices, CHUNK);
  }

  /** Does the same for a file that is in memory. */
  public static BitSet read(InputBytes source, Frame frame) {
    return read(source.name(), new ByteArrayInputStream(source.bytes()), frame, source.notices());
  }

  static BitSet read(
      String name, InputStream in, Frame frame, Consumer<String> notices, int chunkSize) {
    try {
      InputBytes head = new InputBytes(name, in.readNBytes(chunkSize), name, notices);
      return new PositionList(head, frame.records).readAll(in, frame, chunkSize);
    } catch (CharacterCodingException e) {
      throw new InputException(name + " is not valid UTF-8; save it as UTF-8", e);
    } catch (IOException e) {
      throw InputFiles.unreadable(name, e);
    }
  }

  private BitSet readAll(InputStream rest, Frame frame, int chunkSize) throws IOException {
    Charset charset = TextDecoding.markedCharset(head.bytes()).orElse(StandardCharsets.UTF_8);
    String opening = new String(head.bytes(), charset);
    int mark = opening.startsWith("\ufeff") ? 1 : 0;
    opening = opening.substring(mark);
    if (opening.indexOf('\0') >= 0) {
      throw head.error("has zero bytes, as binary data and UTF-16 have; save it as UTF-8");
    }
    if (opening.startsWith("size ") && opening.contains("\npositions: ")) {
      throw head.error("is a result written for people; write it with --json");
    }
    boolean isJson = opening.stripLeading().startsWith("{") && opening.contains(":");
    boolean isBed =
        !isJson
            && frame.column == 0
            && (FileNames.extension(head.name()).equals(".bed") || Bed.isOpening(opening, records));
    // BED repeats the bytes of the records' names, which need not be valid text.
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(isBed ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT);
    Reader all =
        new BufferedReader(
            new InputStreamReader(
                new SequenceInputStream(new ByteArrayInputStream(head.bytes()), rest), decoder));
    if (mark > 0) {
      all.read();
    }
    if (isJson) {
      ResultPositions result = new ResultPositions(head, this::add);
      int base = result.read(all, frame.base, length);
      result.noticeOtherText(length);
      return shifted(base);
    }
    Bed bed = isBed ? new Bed(records) : null;
    NumberTable table = NumberTable.ofPositions(head, frame.column, records.count() > 1);
    boolean hasRanges = !isBed && frame.column == 0 && RangeList.isOpening(opening);
    int line = 1;
    for (String chunk = nextChunk(all, chunkSize);
        !chunk.isEmpty();
        chunk = nextChunk(all, chunkSize)) {
      if (bed != null) {
        bed.read(head, chunk, line, numbers);
      } else if (hasRanges) {
        RangeList.read(head, chunk, line, this::addRange);
      } else {
        Arrays.stream(table.readPiece(chunk, line)).forEach(this::add);
      }
      line += InputBytes.lineEndsBefore(chunk, chunk.length());
    }
    table.finish();
    return isBed ? numbers : shifted(frame.base);
  }

  /**
   * Reads on to the end of a line. A line that is too long for that is cut outside a comment and a
   * number: at a comma only as a second choice, since that could hide a thousands separator.
   */
  private static String nextChunk(Reader all, int size) throws IOException {
    StringBuilder chunk = new StringBuilder();
    boolean inComment = false;
    for (int next; (next = all.read()) >= 0; ) {
      inComment = next != '\n' && next != '\r' && (inComment || next == '#');
      if (next == '\r') {
        all.mark(1);
        if (all.read() != '\n') {
          all.reset();
        }
        next = '\n';
      }
      chunk.append((char) next);
      int patience =
          next == '\n' ? 1 : next == ',' ? 3 : NumberList.isSeparator((char) next) ? 2 : 4;
      if (!inComment && chunk.length() >= patience * size) {
        break;
      }
    }
    return chunk.toString();
  }

  private void add(int number) {
    least = Math.min(least, number);
    greatest = Math.max(greatest, number);
    if (number >= 0 && number <= length) {
      numbers.set(number);
    }
  }

  private void addRange(int first, int last) {
    add(first);
    add(last);
    if (last <= length) {
      numbers.set(first, last);
    }
  }

  private BitSet shifted(int base) {
    if (least < base || greatest >= length + base) {
      String range =
          length == 0
              ? "the text is empty"
              : "positions run from " + base + " to " + (length - 1 + base);
      String hint =
          least == 0 && base > 0 && length > 0 ? "; to count from 0, give --zero-based" : "";
      int outside = least < base ? least : greatest;
      throw new InputException(
          head.name() + ": position " + outside + " is out of range: " + range + hint);
    }
    return numbers.get(base, length + 1);
  }
}
