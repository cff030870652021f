package org.stringattractors.internal.format.compressed;

import java.util.List;
import org.stringattractors.internal.support.Bits;

/**
 * The content of a packed file. An address is an offset in the kept blocks of a level, laid end to
 * end; at the top level it is a text position.
 *
 * @param topBlockLength the length of the blocks of the top level
 * @param pointers for each level and each of its blocks, the source's address in the next level
 * @param symbols the symbols that the last pointers address, as indices into the alphabet
 */
public record DagTables(
    int tau,
    int topBlockLength,
    int[] alphabet,
    int[] recordEnds,
    List<int[]> pointers,
    int[] symbols) {

  /** This many symbols from any address can be read by following one pointer a level. */
  public static final int CHUNK = 16;

  /** Returns the width of a table with this largest value. */
  public static int bitsFor(int largest) {
    return Bits.widthOf(Math.max(1, largest));
  }
}
