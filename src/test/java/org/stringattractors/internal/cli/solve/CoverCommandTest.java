package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.SetCovers;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Outside;

class CoverCommandTest {
  private static final String PATH = "c a path/p hs 5 4/1 2/2 3/3 4/4 5";

  @TempDir Path directory;

  private static Cli cover(String lines, Object... options) {
    byte[] input = (lines.replace('/', '\n') + "\n").getBytes(StandardCharsets.UTF_8);
    return Cli.runWithInput(input, "cover", "-", options);
  }

  @Test
  void setsCountFromOneInEveryForm() {
    assertThat(cover(PATH).out()).isEqualTo("size 2, optimal (proved minimum)\nsets: 2,4\n");
    assertThat(cover(PATH, "--json").out())
        .startsWith(
            "{\"format\":1,\"status\":\"optimal\",\"size\":2,\"lowerBound\":2,\"sets\":[2,4],");
    assertThat(cover(PATH, "--pace").out()).isEqualTo("2\n2\n4\n");
    assertThat(cover(PATH, "--json", "--zero-based").field("sets")).isEqualTo("[1,3]");
    cover(PATH, "--pace", "--zero-based").assertRefused("counts from 1");
    cover(PATH, "--pace", "--json").assertRefused("only one");
  }

  @Test
  void aStoppedRunOnAPackedPaceFileWritesAHittingSet() throws IOException {
    Path instance = Outside.data("setcover/pace/exact_015.hgr.xz");
    Path solution = directory.resolve("answer.sol");
    Cli run = Cli.run("cover", instance, "--gap", 1000, "-o", solution);
    assertThat(run.exit()).as(run.err()).isEqualTo(3);
    List<Integer> lines = Files.readAllLines(solution).stream().map(Integer::valueOf).toList();
    List<Integer> vertices = lines.subList(1, lines.size());
    assertThat(vertices).hasSize(lines.get(0)).doesNotHaveDuplicates();
    int[] sets = vertices.stream().mapToInt(vertex -> vertex - 1).toArray();
    assertThat(SetCovers.read(instance).isCoveredBy(sets)).isTrue();
  }

  @Test
  void aWeightedInstanceNeedsUnicost() {
    String weighted = "2 3/1 1 5/2 1 3/2 2 3";
    cover(weighted).assertRefused("weighted", "--unicost");
    assertThat(cover(weighted, "--unicost", "--json").field("sets")).isEqualTo("[3]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 3/1 1 1/1 2/0", "p hs 3 3/1 2//3", "6 4/1 0 1 2/1 2 3/1 3 4/1 0 4"})
  void anElementInNoSetIsInfeasible(String lines) {
    Cli run = cover(lines, "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.field("status")).isEqualTo("infeasible");
    assertThat(run.field("reason")).contains("in no set");
  }

  @Test
  void aDamagedFileIsRefusedEvenWithSuchAnElement() {
    cover("3 3/1 1 1/0/1 2", "--cover-format", "orlib").assertRefused("truncated");
  }

  @Test
  void aWrongStatedMinimumGetsANotice() {
    Cli run = cover("c optimum 3/" + PATH, "--json");
    assertThat(run.number("size")).isEqualTo(2);
    assertThat(run.err()).contains("states a minimum of 3");
  }
}
