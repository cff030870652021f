package org.stringattractors.internal.certificate.check;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.stringattractors.Certificates;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.TreeOracle;

/** A small input, and certificates for it: the solver's, random ones, and mutants of both. */
record Cases(SmallInput input, Problem problem, List<String> certificates) {
  /** The number of certificates for each input. */
  static final int EACH = 100;

  private static final int LONGEST_WALK = 20;

  static Cases random(Random random) throws IOException {
    while (true) {
      SmallInput input = input(random);
      Problem problem = problem(input, random);
      if (input.minimum(problem).isPresent()) {
        List<String> certificates = new ArrayList<>();
        List<String> solved = solved(input, problem);
        certificates.add(joined(solved));
        walk(input, problem, solved, LONGEST_WALK, random, certificates);
        while (certificates.size() < EACH) {
          List<String> lines = new ArrayList<>(input.header(problem, 0));
          lines.addAll(RandomProof.of(input, problem, random));
          lines.add("end");
          walk(input, problem, lines, random.nextInt(4), random, certificates);
        }
        return new Cases(input, problem, certificates.subList(0, EACH));
      }
    }
  }

  private static SmallInput input(Random random) {
    int size =
        random.nextInt(40) == 0
            ? random.nextInt(2)
            : 2 + random.nextInt(random.nextInt(4) == 0 ? 17 : 8);
    int shape = random.nextInt(5);
    if (shape == 0) {
      Tree tree = TreeOracle.random(random, Math.min(size, 12));
      return new SmallInput(tree.labels(), tree);
    }
    Text text =
        random.nextBoolean()
            ? Generators.text(random, size)
            : Text.of(random.ints(size, 'a', 'a' + 2 + random.nextInt(5)).toArray());
    return new SmallInput(shape == 1 ? Generators.cut(random, text) : text, null);
  }

  private static Problem problem(SmallInput input, Random random) {
    boolean isText = input.tree == null;
    Problem problem =
        Problem.of(input.symbols)
            .withCircular(isText && input.symbols.recordCount() == 1 && random.nextInt(3) == 0)
            .withIncluded(Generators.subset(random, input.size(), random.nextInt(3) == 0 ? 0.2 : 0))
            .withExcluded(
                Generators.subset(random, input.size(), random.nextInt(3) == 0 ? 0.2 : 0));
    return switch (random.nextInt(3)) {
      case 0 -> problem;
      case 1 -> problem.withK(1 + random.nextInt(4));
      default -> isText ? problem.withSharpK(2 + random.nextInt(2)) : problem;
    };
  }

  private static List<String> solved(SmallInput input, Problem problem) throws IOException {
    SolveOptions options = SolveOptions.defaults().withBackend("bnb").withThreads(1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (input.tree == null) {
      Certificates.solve(problem, options).writeTo(out, "ints");
    } else {
      Certificates.solve(TreeProblem.of(input.tree, problem), options).writeTo(out, "tree");
    }
    return out.toString(StandardCharsets.US_ASCII).lines().toList();
  }

  /** Changes one thing at a time, and goes on from each mutant that breaks no rule. */
  private static void walk(
      SmallInput input,
      Problem problem,
      List<String> start,
      int steps,
      Random random,
      List<String> certificates) {
    List<String> current = start;
    for (int step = 0; step <= steps; step++) {
      List<String> next = step == 0 ? start : Mutation.of(input, problem, current, random);
      OptionalLong shown = ReferenceChecker.shownBy(input, joined(next));
      boolean isInPlace =
          next.size() > Mutation.CLAIM_LINE + 2
              && next.get(Mutation.CLAIM_LINE).startsWith("lower-bound");
      certificates.add(
          Layout.of(isInPlace ? withBoldClaim(input, problem, next, shown, random) : next, random));
      current = shown.isPresent() && isInPlace ? next : current;
    }
  }

  /** Claims just what is proved, or one more, or more than is true. */
  private static List<String> withBoldClaim(
      SmallInput input, Problem problem, List<String> lines, OptionalLong shown, Random random) {
    List<String> bold = new ArrayList<>(lines);
    long claim;
    if (shown.isPresent() && random.nextInt(4) > 0) {
      claim = shown.getAsLong() + (random.nextInt(4) == 0 ? 1 : 0);
    } else {
      claim = random.nextInt(3) == 0 ? 0 : input.minimum(problem).orElseThrow() + 1;
    }
    if (claim > 0 && random.nextBoolean()) {
      bold.set(Mutation.ATTRACTOR_LINE, input.header(problem, 0).get(Mutation.ATTRACTOR_LINE));
    }
    bold.set(Mutation.CLAIM_LINE, "lower-bound " + claim);
    return bold;
  }

  private static String joined(List<String> lines) {
    return String.join("\n", lines) + "\n";
  }
}
