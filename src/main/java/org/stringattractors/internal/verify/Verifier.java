package org.stringattractors.internal.verify;

import java.util.Optional;
import org.stringattractors.internal.index.EdgeVisitor;
import org.stringattractors.internal.index.EdgeWalk;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Substring;

/**
 * Decides in O(n) whether positions are an attractor (Kempa, Policriti, Prezza and Rotenberg,
 * 2018). An edge is marked when one of its occurrences is nearer to a position than it is long.
 */
public final class Verifier {
  private Verifier() {}

  /** Returns the verdict. A witness is the leftmost occurrence of a shortest missed substring. */
  public static Verdict verify(TextIndex index, int[] positions, Workers workers) {
    PositionSet attractor = index.positionSet(positions);
    ShortestMiss shortest = new ShortestMiss(index, attractor);
    for (ShortestMiss part :
        EdgeWalk.walkInParts(index, workers, () -> new ShortestMiss(index, attractor))) {
      shortest.offer(part.first, part.last, part.length);
    }
    if (shortest.length == Integer.MAX_VALUE) {
      return new Verdict(Optional.empty());
    }
    int position = index.leftmost(shortest.first, shortest.last);
    return new Verdict(Optional.of(new Substring(position, shortest.length)));
  }

  /** Guards an attractor that the library itself is about to return. */
  public static void require(TextIndex index, int[] positions, Workers workers) {
    Optional<Substring> missed = verify(index, positions, workers).witness();
    if (missed.isPresent()) {
      throw new IllegalStateException("a computed attractor misses " + missed.get());
    }
  }

  private static final class ShortestMiss implements EdgeVisitor {
    private static final int GATHERED = 1024;

    private final TextIndex index;
    private final PositionSet attractor;
    private final int[] distances;
    private int gatheredFrom;
    private int gathered;
    private int first;
    private int last;
    private int length = Integer.MAX_VALUE;

    ShortestMiss(TextIndex index, PositionSet attractor) {
      this.index = index;
      this.attractor = attractor;
      distances = new int[Math.min(GATHERED, index.length())];
    }

    @Override
    public long leaf(int rank) {
      if (rank - gatheredFrom >= gathered) {
        gather(rank);
      }
      return distances[rank - gatheredFrom];
    }

    /** In a loop of their own the cache misses overlap, which the walk's branches prevent. */
    private void gather(int from) {
      gatheredFrom = from;
      gathered = Math.min(distances.length, index.length() - from);
      for (int i = 0; i < gathered; i++) {
        distances[i] = attractor.distanceFrom(index.suffix(from + i));
      }
    }

    @Override
    public long merge(long left, long right) {
      return Math.min((int) left, (int) right);
    }

    @Override
    public void edge(int first, int last, int length, long nearest) {
      if (nearest >= length) {
        offer(first, last, length);
      }
    }

    void offer(int first, int last, int length) {
      if (length < this.length) {
        this.first = first;
        this.last = last;
        this.length = length;
      }
    }
  }
}
