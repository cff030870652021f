package org.stringattractors.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.graph.StringSearch.Spelled;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.GraphProblem;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Verification;

/** The answer of a check on a graph: valid unless it holds a path whose string is missed. */
public record GraphVerdict(Optional<int[]> missed) implements Verification {
  private record WithRedundant(GraphVerdict verdict, int[] droppable) implements Minimality {
    @Override
    public boolean isValid() {
      return verdict.isValid();
    }

    @Override
    public Optional<Substring> witness() {
      return verdict.witness();
    }

    @Override
    public Optional<int[]> graphPath() {
      return verdict.graphPath();
    }

    @Override
    public boolean isMinimal() {
      return isValid() && droppable.length == 0;
    }

    @Override
    public int[] redundant() {
      return droppable.clone();
    }
  }

  /** Finds the shortest missed string, and of those the one with the least labels. */
  public static GraphVerdict of(GraphProblem problem, int[] edges) {
    Network network = new Network(problem.graph());
    StringSearch search = new StringSearch(network, problem.k(), edges, false);
    for (Optional<Spelled> next = search.next(); next.isPresent(); next = search.next()) {
      if (next.get().mark() == StringSearch.NONE) {
        return new GraphVerdict(
            Optional.of(network.onePath(next.get().labels(), next.get().ends())));
      }
    }
    search.requireComplete();
    return new GraphVerdict(Optional.empty());
  }

  public static Minimality ofMinimality(GraphProblem problem, int[] edges) {
    GraphVerdict verdict = of(problem, edges);
    if (!verdict.isValid()) {
      return new WithRedundant(verdict, new int[0]);
    }
    StringSearch search = new StringSearch(new Network(problem.graph()), problem.k(), edges, true);
    int[] redundant = neverAlone(search, edges);
    search.requireComplete();
    return new WithRedundant(verdict, redundant);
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

  @Override
  public boolean isValid() {
    return missed.isEmpty();
  }

  @Override
  public Optional<Substring> witness() {
    return missed.map(path -> new Substring(path[path.length - 1], path.length));
  }

  @Override
  public Optional<int[]> graphPath() {
    return missed.map(int[]::clone);
  }
}
