package org.stringattractors.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.stringattractors.internal.cover.matrix.Matrix;

/** Instances on which no exact search ends soon. */
public final class HardCases {
  /** The largest cap in the affine space AG(4, 3) has 20 points (Pellegrino, 1970). */
  public static final int STEINER_MINIMUM = 81 - 20;

  private HardCases() {}

  /** Returns the instance that asks for a point on each line of AG(4, 3). */
  public static Matrix steinerTriples() {
    List<int[]> lines = new ArrayList<>();
    for (int first = 0; first < 81; first++) {
      for (int second = first + 1; second < 81; second++) {
        int third = 0;
        for (int place = 1; place < 81; place *= 3) {
          third += place * Math.floorMod(-(first / place) - second / place, 3);
        }
        if (third > second) {
          lines.add(new int[] {first, second, third});
        }
      }
    }
    return Matrix.ofRows(lines, 81);
  }

  /** Returns random letters. With a small k, few of their substrings occur only once. */
  public static String randomText(int length, int alphabet, long seed) {
    return new Random(seed)
        .ints(length, 'a', 'a' + alphabet)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
