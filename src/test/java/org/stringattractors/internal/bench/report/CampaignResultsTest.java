package org.stringattractors.internal.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.internal.bench.Shard;
import org.stringattractors.internal.bench.ShardJournal;
import org.stringattractors.internal.bench.SlurmArray;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunLimits;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.format.chart.ChartAxis;
import org.stringattractors.problem.InputException;
import org.stringattractors.testing.Damage;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Outside;

class CampaignResultsTest {
  private static final Path STORED = Path.of("src/test/resources/bench/v1/results.jsonl");

  private static RunRecord run(
      String instance, String backend, int lower, int size, double seconds) {
    return new RunRecord()
        .set(RunField.INSTANCE, instance)
        .set(RunField.BACKEND, backend)
        .set(RunField.MODEL, "kernel")
        .set(RunField.REPEAT, 1)
        .set(RunField.STATUS, lower == size ? "optimal" : "feasible")
        .set(RunField.LOWER_BOUND, lower)
        .set(RunField.SIZE, size)
        .set(RunField.WALL_SECONDS, seconds)
        .set(RunField.TIME_LIMIT, 10);
  }

  @Test
  void par2CountsTwiceTheLimitForOpenAndLateRuns() {
    CampaignResults results =
        new CampaignResults(
            List.of(
                run("x", "a", 3, 3, 10.5),
                run("y", "a", 4, 7, 10),
                run("x", "b", 3, 3, 1),
                run("x", "b", 3, 3, 9),
                run("y", "b", 5, 6, 10)));
    assertThat(new Ranking(results).markdown().lines().skip(2))
        .containsExactly(
            "| b | 2 | 1 | 0 | 10.50 | 1 | 0.0 | - |", "| a | 2 | 0 | 0 | 20.00 | 3 | 0.0 | - |");
    assertThat(results.contradictions()).isEmpty();
    assertThat(results.whyIncomplete()).isEmpty();
  }

  @Test
  void crossingBoundsAreContradictions() {
    CampaignResults results =
        new CampaignResults(
            List.of(
                run("x", "a", 5, 9, 10),
                run("x", "b", 2, 4, 10),
                run("y", "a", 3, 3, 1).set(RunField.KNOWN_OPTIMUM, 2),
                run("z", "a", 3, 3, 1).set(RunField.STATUS, "invalid").set(RunField.MESSAGE, "no"),
                run("w", "a", 0, 0, 1).set(RunField.STATUS, "infeasible")));
    assertThat(results.contradictions())
        .containsExactlyInAnyOrder(
            "x: the minimum is at least 5 by a, but at most 4 by b",
            "y: the minimum is at least 3 by a, but at most 2 by the manifest",
            "z: the answer of a is wrong: no",
            "w: a calls it infeasible");
    assertThat(results.whyIncomplete())
        .hasValue("the comparison is incomplete: it lacks 3 of 8 runs");
    assertThat(HtmlReport.of(results)).contains("role=\"alert\"", "at least 5 by a");
  }

