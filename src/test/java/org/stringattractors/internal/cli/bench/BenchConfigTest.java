package org.stringattractors.internal.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.SetCovers;
import org.stringattractors.internal.bench.run.BenchInstance;
import org.stringattractors.internal.bench.run.PlannedRun;
import org.stringattractors.internal.cli.option.CoverOptions;
import org.stringattractors.internal.format.CommandWords;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.cover.CoverSniffing;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Outside;
import picocli.CommandLine;

/** Set covers and labelled configurations in a campaign. */
class BenchConfigTest {
  private static final String LUBY =
      "it's <luby>=--backend sat4j --no-reduce --backend-setting restarts=LubyRestarts";

  @TempDir Path folder;
  private Path steiner;

  @BeforeEach
  void writeSteinerSystem() {
    steiner = folder.resolve("stn9.txt");
    Cli.run(
        "generate", "set-cover", "steiner", "--points=9", "--cover-format=steiner", "-o", steiner);
  }

  private Cli bench(Object... more) {
    return Cli.run("bench", "--out", folder.resolve("out"), more);
  }

  @Test
  void labelsGoThroughShardsMergingAndResuming() throws IOException {
    Object[] campaign = {steiner, "--config", "plain=--backend sat4j", "--config", LUBY};
    Path elsewhere = folder.resolve("elsewhere");
    assertThat(bench(campaign, "--shard", "1/2").exit()).isZero();
    assertThat(Cli.run("bench", campaign, "--shard", "2/2", "--out", elsewhere).exit()).isZero();
    assertThat(bench("--report", elsewhere).out()).contains("plain ", "it's <luby> ");
    assertThat(bench(campaign).err()).contains("2 of 2 runs are already recorded");

    assertThat(Json.plainValues(Files.readString(elsewhere.resolve("results-2-of-2.jsonl"))))
        .containsEntry("format", "3")
        .containsEntry("label", "it's <luby>")
        .containsEntry("options", "cover")
        .containsEntry("model", "minimal")
        .containsEntry("status", "optimal")
        .containsEntry("size", "5");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("<dt>it's &lt;luby&gt;</dt>", "--backend-setting=restarts=LubyRestarts")
        .contains("attractor cover ");
    bench(steiner, "--config", "plain=--backend bnb").assertRefused("other options for 'plain'");
  }

  @Test
  void anOutsideProgramIsNamedAndItsSilenceIsRecorded() throws IOException {
    String solver = Outside.program("sh") + " -c 'exit 130'";
    Cli run =
        bench(
            steiner,
            "--config",
            "mute=--backend external --external-format hgr --external-command \"" + solver + "\"");
    assertThat(run.err()).contains("mute: feasible", "left no answer");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("Runs with a notice", "sh with checksum ", "exit 130");
  }

  @Test
  void aSlurmTaskGetsEachConfigAsTypedAndNoOtherBackend() {
    BenchCommand command = new BenchCommand();
    CommandLine.ParseResult parsed =
        new CommandLine(command).parseArgs("--slurm", "--config", "a=", "--config", LUBY, "x");
    List<PlannedRun> jobs =
        command.plan.jobs(
            List.of(BenchInstance.ofCover(steiner, List.of(), OptionalInt.empty())),
            new Contestants(new BenchProgram(new CoverOptions())).of(command.plan));
    assertThat(command.slurm.array(parsed, List.of(steiner), jobs).command())
        .endsWith("bench", "--config=a=", "--config=" + LUBY, steiner.toString());
  }

  @Test
  void aRecordedCommandSplitsIntoItsWordsAgain() {
    List<String> words = List.of("a=b", "it's \"$x\" {y}", "");
    assertThat(CommandWords.split(CommandWords.join(words))).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--backend=bnb|LABEL=OPTIONS",
        "nothing|LABEL=OPTIONS",
        "a=--threads 2|not '--threads'",
        "a=--backend gurobi|unknown backend",
        "a=--backend sat4j --backend-setting x=y|refuses the setting 'x=y'",
        "a=--backend external|needs the settings",
        "a=--external-command cbc|need --backend external",
        "a=--backend 'bnb|never closed",
        "bnb=--backend sat4j|two contestants"
      })
  void aBadConfigIsRefusedBeforeAnyRun(String config, String why) {
    bench(steiner, "--backends", "bnb", "--config", config).assertRefused(why);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aBadCoverIsRefusedBeforeAnyRun() throws IOException {
    Path weighted = Files.writeString(folder.resolve("scp.txt"), "2 3\n1 1 5\n2 1 3\n2 2 3\n");
    bench(weighted, "--backends", "bnb").assertRefused("weighted");
    bench(steiner, "--backends", "bnb", "-k", 3).assertRefused("is a set cover");
  }

  @ParameterizedTest
  @CsvSource({
    "a.hgr.xz, anything, true",
    "a, c note/p hs 2 1/1 2, true",
    "a, 2 3/1 1 1/2 1 3/2 2 3, true",
    "a, 3/2/1 2/2 3, true",
    "a, 3/1/4/1/5, false",
    "a, 10 20/30 40/50 60, false",
    "a, banana, false"
  })
  void setCoversAreToldFromTexts(String name, String lines, boolean isCover) {
    byte[] bytes = lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
    assertThat(CoverSniffing.isCover(name, bytes, () -> new InputBytes(name, bytes)))
        .isEqualTo(isCover);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,2|2|it is not a cover", "1,1,2,3,4,5,6,7,8|9|it has 8 sets, not 9"})
  void coversAreVerified(String sets, String size, String why) throws IOException {
    Path answer = Files.writeString(folder.resolve("answer"), "{\"sets\":[" + sets + "]}");
    assertThat(CoverAnswer.whyInvalid(SetCovers.read(steiner), answer, size)).hasValue(why);
  }
}
