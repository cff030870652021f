package org.stringattractors.internal.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.internal.bench.run.BenchInstance;
import org.stringattractors.internal.cli.option.CoverOptions;
import org.stringattractors.internal.format.Json;
import org.stringattractors.testing.Cli;

class BenchCommandTest {
  @TempDir Path folder;

  private Cli bench(Object... more) {
    return Cli.run("bench", "--backends", "bnb", "--out", folder.resolve("out"), more);
  }

  private Path banana() throws IOException {
    return Files.writeString(folder.resolve("banana.txt"), "banana");
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(file));
  }

  @Test
  void theThreeModelsAreComparedAndAnotherNameIsNotRunAgain() throws IOException {
    Path text = banana();
    assertThat(bench(text, "--models", "edges,minimal,kernel").out())
        .contains("bnb (edges)", "bnb (minimal)");
    List<String> runs = lines("results.jsonl");
    assertThat(runs.get(0)).contains("\"format\":2", "\"model\":\"edges\"", "\"modelRows\":6");
    assertThat(runs.get(1)).contains("\"model\":\"minimal\"", "\"modelRows\":4");
    assertThat(runs.get(2)).contains("\"model\":\"kernel\"", "\"modelRows\":0");
    assertThat(bench(text, "--no-reduce").exit()).isZero();
    bench(text, "--models", "whole").assertRefused("--models");
    assertThat(lines("results.jsonl")).isEqualTo(runs);
  }

  @Test
  void aCampaignOfFormat1ResumesAndMergesAsFormat2() throws IOException {
    Path text = banana();
    bench(text, "--models", "kernel,minimal");
    Path journal = folder.resolve("out/results.jsonl");
    String old =
        Files.readString(journal)
            .replace("\"format\":2", "\"format\":1")
            .replace("\"kernel\"", "\"reduced\"")
            .replace("\"minimal\"", "\"whole\"");
    Files.writeString(journal, old);
    assertThat(bench(text, "--models", "kernel,minimal").err()).contains("2 of 2 runs are already");
    assertThat(journal).hasContent(old);

    Path merged = folder.resolve("merged");
    Cli.run("bench", "--report", "src/test/resources/bench/v1", "--out", merged);
    assertThat(merged.resolve("results.jsonl"))
        .content()
        .contains("\"format\":2", "\"model\":\"kernel\"", "\"model\":\"minimal\"")
        .doesNotContain("\"format\":1", "reduced", "whole");
  }

  @Test
  void aCampaignCutShortResumesWithNothingLostOrRepeated() throws IOException {
    Path text = banana();
    assertThat(bench(text, "--models", "kernel,minimal", "--json").field("backends"))
        .contains("\"model\":\"minimal\",\"runs\":1,\"solved\":1");
    List<String> before = lines("results.jsonl");
    assertThat(Json.plainValues(before.get(0)))
        .containsEntry("status", "optimal")
        .containsEntry("size", "3")
        .containsKeys("wallSeconds", "cpuSeconds", "backendVersion", "machine", "java");
    Files.writeString(
        folder.resolve("out/results.jsonl"), before.get(0) + "\n" + before.get(1).substring(0, 50));

    Cli resumed = bench(folder.resolve("./banana.txt"), "--models", "kernel,minimal");
    assertThat(resumed.exit()).isZero();
    assertThat(resumed.err()).contains("1 of 2 runs are already recorded", "[2/2]").hasLineCount(2);
    assertThat(lines("results.jsonl")).hasSize(2).startsWith(before.get(0));
    assertThat(lines("results.csv")).hasSize(3);

    bench(text, "--time-limit", 5).assertRefused("timeLimit '60', not '5'");
    bench(Files.writeString(text, "bandana")).assertRefused("has changed");
  }

  @Test
  void aSettingGoesToTheBackendsThatTakeIt() throws IOException {
    bench(banana(), "--backend-setting", "restarts=NoRestarts")
        .assertRefused("none of the backends");
    Cli run = bench(banana(), "--backends", "sat4j", "--backend-setting", "restarts=NoRestarts");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(lines("results.jsonl")).hasSize(2).allMatch(line -> line.contains("\"optimal\""));
  }

  @Test
  void shardsMergeInOneDirectoryOrFromSeveral() throws IOException {
    Path text = banana();
    Path elsewhere = folder.resolve("elsewhere");
    assertThat(bench(text, "--repeats", 2, "--shard", "1/2", "--json").number("runs")).isEqualTo(1);
    Cli.run(
        "bench", text, "--backends", "bnb", "--repeats", 2, "--shard", "2/2", "--out", elsewhere);
    for (int again = 0; again < 2; again++) {
      assertThat(bench("--report", elsewhere, "--json").number("runs")).isEqualTo(2);
    }
    assertThat(lines("results.jsonl")).hasSize(1);
    assertThat(bench(text, "--repeats", 2).err()).contains("2 of 2 runs are already recorded");
    assertThat(String.join("\n", lines("report.html"))).contains("Cactus plot", "Scatter plot");
  }

  @Test
  void aManifestSetsTheProblemAndMustAgree() throws IOException {
    Path gadgets = Files.createDirectory(folder.resolve("gadgets"));
    Path cover = Files.writeString(folder.resolve("cover"), "1 2 3\n");
    Cli manifest =
        Cli.run(
            "generate", "gadget", "sharp", "--cover", cover, "-o", gadgets.resolve("g"), "--json");
    Files.writeString(
        gadgets.resolve("g.json"), manifest.out().replace("\"optimum\":10", "\"optimum\":9"));
    Cli run = bench(gadgets, "--quiet");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err())
        .contains(
            "CONTRADICTION", "k=3 sharp", "at least 10 by bnb, but at most 9 by the manifest");
    assertThat(bench("--report").exit()).isEqualTo(4);
  }

  @Test
  void aRunRefusedForItsHeapCountsAsOutOfMemory() throws IOException {
    bench(Files.write(folder.resolve("long"), new byte[40 << 20]), "--memory-limit", 400);
    assertThat(Json.plainValues(lines("results.jsonl").get(0))).containsEntry("status", "memory");
  }

  @Test
  void answersAreVerified() throws IOException {
    BenchInstance instance = BenchInstance.of(banana(), List.of(), OptionalInt.empty());
    BenchProgram program = new BenchProgram(new CoverOptions());
    Path answer = Files.writeString(folder.resolve("answer"), "{\"positions\":[1,2,3]}");
    assertThat(program.whyInvalid(instance, answer, "3")).isEmpty();
    assertThat(program.whyInvalid(instance, answer, "2")).hasValue("it has 3 positions, not 2");
    Files.writeString(answer, "{\"positions\":[1,2]}");
    assertThat(program.whyInvalid(instance, answer, "2")).hasValue("it is not an attractor");
  }

  @Test
  void badRequestsAreRefusedBeforeAnyRun() throws IOException {
    Path text = banana();
    bench().assertRefused("no input");
    bench("-").assertRefused("must be a file");
    bench(folder.resolve("absent")).assertRefused("no such file");
    bench(text, "--backends", "gurobi").assertRefused("unknown backend 'gurobi'");
    bench(text, "--shard", "0/2").assertRefused("I/N");
    bench(text, "--shard", "1/2", "--slurm").assertRefused("only one of");
    bench(text, "--time-limit", 0).assertRefused("--time-limit");
    bench(text, "--repeats", 0).assertRefused("--repeats");
    bench(text, "--sharp").assertRefused("-k");
    bench("--report").assertRefused("holds results");
    assertThat(folder.resolve("out")).doesNotExist();
    bench(text, "--html", text).assertRefused("also the input");
    for (String own : List.of("out/results.jsonl", "out/results.csv")) {
      bench(text, "--html", folder.resolve(own)).assertRefused("holds the results");
      bench(text, "-o", folder.resolve(own)).assertRefused("holds the results");
    }
    bench(text, "-o", folder.resolve("x"), "--html", folder.resolve("x"))
        .assertRefused("of its own");
    Cli.run("bench", text, "--slurm").assertRefused("need --out");
    Cli.run("bench", text, "--backends", "bnb", "--out", folder).assertRefused("holds instances");
  }
}
