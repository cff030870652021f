package org.stringattractors.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/**
 * An exact checker for VIPR 1.0, from the format's specification. It takes the range of a minimum,
 * and the reasons asm, lin, rnd and uns.
 */
public final class ViprChecker {
  /** The sense is 1 for at least, 0 for equal and -1 for at most. No coefficient is 0. */
  private record Constraint(
      Map<Integer, Fraction> left, int sense, Fraction right, Set<Integer> assumptions) {
    boolean allows(Fraction value) {
      int side = value.against(right);
      return side == 0 || side == sense;
    }

    boolean dominates(Constraint other) {
      return (left.isEmpty() && !allows(Fraction.ZERO))
          || (left.equals(other.left)
              && (sense == 0 || sense == other.sense)
              && other.allows(right));
    }
  }

  private final StringTokenizer words;
  private final List<Constraint> constraints = new ArrayList<>();
  private final Set<Integer> integers = new HashSet<>();
  private Map<Integer, Fraction> objective = Map.of();
  private int variables;

  private ViprChecker(String proof) {
    words = new StringTokenizer(proof.replaceFirst("(?:%.*+\n)*+", ""));
  }

  /**
   * Returns the two ends of the range that is proved.
   *
   * @throws IllegalArgumentException if it is not
   */
  public static List<Integer> range(String proof) {
    return new ViprChecker(proof).check();
  }

  /** Makes one of our proofs claim one more, both in its range and in its last step. */
  public static String raised(String proof) {
    String claimed =
        Pattern.compile("RTP range (\\d+) (\\d+)")
            .matcher(proof)
            .replaceFirst(at -> "RTP range " + next(at.group(1)) + " " + next(at.group(2)));
    return Pattern.compile(" G (\\d+) OBJ")
        .matcher(claimed)
        .replaceFirst(at -> " G " + next(at.group(1)) + " OBJ");
  }

  private static int next(String number) {
    return Integer.parseInt(number) + 1;
  }

  private List<Integer> check() {
    readModel();
    expect("RTP", "range");
    List<Integer> range = List.of(count(), count());
    expect("SOL");
    boolean isReached = false;
    for (int left = count(); left > 0; left--) {
      isReached |= readSolution().against(Fraction.parse(range.get(1).toString())) <= 0;
    }
    require(isReached, "no solution reaches the upper bound");
    expect("DER");
    for (int left = count(); left > 0; left--) {
      constraints.add(readDerived());
    }
    require(!words.hasMoreTokens(), "there is more after the end");
    Constraint last = constraints.get(constraints.size() - 1);
    require(last.assumptions.isEmpty(), "an assumption is left");
    Fraction bound = Fraction.parse(range.get(0).toString());
    require(last.dominates(new Constraint(objective, 1, bound, Set.of())), "the bound is not met");
    return range;
  }

  private void readModel() {
    expect("VER", "1.0", "VAR");
    variables = count();
    for (int i = 0; i < variables; i++) {
      words.nextToken();
    }
    expect("INT");
    for (int left = count(); left > 0; left--) {
      integers.add(index(variables));
    }
    expect("OBJ", "min");
    objective = readTerms(variables);
    expect("CON");
    int given = count();
    int bounds = count();
    for (int i = 0; i < given; i++) {
      constraints.add(readConstraint());
      require(i >= bounds || constraints.get(i).left.size() == 1, "a bound is not on one variable");
    }
  }

  /** Returns its value. */
  private Fraction readSolution() {
    words.nextToken();
    Map<Integer, Fraction> values = readTerms(variables);
    values.forEach(
        (at, value) -> require(value.isInteger() || !integers.contains(at), "not an integer"));
    for (Constraint constraint : constraints) {
      require(constraint.allows(product(constraint.left, values)), "the solution is infeasible");
    }
    return product(objective, values);
  }

  private static Fraction product(Map<Integer, Fraction> left, Map<Integer, Fraction> values) {
    return left.entrySet().stream()
        .map(term -> term.getValue().times(values.getOrDefault(term.getKey(), Fraction.ZERO)))
        .reduce(Fraction.ZERO, Fraction::plus);
  }

