package org.stringattractors;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.sets.SetsSolver;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.cover.CoverFile;
import org.stringattractors.internal.format.cover.CoverFormat;
import org.stringattractors.internal.generate.QuickOptimum;
import org.stringattractors.internal.generate.RandomCovers;
import org.stringattractors.internal.generate.Seeds;
import org.stringattractors.internal.generate.SteinerTriples;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;

/**
 * Solves and reads set-cover instances, and makes them, to turn into {@link Gadgets}. The same
 * arguments always give the same instance. Arguments that cannot be used throw {@link
 * InputException}, as does making an instance with more than 20 million elements in all its sets
 * together.
 */
public final class SetCovers {
  private static final long MAX_ENTRIES = 20_000_000;

  private SetCovers() {}

  /** Returns a proved minimum cover. Its positions are the numbers of sets, from 0. */
  public static Solution solve(SetSystem sets) {
    return solve(sets, SolveOptions.defaults());
  }

  /**
   * Returns a proved minimum, or the best cover and lower bound when told to stop. Any model but
   * the kernel hands the instance to the backend as it is. An optimum that the instance states is
   * not used. Threads and exceptions are as in {@link Attractors}.
   */
  public static Solution solve(SetSystem sets, SolveOptions options) {
    return SetsSolver.solve(sets, options);
  }

  /**
   * Reads a file, packed or not, in the format that its content shows.
   *
   * @throws InputException also if it is weighted, or has an element that is in no set
   */
  public static SetSystem read(Path file) {
    return read(file, null, false);
  }

  /**
   * The same, with choices.
   *
   * @param format a name that {@code --cover-format} takes, or null to detect it
   * @param ignoresCosts whether a weighted instance is read as if all its costs were 1
   */
  public static SetSystem read(Path file, @Nullable String format, boolean ignoresCosts) {
    CoverFormat given =
        format == null
            ? null
            : EnumLabels.find(CoverFormat.class, format)
                .orElseThrow(
                    () -> new InputException("there is no set-cover format '" + format + "'"));
    InputBytes source =
        InputFiles.read(file.toAbsolutePath().toString(), InputStream.nullInputStream());
    return CoverFile.read(source, given, Integer.MAX_VALUE, ignoresCosts).sets();
  }

  /** Returns random sets of exactly k elements each, with every element in some set. */
  public static SetSystem random(int elements, int sets, int k, long seed) {
    checkShape(elements, sets, k);
    return RandomCovers.uniform(elements, sets, k, Seeds.random(seed));
  }

  /** Returns random sets of at most k elements whose minimum cover provably has a given size. */
  public static SetSystem planted(int elements, int sets, int k, int optimum, long seed) {
    checkShape(elements, sets, k);
    int least = (elements - 1) / k + 1;
    int most = Math.min(elements, sets);
    require(
        optimum >= least && optimum <= most,
        "the planted optimum must be from " + least + " to " + most + ", not " + optimum);
    return RandomCovers.planted(elements, sets, k, optimum, Seeds.random(seed));
  }

  /** Returns vertex cover of a random cubic graph: each vertex is the set of its three edges. */
  public static SetSystem cubicVertexCover(int vertices, long seed) {
    require(
        vertices >= 4 && vertices % 2 == 0,
        "a cubic graph has an even number of vertices, at least 4, not " + vertices);
    checkSize(3L * vertices);
    return RandomCovers.cubicGraph(vertices, Seeds.random(seed));
  }

  /** Returns the covering of a Steiner triple system: each point is the set of its triples. */
  public static SetSystem steinerTriples(int points) {
    require(
        points >= 3 && SteinerTriples.exists(points),
        "a Steiner triple system has 3, 7, 9, 13, 15, ... points (1 or 3 modulo 6), not " + points);
    checkSize(points * (points - 1L) / 2);
    return SteinerTriples.covering(points);
  }

  /**
   * Returns the instance with its optimum, if a short search proves it, and otherwise as it is.
   *
   * @throws InputException if the search refutes an optimum that the instance states
   */
  public static SetSystem withOptimumIfEasy(SetSystem sets) {
    return QuickOptimum.settle(sets);
  }

  private static void checkShape(int elements, int sets, int k) {
    require(
        k >= 1 && k <= elements,
        "k must be from 1 to the number of elements, " + elements + ", not " + k);
    require(
        (long) sets * k >= elements,
        sets + " sets of size " + k + " cannot cover " + elements + " elements");
    checkSize((long) sets * k);
  }

  private static void checkSize(long entries) {
    require(
        entries <= MAX_ENTRIES,
        "the sets would hold " + entries + " elements together; the limit is " + MAX_ENTRIES);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }
}
