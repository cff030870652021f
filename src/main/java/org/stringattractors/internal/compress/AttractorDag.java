package org.stringattractors.internal.compress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.format.compressed.DagTables;
import org.stringattractors.internal.format.compressed.RecordTable;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/**
 * Builds the A-DAG (Prezza, 2017, Theorem 8): O(γτ log_τ(n/γ)) words that give any ℓ symbols in O(ℓ
 * + log_τ(n/γ)). Building takes O(n) and O(log n) for each block.
 *
 * <p>The top level cuts the text into blocks of at most n/γ symbols, and each further level into
 * blocks τ times shorter. A block points to an occurrence that crosses the attractor, and the next
 * level keeps only the blocks under such occurrences, O(τ) for each position. Blocks lie on one
 * grid, so close positions share them. Below the last level the symbols themselves are kept. Levels
 * that would only make the file larger are left out: all of them, if the text is incompressible.
 */
public final class AttractorDag {
  private static final int SMALLEST_BLOCK = 16;

  private final Text text;
  private final Sources sources;

  /** For each block that a level keeps, ascending: its number on the grid and its source. */
  private record Level(int blockLength, int[] blocks, int[] sources) {}

  private AttractorDag(Text text, Sources sources) {
    this.text = text;
    this.sources = sources;
  }

  public static DagTables of(Text text, int[] attractor, int tau, Workers workers) {
    if (tau < 2) {
      throw new InputException("tau must be at least 2, not " + tau);
    }
    AttractorDag dag = new AttractorDag(text, new Sources(text, attractor, workers));
    int[] alphabet = Alphabet.of(text);
    List<Level> all = dag.levels(tau, workers);
    List<Level> levels = all.subList(0, dag.cheapestDepth(all, alphabet.length));
    int[] kept =
        levels.isEmpty()
            ? IntSets.range(text.length())
            : dag.symbolsUnder(levels.get(levels.size() - 1)).stream().toArray();
    List<int[]> pointers = new ArrayList<>();
    for (int depth = 1; depth <= levels.size(); depth++) {
      int[] starts = levels.get(depth - 1).sources;
      pointers.add(
          depth == levels.size()
              ? addresses(starts, kept, 1)
              : addresses(starts, levels.get(depth).blocks, levels.get(depth).blockLength));
    }
    int[] ranks = new int[kept.length];
    Arrays.setAll(ranks, i -> IntSets.countBelow(alphabet, text.symbolAt(kept[i])));
    return new DagTables(
        tau, all.get(0).blockLength, alphabet, RecordTable.endsOf(text), pointers, ranks);
  }

  private List<Level> levels(int tau, Workers workers) {
    int top = SMALLEST_BLOCK;
    while (top <= sources.meanGap() / tau) {
      top *= tau;
    }
    Level level = level(top, IntSets.range((text.length() + top - 1) / top), workers);
    List<Level> levels = new ArrayList<>(List.of(level));
    while (level.blockLength > SMALLEST_BLOCK) {
      int length = level.blockLength / tau;
      level = level(length, under(level, level.blockLength, length).stream().toArray(), workers);
      levels.add(level);
    }
    return levels;
  }

  private Level level(int blockLength, int[] blocks, Workers workers) {
    int[] starts = new int[blocks.length];
    workers.forRanges(
        blocks.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            int start = blocks[i] * blockLength;
            starts[i] = sources.of(start, Math.min(extended(blockLength), text.length() - start));
          }
        });
    return new Level(blockLength, blocks, starts);
  }

  /** A source matches past the end of its block, so that a chunk never has to be split. */
  private static int extended(int blockLength) {
    return blockLength + DagTables.CHUNK - 1;
  }

  private BitSet symbolsUnder(Level level) {
    return under(level, extended(level.blockLength), 1);
  }

  /** Returns the cells of a grid that hold the first symbols of a level's sources. */
  private BitSet under(Level level, int symbols, int cellLength) {
    BitSet cells = new BitSet();
    for (int i = 0; i < level.blocks.length; i++) {
      int length = Math.min(symbols, text.length() - level.blocks[i] * level.blockLength);
      cells.set(level.sources[i] / cellLength, (level.sources[i] + length - 1) / cellLength + 1);
    }
    return cells;
  }

  /** Returns how many levels make the smallest file, taking pointers at their widest. */
  private int cheapestDepth(List<Level> levels, int alphabetSize) {
    long symbolBits = DagTables.bitsFor(alphabetSize - 1);
    long pointerBits = 0;
    long least = symbolBits * text.length();
    int cheapest = 0;
    for (int depth = 1; depth <= levels.size(); depth++) {
      Level level = levels.get(depth - 1);
      pointerBits += (long) level.blocks.length * DagTables.bitsFor(text.length());
      long bits = pointerBits + symbolBits * symbolsUnder(level).cardinality();
      if (bits < least) {
        least = bits;
        cheapest = depth;
      }
    }
    return cheapest;
  }

  /** Returns where text positions lie once only these blocks are left. */
  private static int[] addresses(int[] positions, int[] blocks, int blockLength) {
    return Arrays.stream(positions)
        .map(at -> IntSets.countBelow(blocks, at / blockLength) * blockLength + at % blockLength)
        .toArray();
  }
}
