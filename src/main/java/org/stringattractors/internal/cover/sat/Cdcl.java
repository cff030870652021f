package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Conflict-driven clause learning, made for the search for cores. A call decides only the
 * <i>cone</i> of its variables, those that could force one of them; all others are simply true. So
 * a question about one corner of a large instance costs only that corner.
 *
 * <p>Level 0 holds what the clauses imply, and level 1 all assumptions together.
 */
public final class Cdcl implements Formula {
  private static final int ASSUMED = 1;

  /** A step in the heap takes as long as looking at so many watches. */
  private static final int WORK_PER_VARIABLE = 8;

  private final Trail trail = new Trail();
  private final Clauses clauses = new Clauses(trail);
  private final VariableOrder order = new VariableOrder();
  private final Analysis analysis = new Analysis(trail, clauses, order);

  /**
   * For each variable, the negative ones of the clauses in which it is the last positive one. Those
   * of clauses with none are at 0, and lie in every cone.
   */
  private final List<IntArrayList> inputs = new ArrayList<>(List.of(new IntArrayList()));

  /** For each variable, the last call whose cone held it. */
  private int[] coneOf = {};

  private boolean[] wasTrue = {};
  private int[] core = {};
  private int call;
  private int conflicts;
  private int mostLearnt = Tuning.FIRST_LEARNT;

  @Override
  public int newVariable() {
    int variable = inputs.size();
    inputs.add(new IntArrayList(0));
    if (variable >= coneOf.length) {
      int capacity = 2 * variable;
      coneOf = Arrays.copyOf(coneOf, capacity);
      wasTrue = Arrays.copyOf(wasTrue, capacity);
      trail.grow(capacity);
      clauses.grow(capacity);
      order.grow(capacity);
      analysis.grow(capacity);
    }
    return variable;
  }

  @Override
  public void addClause(int... literals) {
    backtrack(0);
    int owner = Arrays.stream(literals).reduce(0, Math::max);
    Arrays.stream(literals)
        .filter(literal -> literal < 0)
        .forEach(literal -> inputs.get(owner).add(-literal));
    int[] codes = Arrays.stream(literals).map(at -> at > 0 ? 2 * at : 1 - 2 * at).toArray();
    IntArrayList open = new IntArrayList(IntSets.sortedDistinct(codes));
    open.removeIf((int code) -> trail.value[code] < 0);
    if (open.isEmpty()) {
      throw new IllegalStateException("the clauses alone were refuted");
    }
    if (open.size() > 1) {
      clauses.add(open, 0);
    } else if (trail.value[open.getInt(0)] == 0) {
      trail.assign(open.getInt(0), Trail.NO_REASON);
    }
  }

  @Override
  public Outcome solveWithFalse(int[] variables, int mostConflicts, Budget budget) {
    backtrack(0);
    markCone(variables);
    long lastConflict = (long) conflicts + mostConflicts;
    Outcome outcome = Outcome.UNDECIDED;
    for (int run = 1;
        outcome == Outcome.UNDECIDED && conflicts < lastConflict && !budget.isSpent();
        run++) {
      backtrack(ASSUMED);
      if (clauses.learntCount() > mostLearnt) {
        backtrack(0);
        clauses.forgetHalf();
        mostLearnt += Tuning.MORE_LEARNT;
      }
      outcome =
          search(
              variables,
              Math.min(lastConflict, conflicts + (long) Tuning.CONFLICTS_PER_RESTART * luby(run)));
      budget.spend(clauses.work);
      clauses.work = 0;
    }
    return outcome;
  }

  /** Returns a term of 1, 1, 2, 1, 1, 2, 4, the restarts of Luby, Sinclair and Zuckerman (1993). */
  private static int luby(int index) {
    int high = Integer.highestOneBit(index);
    return index == 2 * high - 1 ? high : luby(index - high + 1);
  }

  private void markCone(int[] variables) {
    call++;
    order.clear();
    IntArrayList pending = new IntArrayList(variables);
    pushInputs(0, pending);
    while (!pending.isEmpty()) {
      int variable = pending.popInt();
      clauses.work += WORK_PER_VARIABLE;
      if (coneOf[variable] != call) {
        coneOf[variable] = call;
        order.add(variable);
        pushInputs(variable, pending);
      }
    }
  }

  private void pushInputs(int variable, IntArrayList pending) {
    IntArrayList own = inputs.get(variable);
    pending.addElements(pending.size(), own.elements(), 0, own.size());
  }

  private Outcome search(int[] assumed, long lastConflict) {
    while (true) {
      int conflict = clauses.propagate();
      if (conflict != 0 && trail.depth() <= ASSUMED) {
        core = analysis.assumptionsBehind(conflict);
        return Outcome.UNSATISFIABLE;
      } else if (conflict != 0) {
        learnFrom(conflict);
      } else if (trail.depth() == 0) {
        if (!assume(assumed)) {
          return Outcome.UNSATISFIABLE;
        }
      } else if (conflicts >= lastConflict) {
        return Outcome.UNDECIDED;
      } else if (!decide()) {
        return Outcome.SATISFIABLE;
      }
    }
  }

  /** Returns false, with a core, if propagation alone refutes the assumptions. */
  private boolean assume(int[] variables) {
    trail.openLevel();
    for (int variable : variables) {
      if (trail.value[2 * variable] > 0) {
        int[] others =
            trail.level[variable] == 0
                ? IntArrays.EMPTY_ARRAY
                : analysis.assumptionsBehind(trail.reason[variable]);
        core = IntSets.concat(others, new int[] {variable});
        return false;
      }
      if (trail.value[2 * variable] == 0) {
        trail.assign(2 * variable + 1, Trail.NO_REASON);
      }
      int conflict = clauses.propagate();
      if (conflict != 0) {
        core = analysis.assumptionsBehind(conflict);
        return false;
      }
    }
    return true;
  }

  private void learnFrom(int conflict) {
    int glue = analysis.learn(conflict, ++conflicts);
    order.decay();
    IntArrayList learnt = analysis.learnt;
    int reason = Trail.NO_REASON;
    backtrack(learnt.size() == 1 ? 0 : trail.level[learnt.getInt(1) >> 1]);
    if (learnt.size() > 1) {
      reason = clauses.add(learnt, glue);
      clauses.noteUse(reason, conflicts);
    }
    trail.assign(learnt.getInt(0), reason);
  }

  private boolean decide() {
    while (!order.isEmpty()) {
      int variable = order.removeFirst();
      clauses.work += WORK_PER_VARIABLE;
      if (trail.value[2 * variable] == 0) {
        trail.openLevel();
        trail.assign(2 * variable + (wasTrue[variable] ? 0 : 1), Trail.NO_REASON);
        return true;
      }
    }
    return false;
  }

  private void backtrack(int level) {
    for (int at = trail.endOf(level); at < trail.size; at++) {
      int variable = trail.literals[at] >> 1;
      if (coneOf[variable] == call) {
        wasTrue[variable] = (trail.literals[at] & 1) == 0;
        order.add(variable);
      }
    }
    trail.cutTo(level);
  }

  @Override
  public boolean isTrue(int variable) {
    return coneOf[variable] != call || trail.value[2 * variable] > 0;
  }

  @Override
  public int[] core() {
    return core;
  }
}
