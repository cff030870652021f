package org.stringattractors.internal.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.problem.SetSystem;

/**
 * Steiner triple systems: triples of points in which every pair occurs once. An order that is three
 * times a possible order is built as a product, which gives the covering problems of Fulkerson,
 * Nemhauser and Trotter. The others come from the constructions of Bose and Skolem.
 */
public final class SteinerTriples {
  private static final int LEVELS = 3;

  private SteinerTriples() {}

  public static boolean exists(int order) {
    return order % 6 == 1 || order % 6 == 3;
  }

  /**
   * Returns the problem of meeting all triples: a set for each point, an element for each triple.
   */
  public static SetSystem covering(int order) {
    Matrix matrix = Matrix.ofRows(triples(order), order);
    return SetSystem.of(IntStream.range(0, order).mapToObj(matrix::rowsOf).toList());
  }

  private static List<int[]> triples(int order) {
    List<int[]> triples = new ArrayList<>();
    int width = order / LEVELS;
    if (order % 6 == 1) {
      addSkolem(width, triples);
    } else if (exists(width)) {
      addProduct(width, triples);
    } else {
      addColumns(width, width, triples);
      addPairs(width, sum -> sum * ((width + 1) / 2) % width, triples);
    }
    triples.forEach(Arrays::sort);
    return triples;
  }

  private static void addProduct(int width, List<int[]> triples) {
    addColumns(width, width, triples);
    for (int[] base : triples(width)) {
      for (int i = 0; i < LEVELS; i++) {
        for (int j = 0; j < LEVELS; j++) {
          int level = Math.floorMod(-i - j, LEVELS);
          triples.add(
              new int[] {base[0] + i * width, base[1] + j * width, base[2] + level * width});
        }
      }
    }
  }

  private static void addSkolem(int width, List<int[]> triples) {
    int half = width / 2;
    addColumns(width, half, triples);
    addPairs(width, sum -> sum / 2 + sum % 2 * half, triples);
    for (int level = 0; level < LEVELS; level++) {
      for (int x = 0; x < half; x++) {
        triples.add(new int[] {LEVELS * width, half + x + level * width, above(x, level, width)});
      }
    }
  }

  /** Adds the triples that hold the same point on all three levels. */
  private static void addColumns(int width, int count, List<int[]> triples) {
    for (int x = 0; x < count; x++) {
      triples.add(new int[] {x, x + width, x + 2 * width});
    }
  }

  /** Completes each pair on a level with a point of the next, which depends on their sum. */
  private static void addPairs(int width, IntUnaryOperator third, List<int[]> triples) {
    for (int level = 0; level < LEVELS; level++) {
      for (int x = 0; x < width; x++) {
        for (int y = x + 1; y < width; y++) {
          int z = third.applyAsInt((x + y) % width);
          triples.add(new int[] {x + level * width, y + level * width, above(z, level, width)});
        }
      }
    }
  }

  private static int above(int point, int level, int width) {
    return point + (level + 1) % LEVELS * width;
  }
}
