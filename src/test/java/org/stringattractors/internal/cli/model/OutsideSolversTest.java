package org.stringattractors.internal.cli.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Outside;

/** Solvers that we did not write read our files, and reach our optimum. */
class OutsideSolversTest {
  /** A format, and a command that reads MODEL and answers in ANSWER or on standard output. */
  private static final List<List<String>> SOLVERS =
      List.of(
          List.of("lp", "cbc MODEL solve solution ANSWER"),
          List.of("mps", "cbc MODEL solve solution ANSWER"),
          List.of("lp", "glpsol --lp MODEL -o ANSWER"),
          List.of("mps", "glpsol --mps MODEL -w ANSWER"),
          List.of("mps", "glpsol --freemps MODEL -o ANSWER"),
          List.of("wcnf-old", "clasp MODEL"),
          List.of("opb", "clasp MODEL"));

  private static final List<String> PROBLEMS =
      List.of(
          "--text=",
          "--text=banana -k 9 --sharp",
          "--text=banana --at-most 3",
          "--text=0110100110010110 --circular",
          "--text=institutionalisation",
          "--text=abracadabra_rhubarb_barbara_mississippi -k 2",
          "--text=abracadabra_rhubarb_barbara_mississippi -k 3 --sharp",
          "--text=>a\nACGTTGCA\n>b\nTTGCAAC\n>c\nACGTTGCA --input fasta",
          "--text=reengineering --include 1,3 --exclude 2,7 --at-most 9");

  @TempDir Path directory;

  static Stream<Arguments> solvers() {
    return SOLVERS.stream().map(solver -> Arguments.of(solver.get(0), solver.get(1)));
  }

  private static Cli run(String command, List<String> problem, Object... options) {
    return Cli.run(
        Stream.of(List.of(command), problem, List.of(options)).flatMap(List::stream).toArray());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void reachOurOptimumOnEveryModel(String format, String command) throws Exception {
    for (String line : PROBLEMS) {
      List<String> problem = List.of(line.split(" "));
      int minimum = run("solve", problem, "--json").number("size");
      for (ModelKind kind : ModelKind.values()) {
        Cli decoded = roundTrip(problem, kind, format, command);

        assertThat(decoded.number("size")).as("%s, %s", line, kind).isEqualTo(minimum);
        assertThat(decoded.field("solverClaimsOptimal")).isEqualTo("true");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void findNoAnswerBelowTheMinimum(String format, String command) throws Exception {
    Cli decoded =
        roundTrip(List.of("--text=statistician", "--at-most=5"), ModelKind.KERNEL, format, command);

    if (format.equals("wcnf-old")) {
      assertThat(decoded.field("reason")).contains("at most 5");
    } else {
      decoded.assertRefused("holds no solution");
    }
  }

  private Cli roundTrip(List<String> problem, ModelKind kind, String format, String command)
      throws Exception {
    Path model = directory.resolve("model." + format);
    Path answer = directory.resolve("answer");
    assertThat(run("export", problem, "--model", kind, "--format", format, "-o", model).exit())
        .isZero();
    Files.deleteIfExists(answer);
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    Outside.program(words.get(0));
    Collections.replaceAll(words, "MODEL", model.toString());
    Path log =
        Collections.replaceAll(words, "ANSWER", answer.toString())
            ? directory.resolve("log")
            : answer;
    new ProcessBuilder(words).redirectOutput(log.toFile()).start().waitFor();
    String input = problem.contains("fasta") ? "fasta" : "text";
    return run(
        "decode",
        problem.subList(0, 1),
        "--input",
        input,
        "--model-file",
        model,
        "--solution",
        answer,
        "--json");
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void serveAsTheExternalBackend(String format, String command) {
    Outside.program(command.substring(0, command.indexOf(' ')));
    String template = command.replace("MODEL", "{model}").replace("ANSWER", "{solution}");
    Cli solved =
        Cli.run(
            "solve",
            "--text",
            "0110100110010110",
            "--no-reduce",
            "--json",
            "--backend",
            "external",
            "--external-format",
            format,
            "--external-command",
            template);

    assertThat(solved.field("status")).isEqualTo("optimal");
    assertThat(solved.number("size")).isEqualTo(4);
  }
}
