package org.stringattractors.internal.generate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.SetSystem;

/** Seeded random set-cover instances, each in expected time linear in its size. */
public final class RandomCovers {
  private static final int DEGREE = 3;

  private RandomCovers() {}

  /** Deals the elements out, so that each is in a set, and fills every set up to k at random. */
  public static SetSystem uniform(int elements, int setCount, int k, Random random) {
    List<IntOpenHashSet> sets = deal(shuffled(elements, random), setCount);
    for (IntOpenHashSet set : sets) {
      while (set.size() < k) {
        set.add(random.nextInt(elements));
      }
    }
    return inRandomOrder(sets, random);
  }

  /**
   * Deals the elements out to the planted sets, which so are a cover. The first element of each is
   * its witness. No set gets two witnesses, so no cover is smaller.
   */
  public static SetSystem planted(int elements, int setCount, int k, int optimum, Random random) {
    int[] order = shuffled(elements, random);
    List<IntOpenHashSet> sets = deal(order, optimum);
    int others = elements - optimum;
    int size = Math.min(k, others + 1);
    while (sets.size() < setCount) {
      // A set has a witness about as often as it would by chance, and always if it needs one to
      // fill.
      boolean hasWitness = size > others || random.nextInt(elements) < (long) size * optimum;
      sets.add(
          hasWitness ? IntOpenHashSet.of(order[random.nextInt(optimum)]) : new IntOpenHashSet());
    }
    for (IntOpenHashSet set : sets) {
      while (set.size() < size) {
        set.add(order[optimum + random.nextInt(others)]);
      }
    }
    return inRandomOrder(sets, random).withOptimum(optimum);
  }

  /**
   * Returns the vertex covers of a uniformly random simple cubic graph: a set for each vertex, an
   * element for each edge. Edge ends are paired at random until no loop or double edge arises,
   * which takes e^2 tries on average (Bollobas's pairing model).
   */
  public static SetSystem cubicGraph(int vertices, Random random) {
    int[] ends = shuffled(DEGREE * vertices, random);
    while (!isSimple(ends)) {
      ends = shuffled(DEGREE * vertices, random);
    }
    int[][] edgesAt = new int[vertices][DEGREE];
    for (int i = 0; i < ends.length; i++) {
      edgesAt[ends[i] / DEGREE][ends[i] % DEGREE] = i / 2;
    }
    return SetSystem.of(Arrays.asList(edgesAt));
  }

  private static boolean isSimple(int[] ends) {
    LongOpenHashSet edges = new LongOpenHashSet();
    for (int i = 0; i < ends.length; i += 2) {
      long low = Math.min(ends[i], ends[i + 1]) / DEGREE;
      long high = Math.max(ends[i], ends[i + 1]) / DEGREE;
      if (low == high || !edges.add(low << Integer.SIZE | high)) {
        return false;
      }
    }
    return true;
  }

  private static List<IntOpenHashSet> deal(int[] elements, int setCount) {
    List<IntOpenHashSet> sets =
        new ArrayList<>(Stream.generate(IntOpenHashSet::new).limit(setCount).toList());
    for (int i = 0; i < elements.length; i++) {
      sets.get(i % setCount).add(elements[i]);
    }
    return sets;
  }

  private static SetSystem inRandomOrder(List<IntOpenHashSet> sets, Random random) {
    return SetSystem.of(
        Arrays.stream(shuffled(sets.size(), random))
            .mapToObj(set -> sets.get(set).toIntArray())
            .toList());
  }

  private static int[] shuffled(int size, Random random) {
    return IntArrays.shuffle(IntSets.range(size), random);
  }
}
