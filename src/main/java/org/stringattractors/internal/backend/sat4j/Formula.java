package org.stringattractors.internal.backend.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.stringattractors.internal.support.IntSets;

/**
 * A growing set of clauses, asked again and again whether some variables can all be false. The
 * clauses alone must always be satisfiable. Variables start at 1.
 */
final class Formula {
  /** A budget of steps that never runs out. */
  static final long UNLIMITED = Long.MAX_VALUE;

  /** SAT4J looks for a new watch from the start of a clause, which is quadratic in its length. */
  private static final int MAX_CLAUSE_LENGTH = 32;

  enum Outcome {
    SATISFIABLE,
    UNSATISFIABLE,
    UNDECIDED
  }

  private final ICDCL<DataStructureFactory> solver;
  private final BooleanSupplier shouldStop;
  private int variableCount;
  private int variablesKnownToSolver;
  private long conflictsLeft;
  private long stepsLeft;

  /** Takes the number of conflicts that all calls together may meet. */
  Formula(Map<String, String> settings, long maxConflicts, BooleanSupplier shouldStop) {
    solver = Parameters.newSolver(settings);
    this.conflictsLeft = maxConflicts;
    this.shouldStop = shouldStop;
    // A limit in conflicts, where one in seconds would start a timer thread in every call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new Watch());
  }

  static String solverVersion() {
    return "SAT4J "
        + Objects.requireNonNullElse(ICDCL.class.getPackage().getImplementationVersion(), "2.3");
  }

  /** Returns whether its conflicts or the time have run out. */
  boolean isSpent() {
    return conflictsLeft <= 0 || shouldStop.getAsBoolean();
  }

  int newVariable() {
    solver.registerLiteral(++variableCount);
    return variableCount;
  }

  /** Adds a clause of any length, as a tree of short ones if it is long. */
  void addLongClause(int[] literals) {
    if (literals.length <= MAX_CLAUSE_LENGTH) {
      addClause(literals);
      return;
    }
    IntArrayList pieces = new IntArrayList();
    for (int from = 0; from < literals.length; from += MAX_CLAUSE_LENGTH) {
      int to = Math.min(literals.length, from + MAX_CLAUSE_LENGTH);
      int piece = newVariable();
      addClause(IntSets.concat(new int[] {-piece}, Arrays.copyOfRange(literals, from, to)));
      pieces.add(piece);
    }
    addLongClause(pieces.toIntArray());
  }

  void addClause(int... literals) {
    try {
      solver.addClause(new VecInt(literals));
    } catch (ContradictionException e) {
      throw new IllegalStateException("the clauses alone were refuted", e);
    }
  }

  /**
   * Decides whether these variables can all be false, unless time or steps run out first. A step is
   * a decision or a conflict.
   */
  Outcome solveWithFalse(int[] variables, long maxSteps) {
    if (isSpent()) {
      return Outcome.UNDECIDED;
    }
    stepsLeft = maxSteps;
    // SAT4J can keep its activities and phases only while there is no new variable.
    solver.setKeepSolverHot(variablesKnownToSolver == variableCount);
    variablesKnownToSolver = variableCount;
    VecInt assumptions = new VecInt(variables.length);
    for (int variable : variables) {
      assumptions.push(-variable);
    }
    try {
      return solver.isSatisfiable(assumptions) ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE;
    } catch (TimeoutException e) {
      return Outcome.UNDECIDED;
    }
  }

  /** After a satisfiable call, returns a variable's value. */
  boolean isTrue(int variable) {
    return solver.model(variable);
  }

  /** After an unsatisfiable call, returns those of its variables that SAT4J blames, in order. */
  int[] blamed(int[] variables) {
    IVecInt explanation = solver.unsatExplanation();
    if (explanation == null) {
      return variables;
    }
    BitSet blamed = new BitSet();
    for (int i = 0; i < explanation.size(); i++) {
      blamed.set(Math.abs(explanation.get(i)));
    }
    return Arrays.stream(variables).filter(blamed::get).toArray();
  }

  /** Ends a call from within, at the two points where SAT4J looks at its timeout next. */
  private final class Watch extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1;

    @Override
    public void backjump(int level) {
      conflictsLeft--;
      step();
    }

    @Override
    public void assuming(int literal) {
      step();
    }

    private void step() {
      if (--stepsLeft < 0 || isSpent()) {
        solver.expireTimeout();
      }
    }
  }
}
