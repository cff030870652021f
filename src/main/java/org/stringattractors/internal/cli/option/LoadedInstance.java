package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.Graphs;
import org.stringattractors.Trees;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.tree.GraphFile;
import org.stringattractors.internal.format.tree.TreeFile;
import org.stringattractors.internal.format.tree.TreeReader;
import org.stringattractors.problem.GraphProblem;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.problem.Verification;
import picocli.CommandLine.ParseResult;

/**
 * The input and its problem, for the commands that take a tree or a graph as well as a text.
 *
 * @param problem for a tree or a graph, that of its labels in the order of the file, which is good
 *     only for its length, its k and its conditions
 * @param treeFile the tree, if the input is one
 * @param graphFile the graph, if the input is one
 */
public record LoadedInstance(
    InputText input, Problem problem, @Nullable TreeFile treeFile, @Nullable GraphFile graphFile) {
  private static final String NO_TREES = " applies to texts, not to trees";
  private static final String NO_GRAPHS = " does not apply to graphs";
  private static final List<String> NOT_FOR_GRAPHS =
      List.of(
          "--sharp",
          "--circular",
          "--acgt",
          "--both-strands",
          "--include",
          "--exclude",
          "--include-file",
          "--exclude-file",
          "--at-most",
          "--certificate",
          "--html",
          "--bed",
          "--low-memory",
          "--from");

  /** Reads a text, a tree or a graph. */
  public static LoadedInstance readAny(
      Console console, InputOptions options, ProblemOptions variant, OutputOptions output) {
    TextOptions.Opened opened = options.open(console, output, options.path);
    if (opened.reading().kind() != InputKind.GRAPH) {
      return of(opened, options, variant);
    }
    ParseResult given = options.command.commandLine().getParseResult();
    NOT_FOR_GRAPHS.forEach(option -> refuseIf(given.hasMatchedOption(option), option + NO_GRAPHS));
    GraphFile file = GraphFile.read(opened.source(), opened.reading().encoding());
    Text labels = file.graph().labels();
    return new LoadedInstance(options.labels(opened, labels), variant.problem(labels), null, file);
  }

  /** Reads a text or a tree. */
  public static LoadedInstance read(
      Console console, InputOptions options, ProblemOptions variant, OutputOptions output) {
    return of(options.open(console, output, options.path), options, variant);
  }

  public static LoadedInstance of(
      TextOptions.Opened opened, InputOptions options, ProblemOptions variant) {
    if (opened.reading().kind() != InputKind.TREE) {
      InputText input = options.input(opened);
      return new LoadedInstance(input, variant.problem(input.text()), null, null);
    }
    refuseIf(variant.sharp, "--sharp" + NO_TREES);
    refuseIf(variant.circular, "--circular" + NO_TREES);
    refuseIf(variant.acgt, "--acgt" + NO_TREES);
    refuseIf(variant.bothStrands, "--both-strands" + NO_TREES);
    TreeFile file = TreeReader.read(opened.source(), opened.reading().encoding());
    Text labels = file.tree().labels();
    return new LoadedInstance(options.labels(opened, labels), variant.problem(labels), file, null);
  }

  public boolean isTree() {
    return treeFile != null;
  }

  /** Returns the problem of an input that is a tree. */
  public TreeProblem tree() {
    return TreeProblem.of(Objects.requireNonNull(treeFile).tree(), problem);
  }

  public boolean isGraph() {
    return graphFile != null;
  }

  /** Returns the problem of an input that is a graph. */
  public GraphProblem graph() {
    GraphProblem all = GraphProblem.of(Objects.requireNonNull(graphFile).graph());
    return problem.k().isPresent() ? all.withK(problem.k().getAsInt()) : all;
  }

  /** Refuses an option that is given, if the input is a tree or a graph. */
  public void refuseUnlessText(boolean isGiven, String option) {
    refuseIf(isGiven && isTree(), option + NO_TREES);
    refuseIf(isGiven && isGraph(), option + NO_GRAPHS);
  }

  /** Returns the same input with another problem. */
  public LoadedInstance about(Problem other) {
    return new LoadedInstance(input, other, treeFile, graphFile);
  }

  public Verification verify(int[] positions, boolean alsoMinimality) {
    if (isGraph()) {
      return alsoMinimality
          ? Graphs.verifyMinimal(graph(), positions)
          : Graphs.verify(graph(), positions);
    }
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

  /** Returns what a verdict of no has missed, and where that is. */
  public String describeMiss(Verification verdict, int base) {
    return graphFile != null
        ? graphFile.describe(verdict.graphPath().orElseThrow(), base)
        : writer(base).describe(verdict.witness().orElseThrow());
  }

  public SolutionWriter writer(int base) {
    return new SolutionWriter(problem, input.kind(), base, input.records(), treeFile, graphFile);
  }
}
