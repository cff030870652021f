package org.stringattractors.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/**
 * The run from which a launcher makes its class-data archive. It solves a packed genome, so that
 * the archive holds the classes for those too, and then does what its arguments say.
 */
public final class Training {
  /** Enough to share the work among threads. More would only delay the first start. */
  private static final int BASES = 140_000;

  private Training() {}

  public static void main(String[] args) throws IOException {
    Main.run(
        new ByteArrayInputStream(packedGenome()),
        OutputStream.nullOutputStream(),
        System.err,
        "solve",
        "-");
    Main.main(args);
  }

  private static byte[] packedGenome() throws IOException {
    StringBuilder fasta = new StringBuilder(">sample\n");
    new Random(0).ints(BASES, 0, 4).forEach(base -> fasta.append("ACGT".charAt(base)));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(fasta.toString().getBytes(StandardCharsets.US_ASCII));
    }
    return packed.toByteArray();
  }
}
