package org.stringattractors.internal.backend.edgecover;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.stringattractors.internal.backend.OwnBackend;
import org.stringattractors.internal.cover.bound.EdgeCover;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.Problem;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/**
 * Minimum 2-sharp attractors in polynomial time (Kempa, Policriti, Prezza and Rotenberg, 2018). A
 * position lies in at most two 2-grams, so an attractor is an edge cover of a graph.
 */
public final class EdgeCoverBackend extends OwnBackend {
  public EdgeCoverBackend() {
    super("edge-cover", "maximum matching, for --sharp -k 2 only");
  }

  @Override
  public Optional<String> whyRefused(Problem problem, Map<String, String> settings) {
    return problem.isSharp() && problem.k().orElseThrow() == 2
        ? Optional.empty()
        : Optional.of(
            "it solves only 2-sharp problems (--sharp -k 2), and covers by sets of at most two");
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    Matrix graph = Matrix.of(instance);
    if (!EdgeCover.appliesTo(graph)) {
      throw new BackendException("backend edge-cover got a column with more than two rows");
    }
    try {
      EdgeCover minimum = Cancellation.under(context::shouldStop, () -> new EdgeCover(graph));
      return BackendResult.feasible(minimum.cover(), minimum.lowerBound());
    } catch (CancellationException e) {
      return BackendResult.feasible(startOf(graph, context), 0);
    }
  }
}
