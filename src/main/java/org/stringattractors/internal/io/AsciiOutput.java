package org.stringattractors.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Buffers ASCII text and numbers, with no garbage for each number. */
public final class AsciiOutput {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  public AsciiOutput(OutputStream out) {
    this.out = out;
  }

  public AsciiOutput add(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      addByte(text.charAt(i));
    }
    return this;
  }

  public void addByte(int value) throws IOException {
    reserve(1);
    buffer[used++] = (byte) value;
  }

  /** Adds a non-negative number. */
  public AsciiOutput add(int number) throws IOException {
    int digits = digits(number);
    reserve(digits);
    used += digits;
    for (int i = 1, rest = number; i <= digits; i++, rest /= 10) {
      buffer[used - i] = (byte) ('0' + rest % 10);
    }
    return this;
  }

  /** Adds a non-negative number, and spaces after it to fill a width. */
  public AsciiOutput addPadded(int number, int width) throws IOException {
    add(number);
    for (int i = digits(number); i < width; i++) {
      add(" ");
    }
    return this;
  }

  public void addComments(String marker, List<String> lines) throws IOException {
    for (String line : lines) {
      add(marker).add(line.isEmpty() ? "" : " ").add(line).add("\n");
    }
  }

  private static int digits(int number) {
    int digits = 1;
    for (long power = 10; power <= number; power *= 10) {
      digits++;
    }
    return digits;
  }

  private void reserve(int bytes) throws IOException {
    if (used + bytes > buffer.length) {
      drain();
    }
  }

  public void drain() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }
}
