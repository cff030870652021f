package org.stringattractors.internal.backend.sat4j;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.stringattractors.internal.backend.sat4j.Formula.Outcome;
import org.stringattractors.internal.support.Cancellation;

/**
 * Satisfies clauses with the fewest true variables among 1 to some count, by the method of {@link
 * CoreGuidedSearch}. Clauses may have either sign and may be added lazily, but must stay
 * satisfiable. It stops by {@link Cancellation}.
 */
public final class FewestTrue {
  /** The client's own search first gets a turn after so many decisions and conflicts. */
  private static final long FIRST_TURN = 2000;

  private final BooleanSupplier isCancelled = Cancellation.current();
  private final Formula formula = new Formula(Map.of(), Long.MAX_VALUE, this::countStep);
  private final IntLinkedOpenHashSet soft = new IntLinkedOpenHashSet();
  private final Int2ObjectMap<Threshold> thresholds = new Int2ObjectOpenHashMap<>();

  /** Clauses of counted variables. Each is a core that needs no search, while they are all soft. */
  private final List<int[]> freshRows = new ArrayList<>();

  /** Disjoint cores that the bound counts and that are not yet replaced. */
  private final List<int[]> batch = new ArrayList<>();

  private int lowerBound;
  private long steps;

  private record Threshold(Totalizer core, int count) {}

  /** The problem that the clauses stand for. Costs are numbers of true counted variables. */
  public interface Client {
    /** Returns whether its best cost is above the bounds that it knows. */
    boolean isOpen();

    /** Hears that no model costs less. */
    void proved(int cost);

    /** Given a model at the bound, it must either take that or add a clause against it. */
    void consider(IntPredicate isTrue);

    /** May look for a lower cost by other means, for about as long as so many steps have taken. */
    void improve(long steps);
  }

  /** Makes the variables 1 to count, which are the counted ones. */
  public FewestTrue(int count) {
    for (int i = 0; i < count; i++) {
      soft.add(formula.newVariable());
    }
  }

  /** Returns a variable that is not counted. */
  public int newVariable() {
    return formula.newVariable();
  }

  /** Adds a clause. A negative number is a negated variable. */
  public void addClause(int... literals) {
    formula.addLongClause(literals);
  }

  /** Adds that one of these counted variables is true. */
  public void addRow(int[] variables) {
    Cancellation.check();
    addClause(variables.clone());
    freshRows.add(variables);
  }

  /** Searches until the client's bounds meet. */
  public void minimise(Client client) {
    takeFreshRows();
    long turn = FIRST_TURN;
    for (client.proved(lowerBound); client.isOpen(); client.proved(lowerBound)) {
      Cancellation.check();
      if (steps >= turn) {
        client.improve(turn);
        turn *= 2;
        continue;
      }
      int[] assumed = soft.toIntArray();
      Outcome outcome = formula.solveWithFalse(assumed, turn - steps);
      if (outcome == Outcome.UNSATISFIABLE) {
        take(Cores.shrink(formula, assumed));
      } else if (outcome == Outcome.SATISFIABLE) {
        client.consider(formula::isTrue);
        batch.forEach(this::replace);
        batch.clear();
        takeFreshRows();
      }
    }
  }

  /** The formula asks whether to stop at each decision and conflict. */
  private boolean countStep() {
    steps++;
    return isCancelled.getAsBoolean();
  }

  private void takeFreshRows() {
    freshRows.sort(Comparator.comparingInt(row -> row.length));
    for (int[] row : freshRows) {
      if (Arrays.stream(row).allMatch(soft::contains)) {
        take(row);
      }
    }
    freshRows.clear();
  }

  private void take(int[] core) {
    if (core.length == 0) {
      throw new IllegalStateException("the clauses have no model");
    }
    for (int variable : core) {
      soft.remove(variable);
    }
    batch.add(core);
    lowerBound++;
  }

  private void replace(int[] core) {
    for (int variable : core) {
      Threshold passed = thresholds.remove(variable);
      if (passed != null) {
        addSoft(passed.core(), passed.count() + 1);
      }
    }
    addClause(core.clone());
    addSoft(new Totalizer(formula, core), 2);
  }

  private void addSoft(Totalizer core, int count) {
    if (count <= core.size()) {
      int variable = core.atLeast(count);
      thresholds.put(variable, new Threshold(core, count));
      soft.add(variable);
    }
  }
}
