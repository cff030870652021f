package org.stringattractors.internal.cli.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.Trees;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.tree.TreeFile;
import org.stringattractors.internal.format.tree.TreeReader;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.problem.Verification;

/**
 * The input and its problem, for the commands that take a tree as well as a text.
 *
 * @param problem for a tree, that of its labels in the order of the file, which is good only for
 *     its length, its k and its conditions
 * @param treeFile the tree, if the input is one
 */
public record LoadedInstance(InputText input, Problem problem, @Nullable TreeFile treeFile) {
  public static LoadedInstance read(
      Console console, InputOptions options, ProblemOptions variant, OutputOptions output) {
    return of(options.open(console, output, options.path, false), options, variant);
  }

  public static LoadedInstance of(
      TextOptions.Opened opened, InputOptions options, ProblemOptions variant) {
    if (opened.reading().kind() != InputKind.TREE) {
      InputText input = options.input(opened);
      return new LoadedInstance(input, variant.problem(input.text()), null);
    }
    refuse(variant.sharp, "--sharp");
    refuse(variant.circular, "--circular");
    TreeFile file = TreeReader.read(opened.source(), opened.reading().encoding());
    Text labels = file.tree().labels();
    return new LoadedInstance(
        new InputText(opened.source().name(), labels, opened.reading()),
        variant.problem(labels),
        file);
  }

  private static void refuse(boolean isGiven, String option) {
    if (isGiven) {
      throw new InputException(option + " applies to texts, not to trees");
    }
  }

  public boolean isTree() {
    return treeFile != null;
  }

  /** Returns the problem of an input that is a tree. */
  public TreeProblem tree() {
    return TreeProblem.of(Objects.requireNonNull(treeFile).tree(), problem);
  }

  /** Refuses an option that is given, if the input is a tree. */
  public void refuseOnTree(boolean isGiven, String option) {
    refuse(isGiven && isTree(), option);
  }

  public LoadedInstance with(ConditionOptions conditions, int base) {
    return about(conditions.applyTo(problem, base));
  }

  /** Returns the same input with another problem. */
  public LoadedInstance about(Problem other) {
    return new LoadedInstance(input, other, treeFile);
  }

  public Verification verify(int[] positions, boolean alsoMinimality) {
    if (isTree()) {
      return alsoMinimality
          ? Trees.verifyMinimal(tree(), positions)
          : Trees.verify(tree(), positions);
    }
    return alsoMinimality
        ? Attractors.verifyMinimal(problem, positions)
        : Attractors.verify(problem, positions);
  }

  /** Returns bounds on the minimum that take no search. */
  public Solution quickSolution() {
    return (isTree() ? Trees.greedy(tree()) : Attractors.minimal(problem)).solution();
  }

  public SolutionWriter writer(int base) {
    return new SolutionWriter(problem, input.kind(), base, treeFile);
  }
}
