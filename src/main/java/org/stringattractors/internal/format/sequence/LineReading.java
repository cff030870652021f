package org.stringattractors.internal.format.sequence;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.stringattractors.internal.format.numbers.NumberList;
import org.stringattractors.internal.io.ArrivingInput;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.LineSplitter;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/** How each line of an input becomes a word of its own. The start of the input settles it. */
public final class LineReading {
  /** Stands for bytes that do not decode. No decoder gives half of a surrogate pair. */
  private static final char UNDECODED = 0xdc00;

  private final ArrivingInput input;
  private final InputKind kind;
  private final boolean isUtf8Guessed;
  private final boolean isDecoded;
  private final boolean isEncodingKnown;
  private final Charset charset;

  /**
   * Refuses an input that is plainly no list of words.
   *
   * @param isFile whether its head is the same in each run, as that of a pipe is not
   * @param hasArguments whether each line has a last cell that is no part of its word
   */
  public LineReading(
      ArrivingInput input, ReadingRequest request, boolean isFile, boolean hasArguments) {
    this.input = input;
    InputBytes head = input.isWhole() ? input.head() : withoutCutEnd(input.head(), request);
    isEncodingKnown = request.encoding() != null || TextDecoding.isMarkedText(head.bytes());
    Charset known =
        isEncodingKnown
            ? TextDecoding.charsetOf(head, request.encoding())
            : StandardCharsets.ISO_8859_1;
    InputBytes words = hasArguments ? withoutLastCells(head, known) : head;
    InputKind settled = kindOfLines(request.settleLines(words), head);
    isUtf8Guessed =
        request.kind() == null
            && !isEncodingKnown
            && settled != InputKind.INTS
            && (!isFile || ReadingRequest.isUtf8Text(head.bytes()));
    kind = isUtf8Guessed && !isFile ? InputKind.BYTES : settled;
    isDecoded = !isUtf8Guessed && kind != InputKind.BYTES;
    charset =
        isDecoded ? TextDecoding.charsetOf(head, request.encoding()) : StandardCharsets.ISO_8859_1;
  }

  private static InputKind kindOfLines(SymbolReading reading, InputBytes source) {
    if (reading.column() > 0) {
      throw new InputException("--column makes one text, so it cannot go with --lines");
    }
    InputKind kind = reading.kind();
    return switch (kind) {
      case BYTES, TEXT, INTS -> kind;
      case TREE, GRAPH -> throw kind.refusal(source);
      case LINES ->
          throw new InputException("--input lines makes one problem, so it cannot go with --lines");
      case FASTA, FASTQ, GENBANK, GFA ->
          throw source.error(
              "is "
                  + kind.formatName()
                  + ", which cannot be read as one text a line; for its raw lines, give --input bytes");
    };
  }

  private static InputBytes withoutLastCells(InputBytes head, Charset charset) {
    String words = new String(head.bytes(), charset).replaceAll("\t[^\t\r\n]*+(?!\t)", "");
    return head.with(words.getBytes(charset));
  }

  /** Half a line or half a character would mislead. */
  private static InputBytes withoutCutEnd(InputBytes head, ReadingRequest request) {
    byte[] bytes = head.bytes();
    int end = bytes.length;
    if (request.encoding() != null || TextDecoding.markedCharset(bytes).isPresent()) {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      TextDecoding.charsetOf(head, request.encoding())
          .newDecoder()
          .decode(in, CharBuffer.allocate(bytes.length), false);
      return head.with(Arrays.copyOf(bytes, in.position()));
    }
    while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
      end--;
    }
    return head.with(Arrays.copyOf(bytes, end));
  }

  /** Returns the lines, of which longer ones are dropped unread. */
  public LineSplitter lines(int longest) throws IOException {
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(UNDECODED));
    Reader reader = new InputStreamReader(input.all(), decoder);
    byte[] head = input.head().bytes();
    // Some decoders drop a byte-order mark themselves.
    if (isDecoded && new String(head, 0, Math.min(4, head.length), charset).startsWith("\ufeff")) {
      reader.read();
    }
    return new LineSplitter(reader, isDecoded || isUtf8Guessed, longest);
  }

  /** Returns the word of a line, or refuses the line in words that do not say where it is. */
  public Word word(String line) {
    if (!isDecoded) {
      return ofBytes(line);
    }
    if (line.indexOf(UNDECODED) >= 0 && line.codePoints().anyMatch(c -> c == UNDECODED)) {
      throw new InputException(
          "it is not valid %s; name the encoding with --encoding, such as windows-1252 or UTF-16LE"
              .formatted(charset));
    }
    if (!isEncodingKnown && line.indexOf('\0') >= 0) {
      throw new InputException(
          "it has zero bytes, as binary data and UTF-16 have; name the encoding with --encoding");
    }
    return new Word(
        kind == InputKind.INTS ? numbers(line) : SymbolReading.normalised(line), kind, line);
  }

  private Word ofBytes(String line) {
    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
    if (isAscii(bytes)) {
      return new Word(Text.of(bytes), kind, line);
    }
    if (!ReadingRequest.isUtf8Text(bytes)) {
      Text text = Text.of(bytes);
      return new Word(text, InputKind.BYTES, Word.spell(InputKind.BYTES, text.toArray()));
    }
    String characters = new String(bytes, StandardCharsets.UTF_8);
    return isUtf8Guessed
        ? new Word(SymbolReading.normalised(characters), InputKind.TEXT, characters)
        : new Word(Text.of(bytes), kind, characters);
  }

  private static boolean isAscii(byte[] bytes) {
    int highBits = 0;
    for (byte value : bytes) {
      highBits |= value;
    }
    return highBits >= 0;
  }

  private static Text numbers(String line) {
    try {
      return Text.of(NumberList.parse(new InputBytes("", new byte[0]), line, 1));
    } catch (InputException e) {
      throw new InputException(String.valueOf(e.getMessage()).replaceFirst("^, line 1: ", ""), e);
    }
  }
}
