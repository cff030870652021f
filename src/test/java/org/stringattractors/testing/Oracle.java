package org.stringattractors.testing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.spi.SetCover;

/** Attractors by brute force, straight from the definition, for texts of up to 63 symbols. */
public final class Oracle {
  private Oracle() {}

  /** Returns each required substring with its cover, as a bit for each position. */
  public static Map<List<Integer>, Long> covers(Problem problem) {
    Text text = problem.text();
    int n = text.length();
    int k = problem.k().orElse(n);
    Map<List<Integer>, Long> covers = new LinkedHashMap<>();
    for (int record = 0; record < text.recordCount(); record++) {
      for (int start = text.recordStart(record); start < text.recordEnd(record); start++) {
        int longest = Math.min(k, problem.isCircular() ? n : text.recordEnd(record) - start);
        for (int length = problem.isSharp() ? k : 1; length <= longest; length++) {
          long cover = 0;
          for (int i = 0; i < length; i++) {
            cover |= 1L << (start + i) % n;
          }
          covers.merge(
              Dna.key(problem, symbols(text, new Substring(start, length))),
              cover,
              (a, b) -> a | b);
        }
      }
    }
    covers.remove(List.of());
    return covers;
  }

  public static List<Integer> symbols(Text text, Substring substring) {
    return IntStream.range(0, substring.length())
        .mapToObj(i -> text.symbolAt((substring.position() + i) % text.length()))
        .toList();
  }

  public static long mask(int... positions) {
    return Arrays.stream(positions)
        .mapToLong(position -> 1L << position)
        .reduce(0, (a, b) -> a | b);
  }

  public static int[] positions(long mask) {
    return BitSet.valueOf(new long[] {mask}).stream().toArray();
  }

  public static boolean isAttractor(Problem problem, int... positions) {
    long chosen = mask(positions);
    return covers(problem).values().stream().allMatch(cover -> (cover & chosen) != 0);
  }

  /** Returns the minimum size under all the problem's conditions, or nothing if infeasible. */
  public static OptionalInt minimum(Problem problem) {
    long included = mask(problem.included());
    long excluded = mask(problem.excluded());
    long[] covers =
        covers(problem).values().stream()
            .mapToLong(cover -> cover & ~excluded)
            .distinct()
            .toArray();
    if ((included & excluded) != 0 || Arrays.stream(covers).anyMatch(cover -> cover == 0)) {
      return OptionalInt.empty();
    }
    int size = Long.bitCount(included) + minimumHittingSet(covers, included);
    return size <= problem.atMost().orElse(size) ? OptionalInt.of(size) : OptionalInt.empty();
  }

  /** Returns the size of a minimum cover of an instance with up to 63 columns. */
  public static int minimum(SetCover instance) {
    return minimumHittingSet(
        IntStream.range(0, instance.rowCount())
            .mapToLong(row -> mask(instance.columnsOf(row)))
            .toArray(),
        0);
  }

  private static int minimumHittingSet(long[] sets, long chosen) {
    int size = 0;
    while (!canHit(sets, chosen, 0, size)) {
      size++;
    }
    return size;
  }

  private static boolean canHit(long[] sets, long chosen, long tried, int more) {
    long smallest = -1;
    for (long set : sets) {
      if ((set & chosen) == 0 && Long.bitCount(set & ~tried) < Long.bitCount(smallest)) {
        smallest = set & ~tried;
      }
    }
    if (smallest == -1) {
      return true;
    }
    long barred = tried;
    for (long rest = smallest; more > 0 && rest != 0; rest &= rest - 1) {
      if (canHit(sets, chosen | Long.lowestOneBit(rest), barred, more - 1)) {
        return true;
      }
      barred |= Long.lowestOneBit(rest);
    }
    return false;
  }
}
