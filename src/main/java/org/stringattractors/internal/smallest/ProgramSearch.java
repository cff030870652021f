package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.Grammar;

/**
 * Finds a smallest straight-line program as a parse with the fewest cuts (Bannai et al., 2022). In
 * a program's tree, expand only the first use of each rule. Then each leaf is a symbol or repeats
 * an earlier node, nodes start and end at cuts, and no two cross. There is a pair for each cut.
 *
 * <p>Variable g says that the gap before position g is cut. Only repeats get other variables, and
 * chains of implications keep the clauses linear in their number.
 */
final class ProgramSearch implements CutSolver.Client {
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_REPEATS = 300_000;
  private static final int WORK_PER_STEP = 100;
  private static final long STEPS_PER_SYMBOL = 20;
  private static final int QUICK_LENGTH = 500;

  /** Lists of variables start at this length. */
  private static final int SHORTEST = 2;

  private final Repeats repeats;
  private final Standing<Grammar> standing;
  private final int length;
  private final int symbolCount;
  private final CutSolver solver;
  private final ProgramAnnealing annealing;
  private final int truth;

  /** By start and length: that a substring is a node. Only those that come again can be. */
  private final IntArrayList[] nodes;

  /** By start and length: that a substring equals a node that ends before it. */
  private final IntArrayList[] defined;

  private ProgramSearch(Repeats repeats, int symbolCount, Standing<Grammar> standing) {
    this.repeats = repeats;
    this.symbolCount = symbolCount;
    this.standing = standing;
    length = repeats.textLength();
    solver = new CutSolver(length - 1);
    annealing = new ProgramAnnealing(repeats);
    truth = solver.newVariable();
    solver.addClause(truth);
    nodes = emptyLists();
    defined = emptyLists();
  }

  /** Closes the gap between the bounds, unless the model would be too large. */
  static void run(TextIndex index, Standing<Grammar> standing) {
    if (index.length() > MAX_LENGTH) {
      return;
    }
    Repeats repeats = new Repeats(index);
    if (IntStream.range(0, index.length()).map(repeats::longestAt).sum() <= MAX_REPEATS) {
      ProgramSearch search = new ProgramSearch(repeats, index.alphabetSize(), standing);
      // A large model takes a while to give anything, so a stopped run should have this by then.
      if (index.length() > QUICK_LENGTH) {
        search.improve(STEPS_PER_SYMBOL * index.length());
      }
      search.addNodes();
      search.addLeaves();
      search.forbidCrossing();
      search.solver.minimise(search);
    }
  }

  private IntArrayList[] emptyLists() {
    IntArrayList[] lists = new IntArrayList[length + 1];
    Arrays.setAll(lists, any -> new IntArrayList());
    return lists;
  }

  private int cut(int gap) {
    return gap == 0 || gap == length ? truth : gap;
  }

  private void addNodes() {
    List<int[]> groups = repeats.ofLength(SHORTEST);
    for (int size = SHORTEST; !groups.isEmpty(); groups = repeats.ofLength(++size)) {
      Cancellation.check();
      for (int[] starts : groups) {
        addNodes(starts, size);
      }
    }
  }

  private void addNodes(int[] starts, int size) {
    int passed = 0;
    int someNode = 0;
    for (int start : starts) {
      for (; starts[passed] + size <= start; passed++) {
        int node = solver.newVariable();
        nodes[starts[passed]].add(node);
        solver.addClause(-node, cut(starts[passed]));
        solver.addClause(-node, cut(starts[passed] + size));
        someNode = passed == 0 ? node : either(someNode, node);
      }
      if (passed > 0) {
        defined[start].add(someNode);
      }
    }
  }

  private int either(int first, int second) {
    int either = solver.newVariable();
    solver.addClause(-either, first, second);
    return either;
  }

  private int longestLeaf(int start) {
    return defined[start].size() + 1;
  }

  private void addLeaves() {
    for (int start = 0; start < length; start++) {
      Cancellation.check();
      // That a leaf starts here and has at least the size in hand.
      int reaches = cut(start);
      for (int size = SHORTEST; size <= longestLeaf(start); size++) {
        int shorter = reaches;
        reaches = solver.newVariable();
        solver.addClause(-shorter, cut(start + size - 1), reaches);
        solver.addClause(-reaches, -cut(start + size), defined[start].getInt(size - SHORTEST));
        if (size - SHORTEST < nodes[start].size()) {
          solver.addClause(-reaches, -nodes[start].getInt(size - SHORTEST));
        }
      }
      // What has not come before lies in no leaf, wherever that starts.
      int end = start + longestLeaf(start);
      if (end < length && (end == start + 1 || start + 1 + longestLeaf(start + 1) > end)) {
        solver.addRow(IntStream.rangeClosed(start + 1, end).toArray());
      }
    }
  }

  /** Two nodes cross if one starts and one ends at the ends of a stretch that both exceed. */
  private void forbidCrossing() {
    IntArrayList[] byEnd = emptyLists();
    for (int start = length - 1; start >= 0; start--) {
      for (int i = 0; i < nodes[start].size(); i++) {
        byEnd[start + SHORTEST + i].add(nodes[start].getInt(i));
      }
    }
    int[][] endsLonger = Arrays.stream(byEnd).map(this::anyFrom).toArray(int[][]::new);
    for (int start = 0; start < length; start++) {
      int[] startsLonger = anyFrom(nodes[start]);
      for (int i = 0; i < startsLonger.length; i++) {
        int[] ending = endsLonger[start + i + 1];
        if (i < ending.length) {
          solver.addClause(-startsLonger[i], -ending[i]);
        }
      }
    }
  }

  /** Returns for each variable one that is true if it or a later one is. */
  private int[] anyFrom(IntArrayList variables) {
    Cancellation.check();
    int[] any = variables.toIntArray();
    for (int i = any.length - 2; i >= 0; i--) {
      any[i] = solver.newVariable();
      solver.addClause(-variables.getInt(i), any[i]);
      solver.addClause(-any[i + 1], any[i]);
    }
    return any;
  }

  @Override
  public boolean isOpen() {
    return standing.isOpen();
  }

  @Override
  public void proved(int cuts) {
    standing.raise(cuts + symbolCount);
  }

  @Override
  public void consider(IntPredicate isTrue) {
    PrunedTree tree = new PrunedTree(repeats);
    for (int start = 0, end = 1; end <= length; end++) {
      if (isTrue.test(cut(end))) {
        int size = end - start;
        tree.addLeaf(start, size, size == 1 ? start : firstNodeLike(start, size, isTrue));
        start = end;
      }
    }
    standing.offer(tree.program());
  }

  @Override
  public void improve(long steps) {
    standing.offer(annealing.run(WORK_PER_STEP * steps));
  }

  private int firstNodeLike(int start, int size, IntPredicate isTrue) {
    int at = size - SHORTEST;
    return Arrays.stream(repeats.elsewhere(start, size))
        .filter(other -> at < nodes[other].size() && isTrue.test(nodes[other].getInt(at)))
        .min()
        .orElseThrow();
  }
}
