package org.stringattractors.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.graph.StringSearch.Spelled;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.verify.Verdict;
import org.stringattractors.problem.GraphProblem;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Substring;

/** Decides whether edges are an attractor of a graph, and which of them are redundant. */
public final class GraphVerifier {
  private GraphVerifier() {}

  /** Finds the shortest missed string, and of those the one with the least labels. */
  public static Verdict verify(GraphProblem problem, int[] edges) {
    Network network = new Network(problem.graph());
    StringSearch search = new StringSearch(network, problem.k(), edges, false);
    for (Optional<Spelled> next = search.next(); next.isPresent(); next = search.next()) {
      if (next.get().mark() == StringSearch.NONE) {
        int[] path = network.onePath(next.get().labels(), next.get().ends());
        Substring witness = new Substring(path[path.length - 1], path.length);
        return new Verdict(Optional.of(witness), Optional.of(path));
      }
    }
    search.requireComplete();
    return new Verdict(Optional.empty());
  }

  public static Minimality verifyMinimal(GraphProblem problem, int[] edges) {
    return verify(problem, edges).withRedundant(() -> redundantIn(problem, edges));
  }

  private static int[] redundantIn(GraphProblem problem, int[] edges) {
    StringSearch search = new StringSearch(new Network(problem.graph()), problem.k(), edges, true);
    int[] redundant = neverAlone(search, edges);
    search.requireComplete();
    return redundant;
  }

  /** Runs a search that tells edges apart, and returns those that no string needs, ascending. */
  static int[] neverAlone(StringSearch search, int[] edges) {
    BitSet redundant = new BitSet();
    Arrays.stream(edges).forEach(redundant::set);
    for (Optional<Spelled> next = search.next(); next.isPresent(); next = search.next()) {
      int mark = next.get().mark();
      if (mark != StringSearch.NONE && mark != StringSearch.MANY) {
        redundant.clear(mark - 1);
      }
    }
    return IntSets.of(redundant);
  }
}
