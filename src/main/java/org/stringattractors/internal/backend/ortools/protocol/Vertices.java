package org.stringattractors.internal.backend.ortools.protocol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.stringattractors.internal.cover.bound.Simplex;

/** A vertex of the simplex code, as the numbers of a reply. */
public final class Vertices {
  private Vertices() {}

  public static int[] encode(double[] values, IntPredicate isBasic) {
    int[] encoded = new int[values.length];
    for (int i = 0; i < encoded.length; i++) {

      int scaled = (int) Math.round(Math.max(0, Math.min(1, values[i])) * Simplex.ONE);
      encoded[i] = 2 * scaled + (isBasic.test(i) ? 1 : 0);
    }
    return encoded;
  }

  public static Simplex.Vertex decode(int[] encoded, int columnCount) {
    BitSet basis = new BitSet();
    int[] values = new int[encoded.length];
    for (int i = 0; i < encoded.length; i++) {
      values[i] = encoded[i] / 2;
      basis.set(i, encoded[i] % 2 == 1);
    }
    return new Simplex.Vertex(
        Arrays.copyOf(values, columnCount),
        Arrays.copyOfRange(values, columnCount, values.length),
        basis);
  }
}
