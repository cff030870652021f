package org.stringattractors.internal.certificate;

import java.io.IOException;
import java.io.OutputStream;
import org.stringattractors.internal.io.AsciiOutput;

/** Writes lines of a keyword and numbers. */
final class CertificateLines {
  private final AsciiOutput out;
  private String separator = "";

  CertificateLines(OutputStream out) {
    this.out = new AsciiOutput(out);
  }

  CertificateLines start(String keyword) throws IOException {
    out.add(separator).add(keyword);
    separator = "\n";
    return this;
  }

  CertificateLines add(int number) throws IOException {
    out.add(" ").add(number);
    return this;
  }

  void positions(String keyword, int[] positions) throws IOException {
    start(keyword).add(positions.length);
    for (int position : positions) {
      add(position + 1);
    }
  }

  void finish() throws IOException {
    out.add("\n").drain();
  }
}
