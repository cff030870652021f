package org.stringattractors.internal.smallest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.stringattractors.internal.backend.sat4j.Sat4jFormula;
import org.stringattractors.internal.cover.sat.FewestTrue;
import org.stringattractors.internal.cover.sat.Formula;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Cancellation;

/**
 * Satisfies clauses with the fewest cuts, which are the variables from 1 to some count. Clauses may
 * be added lazily, but must stay satisfiable. It stops by {@link Cancellation}.
 */
final class CutSolver {
  /** The client's own search first gets a turn after so many steps. */
  private static final long FIRST_TURN = 2000;

  private final Formula formula = new Sat4jFormula(Map.of());
  private final FewestTrue cores;
  private final List<int[]> freshRows = new ArrayList<>();

  /** The problem that the clauses stand for. Costs are numbers of cuts. */
  interface Client {
    /** Returns whether its best cost is above the bounds that it knows. */
    boolean isOpen();

    /** Hears that no model costs less. */
    void proved(int cost);

    /**
     * Given a model at the bound, it must take that or add a clause against it, which ends the
     * model.
     */
    void consider(IntPredicate isTrue);

    /** May look for a lower cost by other means, for about as long as so many steps have taken. */
    void improve(long steps);
  }

  CutSolver(int count) {
    cores = new FewestTrue(formula, count);
  }

  /** Returns a variable that is no cut. */
  int newVariable() {
    return formula.newVariable();
  }

  /** A negative number is a negated variable. */
  void addClause(int... literals) {
    formula.addClause(literals);
  }

  /** Adds that one of these cuts is made. */
  void addRow(int[] cuts) {
    Cancellation.check();
    freshRows.add(cuts);
  }

  /** Searches until the client's bounds meet. */
  void minimise(Client client) {
    long steps = FIRST_TURN;
    Budget turn = new Budget(Sat4jFormula.WORK_PER_STEP * steps);
    for (takeFreshRows(client); client.isOpen(); takeFreshRows(client)) {
      Cancellation.check();
      if (turn.isSpent()) {
        client.improve(steps);
        turn = new Budget(Sat4jFormula.WORK_PER_STEP * steps);
        steps *= 2;
      } else {
        cores.step(turn, () -> client.consider(formula::isTrue));
      }
    }
  }

  /** Short rows come first, which gives the most cores with no search. */
  private void takeFreshRows(Client client) {
    freshRows.sort(Comparator.comparingInt(row -> row.length));
    freshRows.forEach(cores::addRow);
    freshRows.clear();
    client.proved(cores.lowerBound());
  }
}
