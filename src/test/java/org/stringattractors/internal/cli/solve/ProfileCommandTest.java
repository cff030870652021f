package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.HardCases;

class ProfileCommandTest {
  private static final Object[] BANANA = {"profile", "--text", "banana"};

  @TempDir Path directory;

  @Test
  void jsonAndCsvHaveEachPoint() {
    Cli json = Cli.run(BANANA, "--over", "k", "--sharp", "--from", 3, "--to", 3, "--json");
    assertThat(json.exit()).isZero();
    assertThat(json.out())
        .startsWith(
            "{\"format\":1,\"over\":\"k\",\"points\":[{\"at\":3,\"status\":\"optimal\",\"size\":1,\"lowerBound\":1}],")
        .contains("\"sharp\":true")
        .doesNotContain("\"k\":");
    assertThat(Cli.run(BANANA, "--to", 2, "--csv").out())
        .isEqualTo("at,status,size,lowerBound\n1,optimal,1,1\n2,optimal,2,2\n");
    assertThat(Cli.run("profile", "--text", "", "--json").field("points")).isEqualTo("[]");
  }

  @Test
  void anOpenPointShowsBothBoundsAndExitsWithThree() throws IOException {
    Path page = directory.resolve("page.html");
    Cli result =
        Cli.run(
            "profile",
            "--text",
            HardCases.randomText(3000, 4, 1),
            "--over",
            "k",
            "--from",
            4,
            "--to",
            4,
            "--gap",
            100,
            "--html",
            page);
    assertThat(result.exit()).isEqualTo(3);
    assertThat(result.out()).containsPattern("4 +\\d+\\.\\.\\d+\n");
    assertThat(Files.readString(page)).contains("Open points: 1 of 1", "lower bound</text>");
  }

  @Test
  void thePageDrawsTheCurveAndKeepsANameAsText() throws IOException {
    Path input = Files.writeString(directory.resolve("a&b.fa"), ">1\nAC\n>2\n\n>3\nCGT\n");
    Path page = directory.resolve("page.html");
    assertThat(Cli.run("profile", input, "--over", "records", "--html", page).exit()).isZero();
    assertThat(Files.readString(page))
        .contains("a&amp;b.fa", "<title>records 2: 2</title>", "<title>records 3: 4</title>")
        .doesNotContain("a&b", "NaN");
    Cli.run("profile", input, "--html", input).assertRefused("also the input");
  }

  @Test
  void aBadRequestIsRefused() throws IOException {
    Cli.run(BANANA, "--step", 0).assertRefused("--step must be at least 1");
    Cli.run(BANANA, "--to", 7).assertRefused("no point 7", "symbols is 6");
    Cli.run(BANANA, "--over", "records", "--from", 2).assertRefused("records is 1");
    Cli.run(BANANA, "--over", "k", "-k", 2).assertRefused("-k cannot go with --over k");
    Cli.run(BANANA, "--csv", "--json").assertRefused("not both");
    Cli.run("profile", Files.writeString(directory.resolve("t.tree"), "r s a\n"))
        .assertRefused("tree");
  }
}
