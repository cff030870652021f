package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.cover.sat.Formula.Outcome;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Satisfies a formula with the fewest of its first variables true, by OLL (Morgado, Dodaro and
 * Marques-Silva, 2014). Each soft variable costs 1 when true. A core of soft variables, which
 * cannot all be false, raises the bound by 1. It gives way to new ones, which say that two, three
 * or more of it are true.
 *
 * <p>Cores are collected until the rest is satisfiable, and only then replaced (Berg and Järvisalo,
 * 2017). That keeps them small and gives a model after each batch.
 */
public final class FewestTrue {
  private final Formula formula;
  private final IntLinkedOpenHashSet soft = new IntLinkedOpenHashSet();

  /** What each soft variable that is not one of the first stands for. */
  private final Int2ObjectMap<Threshold> thresholds = new Int2ObjectOpenHashMap<>();

  /** Disjoint cores that the bound counts and that are not yet replaced. */
  private final List<int[]> batch = new ArrayList<>();

  /** For each core so far, one of its variables. */
  private final IntArrayList witnesses = new IntArrayList();

  /** Joins the first variables that some core counts together, as {@link DisjointSets}. */
  private final int[] clusters;

  /** That at least this many of a core are true. Its cluster is that of a first variable. */
  private record Threshold(Totalizer core, int count, int member) {}

  /** Takes an empty formula, and makes the variables that count, from 1. */
  public FewestTrue(Formula formula, int count) {
    this.formula = formula;
    clusters = IntSets.range(count + 1);
    for (int i = 0; i < count; i++) {
      soft.add(formula.newVariable());
    }
  }

  public int lowerBound() {
    return witnesses.size();
  }

  /** Returns the variable that stands for all those which cores have tied to this one. */
  int clusterOf(int variable) {
    Threshold threshold = thresholds.get(variable);
    return DisjointSets.rootOf(clusters, threshold == null ? variable : threshold.member());
  }

  /** Returns, for each variable that stands for a cluster, how many in it must be true. */
  int[] boundsOfClusters() {
    int[] bounds = new int[clusters.length];
    witnesses.forEach((int variable) -> bounds[clusterOf(variable)]++);
    return bounds;
  }

  /** Adds that one of these variables is true. That is a core with no search, if all are soft. */
  public void addRow(int[] variables) {
    formula.addClause(variables);
    if (Arrays.stream(variables).allMatch(soft::contains)) {
      take(variables);
    }
  }

  /**
   * Counts the soft variables of each block together, as in abstract cores (Berg, Bacchus and
   * Poole, 2020). A later core then says that a block needs one more, and not where in it. It must
   * come before the first step.
   */
  void countByBlocks(IntUnaryOperator blockOf) {
    Map<Integer, IntArrayList> blocks = new TreeMap<>();
    IntFunction<IntArrayList> inputsAt =
        variable -> blocks.computeIfAbsent(blockOf.applyAsInt(variable), any -> new IntArrayList());
    soft.forEach((int variable) -> inputsAt.apply(variable).add(variable));
    soft.clear();
    for (int[] core : batch) {
      Totalizer counter = new Totalizer(formula, core);
      for (int count = 2; count <= core.length && core.length <= Tuning.SHORT_ROW; count++) {
        thresholds.put(counter.atLeast(count), new Threshold(counter, count, core[0]));
        inputsAt.apply(core[0]).add(counter.atLeast(count));
      }
    }
    batch.removeIf(core -> core.length <= Tuning.SHORT_ROW);
    for (IntArrayList inputs : blocks.values()) {
      int[] variables = inputs.toIntArray();
      join(variables);
      addSoft(new Totalizer(formula, variables), 1, clusterOf(variables[0]));
    }
  }

  /**
   * Takes one more core or, if there is none, shows a model and replaces the batch. A model with no
   * batch has the fewest. It may do neither if the budget runs out.
   */
  public void step(Budget budget, Runnable onModel) {
    Outcome outcome = formula.solveWithFalse(soft.toIntArray(), Integer.MAX_VALUE, budget);
    if (outcome == Outcome.UNSATISFIABLE) {
      // A core that is left large would burden all that follows, so no budget cuts this short.
      take(shrink(formula.core(), budget.portion(Long.MAX_VALUE)));
    } else if (outcome == Outcome.SATISFIABLE) {
      List<int[]> cores = List.copyOf(batch);
      batch.clear();
      onModel.run();
      cores.forEach(this::replace);
    }
  }

  /** Tries to do without each variable, the newest first. One that is hard to judge stays. */
  private int[] shrink(int[] core, Budget budget) {
    IntArrayList needed = new IntArrayList();
    IntArrayList untried = new IntArrayList(IntSets.sortedDistinct(core));
    while (!untried.isEmpty() && needed.size() + untried.size() > 1) {
      int variable = untried.popInt();
      int[] others = IntSets.concat(needed.toIntArray(), untried.toIntArray());
      if (formula.solveWithFalse(others, Tuning.CONFLICTS_TO_SHRINK, budget)
          == Outcome.UNSATISFIABLE) {
        IntOpenHashSet smaller = new IntOpenHashSet(formula.core());
        needed.retainAll(smaller);
        untried.retainAll(smaller);
      } else {
        needed.add(variable);
      }
    }
    return IntSets.concat(needed.toIntArray(), untried.toIntArray());
  }

  private void take(int[] core) {
    if (core.length == 0) {
      throw new IllegalStateException("the clauses alone were refuted");
    }
    for (int variable : core) {
      soft.remove(variable);
    }
    join(core);
    batch.add(IntSets.sortedDistinct(core));
    witnesses.add(clusterOf(core[0]));
  }

  private void join(int[] variables) {
    for (int variable : variables) {
      DisjointSets.join(clusters, clusterOf(variable), clusterOf(variables[0]));
    }
  }

  private void replace(int[] core) {
    int member = clusterOf(core[0]);
    for (int variable : core) {
      Threshold passed = thresholds.remove(variable);
      if (passed != null) {
        addSoft(passed.core(), passed.count() + 1, member);
      }
    }
    if (core.length == 1) {
      formula.addClause(core);
    } else {
      addSoft(new Totalizer(formula, core), 2, member);
    }
  }

  private void addSoft(Totalizer core, int count, int member) {
    if (count <= core.size()) {
      int variable = core.atLeast(count);
      thresholds.put(variable, new Threshold(core, count, member));
      soft.add(variable);
    }
  }
}