  @Test
  void namesStayText() throws Exception {
    String name = "=<script>\"%s&,";
    CampaignResults results =
        new CampaignResults(List.of(run(name, name, 1, 1, 1), run(name, "b", 1, 1, 2)));
    assertThat(HtmlReport.of(results))
        .doesNotContain("<script")
        .contains("=&lt;script&gt;&quot;%s&amp;,");
    assertThat(results.csv()).contains("\n\"'=<script>\"\"%s&,\",");
    byte[] svg = Plots.cactus(results).getBytes(StandardCharsets.UTF_8);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName("circle")
                .getLength())
        .isEqualTo(2);
  }

  @Test
  void labelsOfOneBackendStayApartAndStayText() {
    CampaignResults results =
        new CampaignResults(
            List.of(
                run("x", "a", 1, 1, 1).set(RunField.LABEL, "@<b>").set(RunField.COMMAND, "c <i>"),
                run("x", "a", 1, 1, 2).set(RunField.LABEL, "other")));
    assertThat(results.contestants()).extracting(Contestant::name).containsExactly("@<b>", "other");
    assertThat(HtmlReport.of(results)).doesNotContain("<b>", "<i>").contains("c &lt;i&gt;");
    assertThat(results.csv()).contains(",'@<b>,");
    assertThat(Plots.cactus(results)).contains("@&lt;b&gt;: 1", "other: 1", "#000000", "#0072b2");
  }

  @Property(seed = Generators.SEED, tries = 300)
  void anAxisOfTimesHasSeveralMarksHoweverCloseTheTimesAre(@ForAll long seed) {
    Random random = new Random(seed);
    double least = Math.pow(10, 6 * random.nextDouble() - 2);
    double most = least * (random.nextBoolean() ? 1 : Math.pow(10, 5 * random.nextDouble()));
    ChartAxis axis = ChartAxis.logarithmic("", least, most);
    assertThat(axis.ticks()).hasSizeBetween(3, 10);
    assertThat(axis.low()).isLessThan(least);
    assertThat(axis.high()).isGreaterThan(most);
  }

  @Test
  void aStoredJournalWithLabelsStillReads() {
    assertThat(
            ShardJournal.read(Path.of("src/test/resources/bench/v3/results.jsonl")).stream()
                .map(run -> run.contestant() + ": " + run.verdict()))
        .containsExactly("own: optimal 5", "luby: optimal 5");
  }

  @Test
  void aFormulaAfterASemicolonStaysText() {
    assertThat(new CampaignResults(List.of(run("a;=1+1", "b", 1, 1, 1))).csv())
        .contains("\"a;'=1+1\"");
  }

  @Test
  void reportsOnLittleOrNothingHaveFiniteCoordinates() {
    for (List<RunRecord> runs :
        List.of(List.<RunRecord>of(), List.of(run("x", "a", 0, 0, 0).set(RunField.LENGTH, 0)))) {
      assertThat(HtmlReport.of(new CampaignResults(runs)))
          .contains("<svg")
          .doesNotContain("NaN", "Infinity");
    }
  }

  @Property(seed = Generators.SEED, tries = 100)
  void shardsSplitTheJobsEvenly(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> jobs = IntStream.range(0, random.nextInt(60)).boxed().toList();
    int count = 1 + random.nextInt(12);
    List<List<Integer>> parts =
        IntStream.rangeClosed(1, count).mapToObj(i -> new Shard(i, count).partOf(jobs)).toList();
    assertThat(parts.stream().flatMap(List::stream).sorted().toList()).isEqualTo(jobs);
    assertThat(parts).allMatch(part -> part.size() <= (jobs.size() + count - 1) / count);
  }

  @Test
  void aStoredJournalStillReads() {
    assertThat(
            ShardJournal.read(STORED).stream().map(run -> run.contestant() + ": " + run.verdict()))
        .containsExactly("bnb: optimal 4", "bnb (minimal): optimal 4");
    assertThat(
            ShardJournal.read(Path.of("src/test/resources/bench/v2/results.jsonl")).stream()
                .map(RunRecord::contestant))
        .containsExactly("bnb (edges)", "bnb (minimal)", "bnb");
  }

  @Property(seed = Generators.SEED, tries = 500)
  void damagedRecordsAreReportedOnOrRefused(@ForAll long seed) throws IOException {
    String line = Damage.to(Files.readAllLines(STORED).get(0), new Random(seed));
    try {
      assertThat(HtmlReport.of(new CampaignResults(List.of(RunRecord.parse(line)))))
          .contains("</html>");
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("the record");
    }
  }

  @Test
  void theSlurmScriptPassesEveryWordOnAsItIs(@TempDir Path folder) throws Exception {
    String word = "it's $HOME `x` \"%a\"";
    SlurmArray array =
        new SlurmArray(
            List.of("printf", "%s|", word),
            4,
            10,
            new RunLimits(60, 1000, 2, 0, Map.of()),
            List.of());
    assertThat(array.script())
        .contains("--array=1-4", "--cpus-per-task=2", "--mem=1628M", "--time=6\n");
    Path script = Files.writeString(folder.resolve("array.sh"), array.script());
    ProcessBuilder task = new ProcessBuilder(Outside.program("sh"), script.toString());
    task.environment().put("SLURM_ARRAY_TASK_ID", "3");
    assertThat(task.start().getInputStream()).hasContent(word + "|--shard=3/4|");
  }
}
