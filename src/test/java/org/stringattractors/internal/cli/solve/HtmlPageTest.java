package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.testing.Cli;

class HtmlPageTest {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)>&lt;\0\u001b\"";

  @TempDir Path directory;

  private String page(Object... args) throws IOException {
    Path file = directory.resolve("page.html");
    Cli run = Cli.run(args, "--html", file);
    assertThat(file).as(run.err()).exists();
    return Files.readString(file);
  }

  @Test
  void marksTheAttractorAndWhatEachPositionAloneCovers() throws IOException {
    assertThat(page("solve", "--text", "mississippi"))
        .contains("size 4, optimal", "<dt>lower bound</dt><dd>4</dd>")
        .contains("class=\"cell chosen\" id=\"at-1\"", "Position 1 alone covers 5 substrings")
        .doesNotContain("http:", "https:", "class=\"plot\"");
  }

  @Test
  void marksAMissedSubstringThatWrapsRound() throws IOException {
    assertThat(page("verify", "--text", "abba", "--circular", "--positions", "2,3", "-k", 1))
        .contains("not an attractor", "class=\"cell missed\" id=\"at-1\" data-before=\"4\"");
    assertThat(page("verify", "--text", "ababa", "--circular", "--positions", "2,3"))
        .contains("class=\"cell missed\" id=\"at-5\"", "class=\"cell missed\" id=\"at-1\"");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void anyTextStaysText(int copies) throws IOException {
    Path file = Files.writeString(directory.resolve("text"), HOSTILE.repeat(copies));
    String html = page("approx", file);

    assertThat(html).doesNotContain("<img", "\0", "\u001b").contains("<i>\\x00</i>");
    assertThat(html.split("</script>", -1)).hasSize(copies == 1 ? 2 : 1);
    assertThat(html.contains("class=\"plot\"")).isEqualTo(copies > 1);
  }

  @Test
  void drawsATreeWhoseNamesStayText() throws IOException {
    assertThat(page("solve", "--input", "tree", "--text", "<img> </svg> <img>\n<img> c b"))
        .contains("Position 1 alone covers 1 path<", "&lt;/svg&gt;")
        .doesNotContain("<img");
  }

  @Test
  void showsResultsWithNoPositions() throws IOException {
    assertThat(page("solve", "--text", "")).contains("size 0, optimal");
    assertThat(page("solve", "--text", "ab", "--exclude", 2))
        .contains("infeasible", "class=\"cell missed\" id=\"at-2\"");
  }

  @Test
  void neverWritesOverAnotherFileOfTheRun() throws IOException {
    Path file = Files.writeString(directory.resolve("one"), "1");

    Cli.run("solve", file, "--html", file).assertRefused("also the input");
    Cli.run("verify", "--text", "a", "--positions-file", file, "--html", file)
        .assertRefused("also the input");
    Cli.run("solve", "--text", "a", "-o", file, "--html", file).assertRefused("of its own");
    Cli.run("solve", "--text", "a", "--certificate", file, "--html", file)
        .assertRefused("of its own");
    Cli.run("solve", "--text", "a", "--lines", "--html", file).assertRefused("--lines");
    assertThat(file).hasContent("1");
  }
}
