package org.stringattractors.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.stringattractors.internal.exact.listed.LazyRows;
import org.stringattractors.internal.graph.StringSearch.Spelled;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.GraphProblem;

/**
 * A graph's problem as set cover. A row is a string, and its columns are the edges on all paths
 * that spell it. There may be no end of rows, so each gets its number when it is first missed.
 */
public final class StringRows implements LazyRows {
  /**
   * With some missed rows in hand, a search goes on only for this much work. Less would take more
   * rounds; more would list the long strings that an attractor of the short ones meets anyway.
   */
  private static final long WORK_PER_EDGE = 64;

  private static final long LEAST_WORK = 100_000;

  private final Network network;
  private final OptionalInt k;
  private final Map<IntArrayList, Integer> numberOfString = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  private record Row(int[] labels, int[] ends) {}

  public StringRows(GraphProblem problem) {
    network = new Network(problem.graph());
    k = problem.k();
  }

  @Override
  public int columnCount() {
    return network.labels.length;
  }

  @Override
  public int[] columnsOf(int row) {
    Cancellation.check();
    return network.edgesOnPaths(rows.get(row).labels, rows.get(row).ends);
  }

  /** Returns the strings that end at one node. */
  @Override
  public int[] firstRows() {
    return Arrays.stream(missedBy(new int[0]))
        .takeWhile(row -> rows.get(row).ends.length == 1)
        .toArray();
  }

  /** Returns some of the missed strings, those that end at the fewest nodes first. */
  @Override
  public int[] missedBy(int[] chosen) {
    StringSearch search = new StringSearch(network, k, chosen, false);
    long enough = Math.max(LEAST_WORK, WORK_PER_EDGE * columnCount());
    IntArrayList missed = new IntArrayList();
    long labelsKept = 0;
    while (missed.isEmpty() || search.work() + labelsKept < enough) {
      Optional<Spelled> string = search.next();
      if (string.isEmpty()) {
        break;
      }
      if (string.get().mark() == StringSearch.NONE) {
        missed.add(numberOf(string.get()));
        labelsKept += string.get().length;
      }
    }
    if (missed.isEmpty()) {
      search.requireComplete();
    }
    int[] endCounts = rows.stream().mapToInt(row -> row.ends.length).toArray();
    missed.sort((a, b) -> endCounts[a] - endCounts[b]);
    return missed.toIntArray();
  }

  private int numberOf(Spelled string) {
    return numberOfString.computeIfAbsent(
        IntArrayList.wrap(string.labels()),
        labels -> {
          rows.add(new Row(labels.elements(), string.ends()));
          return rows.size() - 1;
        });
  }

  /** Past the limit it names none, since a search can do without them. */
  @Override
  public int[] redundantIn(int[] cover) {
    StringSearch search = new StringSearch(network, k, cover, true);
    int[] redundant = GraphVerifier.neverAlone(search, cover);
    return search.isComplete() ? redundant : new int[0];
  }
}
