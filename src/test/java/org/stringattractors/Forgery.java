package org.stringattractors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stringattractors.problem.Problem;

/** Ways to cheat in a certificate. */
final class Forgery {
  private static final String[] EXTREMES = {
    "0", "2147483647", "2147483648", "9223372036854775807", "-1", "x", "\u00e9"
  };

  private Forgery() {}

  /** Drops, repeats, swaps or alters lines, and usually claims more than before. */
  static String tamperedWith(String certificate, Random random) {
    List<String> lines = new ArrayList<>(certificate.lines().toList());
    int claim = indexOf(lines, "lower-bound");
    switch (random.nextInt(3)) {
      case 0 -> addPositionAndRaiseBound(lines, claim, List.of());
      case 1 -> dropPosition(lines, claim, random);
      default -> lines.set(0, lines.get(0) + " ");
    }
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      int at = 4 + random.nextInt(lines.size() - 4);
      switch (random.nextInt(5)) {
        case 0 -> lines.remove(at);
        case 1 -> {
          lines.add(at, lines.get(at));
          lines.set(claim + 1, altered(lines.get(claim + 1), 1, "+", random));
        }
        case 2 -> Collections.swap(lines, at, at - 1);
        default -> {
          String how =
              random.nextInt(4) == 0
                  ? EXTREMES[random.nextInt(EXTREMES.length)]
                  : random.nextBoolean() ? "+" : "-";
          lines.set(at, altered(lines.get(at), 1 + random.nextInt(3), how, random));
        }
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Keeps a valid attractor, one larger, and wraps the true proof in invented steps. */
  static String claimingOneMore(String certificate, Problem problem, int minimum, Random random) {
    List<String> lines = new ArrayList<>(certificate.lines().toList());
    int claim = indexOf(lines, "lower-bound");
    addPositionAndRaiseBound(
        lines, claim, Arrays.stream(problem.excluded()).mapToObj(at -> at + 1).toList());
    String proof = String.join("\n", lines.subList(claim + 1, lines.size() - 1)) + "\n";
    return String.join("\n", lines.subList(0, claim + 1))
        + "\n"
        + invent(problem, proof, minimum + 1, 3, random)
        + "end\n";
  }

  /** The same with folds and blends, and the true proof left out since pivots would spoil it. */
  static String foldingOneMore(String certificate, Problem problem, Random random) {
    List<String> lines = new ArrayList<>(certificate.lines().toList());
    int claim = indexOf(lines, "lower-bound");
    addPositionAndRaiseBound(
        lines, claim, Arrays.stream(problem.excluded()).mapToObj(at -> at + 1).toList());
    lines.set(0, "attractor-certificate 2");
    StringBuilder forged = new StringBuilder(String.join("\n", lines.subList(0, claim + 1)) + "\n");
    int[] joined = {0};
    Supplier<String> row =
        () ->
            (joined[0] > 0 && random.nextBoolean()
                    ? "joined " + (1 + random.nextInt(joined[0]))
                    : row(problem, random))
                + "\n";
    for (int folds = random.nextInt(3); folds > 0; folds--) {
      int others = random.nextInt(3);
      forged.append("fold ").append(others).append('\n');
      IntStream.range(0, others + 2).forEach(i -> forged.append(row.get()));
      joined[0] += others;
    }
    int parts = 1 + random.nextInt(4);
    boolean isBlend = random.nextBoolean();
    forged
        .append(isBlend ? "blend " + parts + " " + (1 + random.nextInt(2)) : "split " + parts)
        .append('\n');
    for (int i = 0; i < parts; i++) {
      forged.append(isBlend ? "times " + random.nextInt(3) + "\n" : "").append(row.get());
    }
    return forged + "end\n";
  }

  private static String invent(
      Problem problem, String truth, int target, int depth, Random random) {
    Supplier<String> inner = () -> invent(problem, truth, target, depth - 1, random);
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(8)) {
      case 0 -> truth;
      case 1 -> row(problem, random) + "\n";
      case 2 -> weights(problem, target, random);
      case 3 -> "split 2\n" + inner.get() + inner.get();
      case 4 -> "prune " + target + "\n" + weights(problem, target, random) + inner.get();
      case 5 -> "branch\n" + truth + inner.get();
      default -> "branch\n" + inner.get() + inner.get();
    };
  }

  private static String weights(Problem problem, int target, Random random) {
    int count = random.nextInt(4);
    StringBuilder step =
        new StringBuilder("weights " + count + " " + (1 + random.nextInt(3)) + "\n");
    for (int i = 0; i < count; i++) {
      step.append(row(problem, random))
          .append(random.nextInt(5) == 0 ? " " + 3 * target : " 1")
          .append('\n');
    }
    return step.toString();
  }

  private static String row(Problem problem, Random random) {
    int length = problem.isSharp() ? problem.k().orElseThrow() : 1 + random.nextInt(3);
    return "row " + (1 + random.nextInt(problem.text().length())) + " " + length;
  }

  private static void addPositionAndRaiseBound(
      List<String> lines, int claim, List<Integer> excluded) {
    TreeSet<Integer> positions = positions(lines.get(claim - 1));
    int length = Integer.parseInt(lines.get(2).split(" ")[1]);
    IntStream.rangeClosed(1, length)
        .filter(at -> !positions.contains(at) && !excluded.contains(at))
        .findFirst()
        .ifPresent(positions::add);
    setClaims(lines, claim, positions);
  }

  private static void dropPosition(List<String> lines, int claim, Random random) {
    TreeSet<Integer> positions = positions(lines.get(claim - 1));
    positions.stream()
        .skip(random.nextInt(positions.size() + 1))
        .findFirst()
        .ifPresent(positions::remove);
    setClaims(lines, claim, positions);
  }

  private static TreeSet<Integer> positions(String line) {
    return Arrays.stream(line.split(" "))
        .skip(2)
        .map(Integer::valueOf)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static void setClaims(List<String> lines, int claim, Set<Integer> positions) {
    lines.set(
        claim - 1,
        "attractor "
            + positions.size()
            + positions.stream().map(at -> " " + at).collect(Collectors.joining()));
    lines.set(claim, "lower-bound " + positions.size());
  }

  private static String altered(String line, int field, String how, Random random) {
    String[] words = line.split(" ");
    int at = Math.min(field, words.length - 1);
    boolean isStep = how.equals("+") || how.equals("-");
    if (isStep && words[at].matches("\\d{1,9}")) {
      words[at] = Integer.toString(Integer.parseInt(words[at]) + Integer.parseInt(how + 1));
    } else {
      words[at] = isStep ? (random.nextBoolean() ? "yes" : "2") : how;
    }
    return String.join(" ", words);
  }

  private static int indexOf(List<String> lines, String keyword) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).startsWith(keyword))
        .findFirst()
        .orElseThrow();
  }
}
