package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.testing.Cli;

/** A result names its whole problem, so that no run takes it for that of another. */
class WholeProblemTest {
  private static final Path STORED = Path.of("src/test/resources/results");
  private static final Object[] SOLVE = {"solve", "--text", "mississippi", "--json"};
  private static final String PATH = "r a x\na b y\nb c x\nc d y\n";
  private static final String FORK = "r a x\nr b y\nb c x\na d y\n";

  @TempDir Path directory;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content);
  }

  private Path copyOf(String fixture) throws IOException {
    return Files.copy(STORED.resolve(fixture), directory.resolve("kept.json"));
  }

  private static Object[] words(String line) {
    return line.isEmpty() ? new Object[0] : line.split(" ");
  }

  @ParameterizedTest
  @CsvSource({
    "'', --include 2",
    "--include 2, ''",
    "--include 2, --include 3",
    "--include 2, --exclude 2",
    "--exclude 2, ''",
    "--include 2, --include 2 --zero-based"
  })
  void aCheckpointOfOtherConditionsIsRefusedAndKept(String first, String second)
      throws IOException {
    Path kept = directory.resolve("kept.json");
    assertThat(Cli.run(SOLVE, words(first), "--checkpoint", kept).exit()).isZero();
    String before = Files.readString(kept);
    Cli.run(SOLVE, words(second), "--checkpoint", kept).assertRefused("another --include");
    assertThat(kept).hasContent(before);
    assertThat(Cli.run(SOLVE, words(second), "--start", kept).exit()).isZero();
    assertThat(Cli.run(SOLVE, words(first), "--checkpoint", kept).err()).contains("going on");
  }

  @Test
  void theBaseAndTheLargestSizeMayChange() {
    Path kept = directory.resolve("kept.json");
    Cli.run(SOLVE, "--include", "3,2", "--checkpoint", kept);
    Cli run = Cli.run(SOLVE, "--include=1,2", "--zero-based", "--at-most=9", "--checkpoint", kept);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(kept).content().contains("\"included\":[1,2]", "\"atMost\":9");
    assertThat(Cli.run(SOLVE, "--include=2,3", "--at-most=1", "--checkpoint", kept).exit()).isOne();
    assertThat(kept).content().contains("optimal");
  }

  @ParameterizedTest
  @CsvSource({
    "tree, tree, 'r a x/r b y/b c x/a d y', another tree with the same labels",
    "graph, graph, 'r a x/a b y/b c x/c r y', another graph with the same labels",
    "tree, graph, 'r a x/a b y/b c x/c d y', 'for a tree, not a graph'",
    "tree, ints, 0 1 0 1, 'for a tree, not a text'"
  })
  void aResultOfAnotherShapeIsRefusedAndKept(String kind, String other, String lines, String error)
      throws IOException {
    Path kept = directory.resolve("kept.json");
    Cli.run("solve", file("one", PATH), "--input", kind, "--checkpoint", kept);
    String before = Files.readString(kept);
    Object[] solve = {"solve", file("two", lines.replace('/', '\n')), "--input", other};
    Cli.run(solve, "--checkpoint", kept).assertRefused(error);
    Cli.run(solve, "--start", kept).assertRefused(error);
    assertThat(kept).hasContent(before);
  }

  @Test
  void aCheckpointOfOtherRecordsIsRefused() throws IOException {
    Path kept = directory.resolve("kept.json");
    Cli.run("solve", file("one.fa", ">a\nACG\n>b\nTAC\n"), "--checkpoint", kept);
    Cli.run("solve", file("two.fa", ">a\nAC\n>b\nGTAC\n"), "--checkpoint", kept, "--quiet")
        .assertRefused("another text");
  }

  @Test
  void approxAndDecodeNameTheProblemAsSolveDoes() throws IOException {
    Path tree = file("fork.tree", FORK);
    Path model = directory.resolve("model.wcnf");
    Object[] conditions = {"--include", 1, "--exclude", 4, "--at-most", 3};
    Cli.run("export", tree, conditions, "--model", "minimal", "-o", model);
    Cli solved = Cli.run("solve", tree, conditions, "--json");
    Path answer = file("answer", "s OPTIMUM FOUND\nv 1 2 -3\n");
    Cli decoded = Cli.run("decode", tree, "--model-file", model, "--solution", answer, "--json");
    Cli approximate = Cli.run("approx", tree, "--json");

    assertThat(solved.out()).contains("\"included\":[1],\"excluded\":[4],\"atMost\":3");
    assertThat(decoded.out())
        .as(decoded.err())
        .contains("\"included\":[1],\"excluded\":[4],\"atMost\":3");
    for (String field : new String[] {"textCrc32", "shapeCrc32"}) {
      assertThat(solved.field(field))
          .isEqualTo(decoded.field(field))
          .isEqualTo(approximate.field(field));
    }
    assertThat(Cli.run("solve", tree, conditions).out()).endsWith("included: 1\nexcluded: 4\n");
    Cli.run("solve", tree, "--checkpoint", file("approx.json", approximate.out()))
        .assertRefused("not a checkpoint");
  }

  @ParameterizedTest
  @CsvSource({
    "checkpoint-1.json, '', 4",
    "checkpoint-1.json, --exclude 2, 4",
    "checkpoint-1-included.json, '--include 1,2,3', 6",
    "checkpoint-1-included.json, '', 4"
  })
  void aCheckpointThatNamesNoConditionsOpensAndIsNotLost(String fixture, String options, int size)
      throws IOException {
    Path kept = copyOf(fixture);
    Path taken = file("kept.json.old", "notes");
    Cli run = Cli.run(SOLVE, words(options), "--checkpoint", kept);
    assertThat(run.err()).contains("going on", "kept.json.old.old");
    assertThat(run.number("size")).isEqualTo(size);
    assertThat(kept).content().contains("\"included\":" + run.field("included"));
    assertThat(directory.resolve("kept.json.old.old"))
        .hasSameBinaryContentAs(STORED.resolve(fixture));
    assertThat(taken).hasContent("notes");
  }

  @Test
  void suchACheckpointIsRefusedIfItsPositionsDoNotFit() throws IOException {
    Path kept = copyOf("checkpoint-1.json");
    Cli.run(SOLVE, "--include", 2, "--checkpoint", kept).assertRefused("another --include");
    Cli.run(SOLVE, "--exclude", 1, "--checkpoint", kept).assertRefused("another --include");
    assertThat(kept).hasSameBinaryContentAs(STORED.resolve("checkpoint-1.json"));

    Files.delete(kept);
    copyOf("checkpoint-1-tree.json");
    Cli.run("solve", file("other.tree", "r a x\nr b y\nb c x\nc d y\n"), "--checkpoint", kept)
        .assertRefused("another tree");
    assertThat(kept).hasSameBinaryContentAs(STORED.resolve("checkpoint-1-tree.json"));
    assertThat(Cli.run("solve", file("path.tree", PATH), "--checkpoint", kept).exit()).isZero();
  }

  @Test
  void aResultWithNoChecksumIsAStart() {
    assertThat(Cli.run(SOLVE, "--start", STORED.resolve("format-1.json")).number("size"))
        .isEqualTo(4);
  }
}