  private Constraint readDerived() {
    Constraint stated = readConstraint();
    expect("{");
    String reason = words.nextToken();
    Set<Integer> assumptions = new HashSet<>();
    List<Constraint> grounds =
        switch (reason) {
          case "asm" -> List.of();
          case "lin" -> List.of(readCombination());
          case "rnd" -> List.of(rounded(readCombination()));
          case "uns" -> readCases();
          default -> throw new IllegalArgumentException("the reason " + reason + " is not taken");
        };
    if (grounds.isEmpty()) {
      assumptions.add(constraints.size());
    }
    for (Constraint ground : grounds) {
      require(ground.dominates(stated), "constraint " + constraints.size() + " does not follow");
      assumptions.addAll(ground.assumptions);
    }
    expect("}", "-1");
    return new Constraint(stated.left, stated.sense, stated.right, assumptions);
  }

  private Constraint readCombination() {
    Map<Integer, Fraction> left = new HashMap<>();
    Fraction right = Fraction.ZERO;
    int sense = 0;
    Set<Integer> assumptions = new HashSet<>();
    for (Map.Entry<Integer, Fraction> term : readTerms(constraints.size()).entrySet()) {
      Constraint used = constraints.get(term.getKey());
      Fraction factor = term.getValue();
      int direction = used.sense * factor.against(Fraction.ZERO);
      require(direction * sense >= 0, "a multiplier has the wrong sign");
      sense = direction == 0 ? sense : direction;
      used.left.forEach((at, value) -> left.merge(at, value.times(factor), Fraction::plus));
      right = right.plus(used.right.times(factor));
      assumptions.addAll(used.assumptions);
    }
    left.values().removeIf(Fraction.ZERO::equals);
    return new Constraint(left, sense, right, assumptions);
  }

  private Constraint rounded(Constraint sum) {
    require(sum.sense != 0 && isIntegral(sum.left), "this cannot be rounded");
    return new Constraint(sum.left, sum.sense, sum.right.rounded(sum.sense), sum.assumptions);
  }

  /** Returns what each case shows, without the assumption that makes the case. */
  private List<Constraint> readCases() {
    List<Constraint> shown = new ArrayList<>();
    Map<Integer, Constraint> bySense = new HashMap<>();
    for (int i = 0; i < 2; i++) {
      Constraint result = constraints.get(index(constraints.size()));
      int assumed = index(constraints.size());
      Set<Integer> others = new HashSet<>(result.assumptions);
      others.remove(assumed);
      shown.add(new Constraint(result.left, result.sense, result.right, others));
      bySense.put(constraints.get(assumed).sense, constraints.get(assumed));
    }
    Constraint low = bySense.get(-1);
    Constraint high = bySense.get(1);
    require(
        low != null
            && high != null
            && low.left.equals(high.left)
            && isIntegral(low.left)
            && low.right.isInteger()
            && low.right.plus(Fraction.ONE).equals(high.right),
        "the cases leave something out");
    return shown;
  }

  private boolean isIntegral(Map<Integer, Fraction> left) {
    return integers.containsAll(left.keySet())
        && left.values().stream().allMatch(Fraction::isInteger);
  }

  private Constraint readConstraint() {
    words.nextToken();
    int sense = List.of("L", "E", "G").indexOf(words.nextToken()) - 1;
    require(sense >= -1, "unknown sense");
    Fraction right = Fraction.parse(words.nextToken());
    return new Constraint(readTerms(variables), sense, right, Set.of());
  }

  private Map<Integer, Fraction> readTerms(int indices) {
    String first = words.nextToken();
    if (first.equals("OBJ")) {
      return objective;
    }
    Map<Integer, Fraction> terms = new HashMap<>();
    for (int left = Integer.parseInt(first); left > 0; left--) {
      require(terms.put(index(indices), Fraction.parse(words.nextToken())) == null, "index twice");
    }
    terms.values().removeIf(Fraction.ZERO::equals);
    return terms;
  }

  private int count() {
    return index(Integer.MAX_VALUE);
  }

  private int index(int end) {
    int index = Integer.parseInt(words.nextToken());
    require(index >= 0 && index < end, "a number is out of range");
    return index;
  }

  private void expect(String... expected) {
    for (String word : expected) {
      require(words.nextToken().equals(word), "expected " + word);
    }
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }
}
