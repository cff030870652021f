package org.stringattractors.problem;

/** A compressor that induces an attractor (Prezza, String Attractors, 2017). */
public enum Compressor {
  /** The last position of each LZ77 phrase, with self-reference: z positions. */
  LZ77,
  /** The first symbol of each run of the Burrows-Wheeler transform: fewer than r positions. */
  BWT,
  /** The split of each Re-Pair rule, and any symbol not yet met: at most g + σ positions. */
  GRAMMAR,
  /** The first symbol of each edge of the CDAWG: fewer than e positions. */
  CDAWG,
  /** The last position of each LZ78 phrase. */
  LZ78,
  /** The last position of each LZW phrase. */
  LZW,
  /** The last position of each run of one symbol. */
  RLE
}
