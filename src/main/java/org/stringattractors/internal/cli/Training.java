package org.stringattractors.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/**
 * The run from which a launcher makes its class-data archive. It solves packed genomes, so that the
 * archive holds the classes for those too, and then does what its arguments say.
 */
public final class Training {
  // Enough for the parallel sorters, and to leave components. More would delay the first start.
  private static final int BASES = 70_000;
  private static final int GENOMES = 30;
  private static final int CHANGES = 100;

  private Training() {}

  public static void main(String[] args) throws IOException {
    Main.run(
        new ByteArrayInputStream(packedGenomes()),
        OutputStream.nullOutputStream(),
        System.err,
        "solve",
        "-");
    Main.main(args);
  }

  private static byte[] packedGenomes() throws IOException {
    Random random = new Random(0);
    StringBuilder genome = new StringBuilder();
    random.ints(BASES, 0, 4).forEach(base -> genome.append("ACGT".charAt(base)));
    StringBuilder fasta = new StringBuilder();
    for (int i = 0; i < GENOMES; i++) {
      random.ints(CHANGES, 0, BASES).forEach(at -> genome.setCharAt(at, "ACGT".charAt(at % 4)));
      fasta.append('>').append(i).append('\n').append(genome).append('\n');
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(fasta.toString().getBytes(StandardCharsets.US_ASCII));
    }
    return packed.toByteArray();
  }
}
