package org.stringattractors.internal.certificate.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.InputException;

/** Reads a certificate word by word, keeping count of lines. Blank lines are skipped. */
final class WordScanner {
  private static final int LONGEST_WORD = 200;

  private final InputStream in;
  private final long mostBytes;
  private final byte[] buffer = new byte[1 << 13];
  private final StringBuilder word = new StringBuilder();
  private int at;
  private int filled;
  private long bytesRead;
  private int line = 1;

  /** Set until the header has been read. */
  private @Nullable Transcript transcript = new Transcript();

  WordScanner(InputStream in, long mostBytes) {
    this.in = in;
    this.mostBytes = mostBytes;
  }

  int line() {
    return line;
  }

  /** Returns the lines that were read so far, and keeps no more. */
  List<String> endTranscript() {
    List<String> lines = Objects.requireNonNull(transcript).lines();
    transcript = null;
    return lines;
  }

  Rejection reject(String what) {
    return new Rejection(line, what);
  }

  /** Returns the next byte without taking it, or -1 at the end. */
  private int peek() throws IOException {
    if (at == filled) {
      if (filled == buffer.length) {
        Cancellation.check();
      }
      at = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      bytesRead += filled;
      if (bytesRead > mostBytes) {
        throw new InputException(
            "the certificate is longer than " + mostBytes + " bytes, the limit");
      }
    }
    return at == filled ? -1 : buffer[at] & 0xff;
  }

  /** Returns whether the current line has no more words. */
  boolean atLineEnd() throws IOException {
    while (peek() == ' ' || peek() == '\t') {
      at++;
    }
    return peek() == '\n' || peek() == '\r' || peek() < 0;
  }

  /** Moves to the first word of the next line. Returns false at the end of the file. */
  boolean nextLine() throws IOException, Rejection {
    if (bytesRead > 0 && !atLineEnd()) {
      throw reject("unexpected '" + word() + "'");
    }
    while (atLineEnd() && peek() >= 0) {
      boolean isReturn = peek() == '\r';
      at++;
      if (isReturn && peek() == '\n') {
        at++;
      }
      line++;
    }
    return peek() >= 0;
  }

  /** Returns the first word of the next line. */
  String keyword() throws IOException, Rejection {
    nextLine();
    return word();
  }

  /** Moves past the first word of the next line, which must be this one. */
  WordScanner expect(String keyword) throws IOException, Rejection {
    String found = keyword();
    if (!found.equals(keyword)) {
      throw reject("expected '" + keyword + "', not '" + found + "'");
    }
    return this;
  }

  String word() throws IOException, Rejection {
    scan();
    return word.toString();
  }

  private void scan() throws IOException, Rejection {
    if (atLineEnd()) {
      throw reject(peek() < 0 ? "the certificate ends too early" : "the line ends too early");
    }
    word.setLength(0);
    for (int next = peek();
        next > ' ' && next <= '~' && word.length() < LONGEST_WORD;
        next = peek()) {
      word.append((char) next);
      at++;
    }
    if (word.isEmpty() || peek() > ' ') {
      throw reject("this is not a line of short ASCII words");
    }
    if (transcript != null) {
      transcript.add(line, word);
    }
  }

  /** Returns the next word as a number in a range. */
  int number(String what, int least, int most) throws IOException, Rejection {
    scan();
    return lastWordAsNumber(what, least, most);
  }

  int lastWordAsNumber(String what, int least, int most) throws Rejection {
    long value = 0;
    for (int i = 0; i < word.length() && value <= most; i++) {
      int digit = word.charAt(i) - '0';
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : Long.MAX_VALUE;
    }
    if (value < least || value > most) {
      throw reject(what + " must be from " + least + " to " + most + ", not '" + word + "'");
    }
    return (int) value;
  }

  boolean yesOrNo() throws IOException, Rejection {
    String answer = word();
    if (!answer.equals("yes") && !answer.equals("no")) {
      throw reject("expected yes or no, not '" + answer + "'");
    }
    return answer.equals("yes");
  }

  /** Reads a count and that many ascending positions, and returns them counted from 0. */
  int[] positions(int length) throws IOException, Rejection {
    int[] positions = new int[number("the count", 0, length)];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = number("the next position", i == 0 ? 1 : positions[i - 1] + 2, length) - 1;
    }
    return positions;
  }
}
