package org.stringattractors.internal.certificate.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.stringattractors.problem.Problem;
import org.stringattractors.testing.Damage;

/** Single changes to the lines of a certificate that is well formed. */
final class Mutation {
  static final int ATTRACTOR_LINE = 9;
  static final int CLAIM_LINE = 10;

  private static final List<String> ODD_WORDS =
      List.of(
          "0",
          "2147483647",
          "2147483648",
          "4294967297",
          "18446744073709551617",
          "-1",
          "+1",
          "1.0",
          ":",
          "x",
          "\u00e9",
          "1\u000b",
          "\u000b",
          "\u007f",
          "/",
          "200000000",
          "200000001",
          "",
          "1 1",
          "\r1",
          "0".repeat(200) + "1",
          "0".repeat(199) + "1");
  private static final List<String> KEYWORDS =
      List.of(
          "row", "joined", "weights", "split", "branch", "prune", "blend", "times", "fold", "end",
          "length", "edges", "Row");

  private final SmallInput input;
  private final Problem problem;
  private final Random random;
  private final List<String> lines;

  private Mutation(SmallInput input, Problem problem, List<String> lines, Random random) {
    this.input = input;
    this.problem = problem;
    this.random = random;
    this.lines = new ArrayList<>(lines);
  }

  static List<String> of(SmallInput input, Problem problem, List<String> lines, Random random) {
    Mutation mutation = new Mutation(input, problem, lines, random);
    switch (random.nextInt(8)) {
      case 0 -> mutation.changeHeader();
      case 1 -> mutation.changePositions();
      case 2 -> mutation.garble();
      case 3, 4 -> mutation.changeNumber();
      default -> mutation.changeSteps();
    }
    return mutation.lines;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private int anyProofLine() {
    return CLAIM_LINE + 1 + random.nextInt(lines.size() - CLAIM_LINE - 2);
  }

  private void changeHeader() {
    switch (random.nextInt(9)) {
      case 0, 1 -> lines.set(0, "attractor-certificate " + any(List.of("1", "1", "2", "3", "02")));
      case 2 -> lines.set(2, lines.get(2).replaceFirst(" .*", " " + random.nextInt(12)));
      case 3 ->
          lines.set(
              3,
              "sha256 "
                  + any(
                      List.of(
                          input.hash().toUpperCase(Locale.ROOT),
                          "0".repeat(64),
                          input.hash().substring(0, 32))));
      case 4, 5 -> lines.set(4, "k " + (random.nextInt(5) == 0 ? "none" : random.nextInt(5)));
      case 6 -> lines.set(5, "sharp " + any(List.of("yes", "no", "true")));
      case 7 -> lines.set(6, "circular " + any(List.of("yes", "no")));
      default -> lines.set(2, any(List.of("length ", "edges ")) + input.size());
    }
  }

  /** Adds a position to one of the three lists, or drops, repeats or moves one. */
  private void changePositions() {
    int at = ATTRACTOR_LINE - Math.max(0, random.nextInt(4) - 1);
    List<String> words = List.of(lines.get(at).strip().split("\\s+"));
    List<Integer> positions =
        new ArrayList<>(words.stream().skip(2).map(Integer::valueOf).toList());
    Integer position =
        random.nextInt(20) == 0
            ? any(List.of(0, input.size() + 1))
            : 1 + random.nextInt(Math.max(1, input.size()));
    if (random.nextInt(12) == 0 || !positions.remove(position)) {
      positions.add(position);
    }
    if (random.nextInt(12) > 0) {
      Collections.sort(positions);
    }
    lines.set(
        at,
        words.get(0)
            + " "
            + positions.size()
            + positions.stream().map(p -> " " + p).collect(Collectors.joining()));
  }

  private void garble() {
    int at = random.nextInt(lines.size());
    switch (random.nextInt(9)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(at, lines.get(at));
      case 2 -> Collections.swap(lines, at, Math.max(0, at - 1));
      case 3 -> lines.add(any(List.of("end", "row 1 1", "# a comment")));
      case 4 ->
          lines.set(
              at,
              any(List.of(" ", "\t", "\n", " \r\n"))
                  + lines.get(at).replace(" ", " \t")
                  + any(List.of("", "\r", " ")));
      case 5 -> lines.set(at, lines.get(at).replaceFirst("\\S+", any(KEYWORDS)));
      case 6 -> lines.set(at, Damage.to(lines.get(at), random));
      case 7 ->
          lines.set(Math.max(0, at - 1), lines.get(Math.max(0, at - 1)) + " " + lines.remove(at));
      default -> changeWord(at, word -> random.nextInt(4) == 0 ? "0" + word : any(ODD_WORDS));
    }
  }

  private void changeNumber() {
    int at = anyProofLine();
    if (random.nextInt(8) == 0) {
      changeWord(at, word -> any(ODD_WORDS));
    } else {
      changeWord(
          at,
          word ->
              word.matches("\\d{1,10}")
                  ? Long.toString(Long.parseLong(word) + any(List.of(-1, 1, 1, 2)))
                  : word);
    }
  }

  private void changeWord(int at, UnaryOperator<String> change) {
    String[] words = lines.get(at).strip().split("\\s+");
    int which = words.length == 1 ? 0 : 1 + random.nextInt(words.length - 1);
    words[which] = change.apply(words[which]);
    lines.set(at, String.join(" ", words));
  }

  /** Puts a new step round an old one or in the place of a row, or a fold before all. */
  private void changeSteps() {
    int at = anyProofLine();
    List<String> other = RandomProof.step(input, problem, random);
    String row =
        "row "
            + (1 + random.nextInt(Math.max(1, input.size())))
            + " "
            + problem.k().orElse(1 + random.nextInt(2));
    switch (random.nextInt(7)) {
      case 0 -> insert(at, "split 2", other);
      case 1 -> insert(at, "branch", other);
      case 2 -> insert(at, "prune " + random.nextInt(6), List.of("weights 1 1", row + " 1"));
      case 3 -> insert(at, "blend 1 " + random.nextInt(3), List.of("times " + random.nextInt(3)));
      case 4 -> insert(CLAIM_LINE + 1, "fold 0", List.of(row, row));
      case 5 -> lines.set(at, "joined " + random.nextInt(4));
      default -> {
        lines.remove(at);
        lines.addAll(at, other);
      }
    }
  }

  private void insert(int at, String head, List<String> rest) {
    lines.addAll(at, rest);
    lines.add(at, head);
  }
}
