package org.stringattractors.internal.backend.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.stringattractors.internal.cover.sat.Formula;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

/** A formula that SAT4J decides. */
public final class Sat4jFormula implements Formula {
  /** SAT4J looks for a new watch from the start of a clause, which is quadratic in its length. */
  private static final int MAX_CLAUSE_LENGTH = 32;

  /** A decision or a conflict counts as so many entries. */
  public static final int WORK_PER_STEP = 300;

  private final ICDCL<DataStructureFactory> solver;
  private int variableCount;
  private int variablesKnownToSolver;

  // Of the latest call.
  private int[] assumed = {};
  private int mostConflicts;
  private int conflicts;
  private long stepsLeft;
  private Budget budget = new Budget(0);

  public Sat4jFormula(Map<String, String> settings) {
    solver = Parameters.newSolver(settings);
    // A limit in conflicts, where one in seconds would start a timer thread in every call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new Watch());
  }

  static String solverVersion() {
    return "SAT4J "
        + Objects.requireNonNullElse(ICDCL.class.getPackage().getImplementationVersion(), "2.3");
  }

  @Override
  public int newVariable() {
    solver.registerLiteral(++variableCount);
    return variableCount;
  }

  /** A long clause becomes a tree of short ones. */
  @Override
  public void addClause(int... literals) {
    if (literals.length <= MAX_CLAUSE_LENGTH) {
      addShortClause(literals.clone());
      return;
    }
    IntArrayList pieces = new IntArrayList();
    for (int from = 0; from < literals.length; from += MAX_CLAUSE_LENGTH) {
      int to = Math.min(literals.length, from + MAX_CLAUSE_LENGTH);
      int piece = newVariable();
      addShortClause(IntSets.concat(new int[] {-piece}, Arrays.copyOfRange(literals, from, to)));
      pieces.add(piece);
    }
    addClause(pieces.toIntArray());
  }

  private void addShortClause(int[] literals) {
    try {
      solver.addClause(new VecInt(literals));
    } catch (ContradictionException e) {
      throw new IllegalStateException("the clauses alone were refuted", e);
    }
  }

  @Override
  public Outcome solveWithFalse(int[] variables, int conflictLimit, Budget allowance) {
    assumed = variables;
    mostConflicts = conflictLimit;
    conflicts = 0;
    stepsLeft = (long) Tuning.SAT4J_STEPS_PER_CONFLICT * conflictLimit;
    budget = allowance;
    budget.spend(WORK_PER_STEP);
    // SAT4J can keep its activities and phases only while there is no new variable.
    solver.setKeepSolverHot(variablesKnownToSolver == variableCount);
    variablesKnownToSolver = variableCount;
    VecInt assumptions = new VecInt(Arrays.stream(variables).map(variable -> -variable).toArray());
    try {
      return solver.isSatisfiable(assumptions) ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE;
    } catch (TimeoutException e) {
      return Outcome.UNDECIDED;
    }
  }

  @Override
  public boolean isTrue(int variable) {
    return solver.model(variable);
  }

  /** What SAT4J blames is refuted in a call of its own, so no bound rests on its explanations. */
  @Override
  public int[] core() {
    int[] refuted = assumed;
    int[] blamed = blamed();
    return blamed.length < refuted.length
            && solveWithFalse(blamed, mostConflicts, budget.portion(Long.MAX_VALUE))
                == Outcome.UNSATISFIABLE
        ? blamed
        : refuted;
  }

  private int[] blamed() {
    IVecInt explanation = solver.unsatExplanation();
    if (explanation == null) {
      return assumed;
    }
    BitSet blamed = new BitSet();
    for (int i = 0; i < explanation.size(); i++) {
      blamed.set(Math.abs(explanation.get(i)));
    }
    return Arrays.stream(assumed).filter(blamed::get).toArray();
  }

  /** Ends a call from within, at the two points where SAT4J looks at its timeout next. */
  private final class Watch extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1;

    @Override
    public void backjump(int level) {
      conflicts++;
      step();
    }

    @Override
    public void assuming(int literal) {
      step();
    }

    private void step() {
      budget.spend(WORK_PER_STEP);
      if (--stepsLeft < 0 || conflicts > mostConflicts || budget.isSpent()) {
        solver.expireTimeout();
      }
    }
  }
}
