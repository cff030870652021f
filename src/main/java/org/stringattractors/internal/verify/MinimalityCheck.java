package org.stringattractors.internal.verify;

import org.stringattractors.internal.index.EdgeWalk;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Minimality;

/** Finds the redundant positions of an attractor of a text, in O(n). */
public final class MinimalityCheck {
  private MinimalityCheck() {}

  /** Returns the verdict on positions in any order. */
  public static Minimality verify(TextIndex index, int[] positions, Workers workers) {
    return Verifier.verify(index, positions, workers)
        .withRedundant(() -> redundantIn(index, positions, workers));
  }

  private static int[] redundantIn(TextIndex index, int[] positions, Workers workers) {
    SoleMarkers markers =
        new SoleMarkers(
            new Rightwards(index, index.onStrands(index.positionSet(positions))),
            index.positionCount());
    EdgeWalk.walkInParts(index, workers, () -> markers);
    return markers.redundantIn(positions);
  }

  private record Rightwards(TextIndex index, PositionSet attractor) implements SoleMarkers.Ahead {
    @Override
    public int startAt(int rank) {
      return index.suffix(rank);
    }

    @Override
    public int distanceFrom(int start) {
      return attractor.distanceFrom(start);
    }

    @Override
    public int nearest(int start, int distance) {
      return index.wrap(start + distance);
    }

    @Override
    public int original(int nearest) {
      return index.forward(nearest, 1);
    }

    @Override
    public int gapAfter(int position) {
      return Math.min(PositionSet.FAR - 1, attractor.distanceFrom(position + 1)) + 1;
    }
  }
}
