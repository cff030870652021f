package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.testing.Cli;

class SolveCommandTest {
  @TempDir Path directory;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content);
  }

  @Test
  void jsonHasTheFieldsOfTheContract() {
    Cli result = Cli.run("solve", "--text", "mississippi", "--json");
    assertThat(result.exit()).isZero();
    assertThat(result.out())
        .startsWith(
            "{\"format\":1,\"status\":\"optimal\",\"size\":4,\"lowerBound\":4,\"base\":1,\"positions\":[1,6,8,10],\"length\":11,");
    assertThat(
            Cli.run("solve", "--text", "mississippi", "--json", "--zero-based").field("positions"))
        .isEqualTo("[0,5,7,9]");
  }

  @Test
  void theModelIsChosenByName() {
    Object[] solve = {"solve", "--text", "banana", "--json"};
    // The edges of the suffix tree are a, an, anan, b, n and nan; of those a, b and n are minimal,
    // as is nan.
    assertThat(Cli.run(solve, "--model", "edges").field("statistics")).contains("\"modelRows\":6");
    assertThat(untimed(Cli.run(solve, "--model", "minimal")))
        .contains("\"modelRows\":4")
        .isEqualTo(untimed(Cli.run(solve, "--no-reduce")));
    assertThat(untimed(Cli.run(solve, "--model", "kernel"))).isEqualTo(untimed(Cli.run(solve)));
    Cli.run(solve, "--model", "edges", "--no-reduce").assertRefused("only one");
  }

  private static String untimed(Cli run) {
    return run.out().replaceAll("\"seconds\":[0-9.]+", "");
  }

  @Test
  void peopleSeeTheTextMarked() {
    assertThat(Cli.run("solve", "--text", "mississippi").out())
        .contains("size 4, optimal", "[m]issi[s]s[i]p[p]i");
    assertThat(Cli.run("solve", "--text", "\u001b\n@").out()).contains("[\\x1b][\\n][@]");
  }

  @Test
  void verifyReadsWhatSolveWroteAndShowsAMiss() {
    Path result = directory.resolve("result.json");
    Cli.run("solve", "--text", "banana", "--json", "--zero-based", "-o", result);
    assertThat(Cli.run("verify", "--text", "banana", "--positions-file", result).exit()).isZero();
    Cli missed = Cli.run("verify", "--text", "banana", "--positions", "1,2", "--json");
    assertThat(missed.exit()).isEqualTo(1);
    assertThat(missed.field("witness")).isEqualTo("{\"position\":3,\"length\":1}");
  }

  @Test
  void aStoredResultStillOpens() {
    assertThat(
            Cli.run(
                    "verify",
                    "--text",
                    "mississippi",
                    "--positions-file",
                    "src/test/resources/results/format-1.json")
                .exit())
        .isZero();
  }

  @Test
  void fastaIsACollectionUnlessConcatenated() throws IOException {
    Path fasta = file("two.FA", ">one\r\nac\r\n>two\r\nCA\r\n");
    assertThat(Cli.run("solve", fasta, "--json", "--sharp", "-k", 3).number("size")).isZero();
    assertThat(
            Cli.run("solve", fasta, "--json", "--sharp", "-k", 3, "--concatenate").number("size"))
        .isEqualTo(1);
  }

  @Test
  void gzipMembersOnStandardInputAreAllRead() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String part : List.of("ban", "ana")) {
      try (GZIPOutputStream member = new GZIPOutputStream(packed)) {
        member.write(part.getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThat(Cli.runWithInput(packed.toByteArray(), "solve", "-", "--json").number("length"))
        .isEqualTo(6);
    Cli.runWithInput(Arrays.copyOf(packed.toByteArray(), 14), "solve", "-")
        .assertRefused("broken gzip");
  }

  @Test
  void anEmptyFileIsSolvedWithANotice() throws IOException {
    for (String name : List.of("a.txt", "a.fa", "a.ints", "a.tree")) {
      Cli result = Cli.run("solve", file(name, ""), "--json");
      assertThat(result.number("size")).isZero();
      assertThat(result.err()).hasLineCount(1).contains(name + " is empty");
    }
  }

  @Test
  void badInputGetsOneLine() throws IOException {
    Cli.run("solve", directory.resolve("absent")).assertRefused("no such file");
    Cli.run("solve", directory).assertRefused("is a directory");
    Cli.run("solve", file("a.ints", "1 2\n3 x4")).assertRefused("line 2", "'x4'");
    Cli.run("verify", "--text", "abc", "--positions", "4")
        .assertRefused("position 4 is out of range");
    Cli.run("solve", "--text", "abc", "-k", 0).assertRefused("k must be at least 1");
    Cli.run("solve", "--text", "abc", "--sharp").assertRefused("-k");
    Cli.run("solve", "--text", "abc", "--backend", "gurobi")
        .assertRefused("unknown backend", "bnb");
    Cli.run("solve", "--text", "abc", "--time-limit", "-1").assertRefused("--time-limit");
    Cli.run("solve").assertRefused("no input");
    Cli.run("solve", "--text", "abc", "-o", "--json")
        .assertRefused("a name is missing before '--json'");
    Cli.run("solve", "--text", "abc", "--html", directory + "/new/")
        .assertRefused("names a directory");
    Cli.run(
            "verify",
            "--text",
            "a",
            "--positions-file",
            file("shown", Cli.run("solve", "--text", "a").out()))
        .assertRefused("--json");
  }

  @Test
  void impossibleRequestsSayWhy() {
    Cli excluded = Cli.run("solve", "--text", "banana", "--exclude", "1");
    assertThat(excluded.exit()).isEqualTo(1);
    assertThat(excluded.out()).contains("infeasible", "\"b\"");
    assertThat(Cli.run("solve", "--text", "banana", "--at-most", 2, "--json").field("status"))
        .isEqualTo("infeasible");
    assertThat(Cli.run("solve", "--text", "banana", "--at-most", 3).exit()).isZero();
  }

  @Test
  void aTimeLimitGivesBoundsAndAPartialCertificate() throws IOException {
    Path text =
        file(
            "dna",
            new Random(1)
                .ints(30_000, 'a', 'e')
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
    Path certificate = directory.resolve("proof");
    Cli result =
        Cli.run("solve", text, "-k", 6, "--time-limit", 1, "--json", "--certificate", certificate);
    assertThat(result.exit()).isEqualTo(3);
    assertThat(result.err()).contains("partial proof");
    Cli checked = Cli.run("check", text, "--certificate", certificate, "--json");
    assertThat(checked.exit()).isEqualTo(3);
    assertThat(checked.number("size"))
        .isEqualTo(result.number("size"))
        .isGreaterThan(checked.number("lowerBound"));
  }

  @Test
  void linesReproduceOeisA339391() {
    StringBuilder words = new StringBuilder();
    for (int marked = 2; marked < 1 << 15; marked++) {
      words.append(Integer.toBinaryString(marked).substring(1)).append('\n');
    }
    Cli result =
        Cli.runWithInput(
            words.toString().getBytes(StandardCharsets.UTF_8), "solve", "-", "--lines");
    List<String> lines = result.out().lines().toList();
    int[] largest = new int[14];
    for (int i = 0; i < lines.size(); i++) {
      int length = Integer.toBinaryString(i + 2).length() - 1;
      largest[length - 1] =
          Math.max(largest[length - 1], Integer.parseInt(lines.get(i).split("\t")[1]));
    }
    assertThat(result.exit()).isZero();
    assertThat(largest).containsExactly(1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4, 4);
  }
}
