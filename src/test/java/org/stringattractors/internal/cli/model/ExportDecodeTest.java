package org.stringattractors.internal.cli.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.testing.Cli;

class ExportDecodeTest {
  private static final Path SAMPLES = Path.of("src/test/resources/models");

  @TempDir Path directory;

  private Path export(String text, Object... options) {
    Path model = directory.resolve("model");
    Cli run = Cli.run("export", "--text", text, "-o", model, options);
    assertThat(run.exit()).as(run.err()).isZero();
    return model;
  }

  private static Cli decode(String text, Path model, String answer, Object... options) {
    Stream<Object> command =
        Stream.of("decode", "--text", text, "--model-file", model, "--solution", "-");
    return Cli.runWithInput(
        answer.getBytes(StandardCharsets.UTF_8),
        Stream.concat(command, Stream.of(options)).toArray());
  }

  @Test
  void theModelsFolderHoldsWhatExportWrites() throws IOException {
    List<String> names = new ArrayList<>(List.of("README.md"));
    for (ModelKind kind : ModelKind.values()) {
      for (ModelFormat format : ModelFormat.values()) {
        String name =
            EnumLabels.of(kind)
                + (format == ModelFormat.WCNF_OLD
                    ? "-old.wcnf"
                    : format == ModelFormat.OPB_2024 ? "-2024.opb" : "." + EnumLabels.of(format));
        Cli run =
            Cli.run(
                "export",
                "--text",
                "statistician",
                "--model",
                EnumLabels.of(kind),
                "--format",
                EnumLabels.of(format));
        assertThat(Path.of("models", name)).hasBinaryContent(run.bytes());
        names.add(name);
      }
    }
    assertThat(Path.of("models").toFile().list()).containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void theFormatFollowsTheFileNameAndJsonSummarises() {
    Path file = directory.resolve("m.OPB");
    Cli run =
        Cli.run("export", "--text", "statistician", "--model", "kernel", "-o", file, "--json");

    assertThat(file).content().startsWith("* #variable= 6 #constraint= 7\n");
    assertThat(run.out()).contains("\"modelFormat\":\"opb\",\"rows\":7,\"columns\":6,\"offset\":3");
  }

  @Test
  void aGzipNameGivesGzipInTheFormatBeforeIt() throws IOException {
    Path file = directory.resolve("m.mps.GZ");
    Cli.run("export", "--text", "banana", "-o", file);
    Path page = directory.resolve("page.html");

    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(in)
          .hasBinaryContent(Cli.run("export", "--text", "banana", "--format", "mps").bytes());
    }
    assertThat(decode("banana", file, "v 111000", "--html", page).exit()).isZero();
    assertThat(page).content().contains("size 3, optimal");
  }

  @Test
  void exportRefusesBadRequests() {
    Cli.run("export", "--text", "ab", "--format", "xml").assertRefused("'xml'", "wcnf-old");
    Cli.run("export", "--text", "ab", "--json").assertRefused("-o FILE");
    Path file = directory.resolve("big.lp");
    Cli.run("export", "--text", "a".repeat(100), "--max-entries", 999, "-o", file)
        .assertRefused("about 10,000 entries", "--model kernel");
    assertThat(file).doesNotExist();
  }

  @Test
  void anImpossibleRequestSaysWhy() {
    Cli excluded = Cli.run("export", "--text", "banana", "--exclude", 1);
    Cli tooFew = Cli.run("export", "--text", "banana", "--model", "kernel", "--at-most", 2);

    assertThat(List.of(excluded.exit(), tooFew.exit())).containsOnly(1);
    assertThat(excluded.out() + tooFew.out()).isEmpty();
    assertThat(excluded.err()).contains("infeasible", "\"b\"");
    assertThat(tooFew.err()).contains("at least 3");
  }

  @Test
  void aModelOfFormatOneStillDecodes() throws IOException {
    Cli run =
        decode(
            "mississippi",
            SAMPLES.resolve("format-1.lp"),
            Files.readString(SAMPLES.resolve("scip.sol")),
            "--json");

    assertThat(run.field("status")).isEqualTo("optimal");
    assertThat(run.field("positions")).isEqualTo("[1,6,8,10]");
  }

  @Test
  void aFalseClaimIsReportedButNotBelieved() {
    Cli run = decode("banana", export("banana"), "s OPTIMUM FOUND\nv 111111", "--json");

    assertThat(run.exit()).isZero();
    assertThat(run.field("status")).isEqualTo("feasible");
    assertThat(run.number("lowerBound")).isEqualTo(3);
    assertThat(run.field("solverClaimsOptimal")).isEqualTo("true");
  }

  @Test
  void theVariantComesFromTheModel() {
    Path model = export("banana", "-k", 1, "--circular");

    assertThat(decode("banana", model, "v 111").out()).startsWith("size 3, optimal");
    assertThat(decode("banana", model, "v 111", "-k", 1, "--json").field("circular"))
        .isEqualTo("true");
    decode("banana", model, "v 111", "-k", 2).assertRefused("-k");
  }

  @Test
  void anAnswerThatDoesNotSolveTheProblemIsRefused() {
    Path model = export("banana", "--format", "wcnf", "--include", 6, "--at-most", 4);
    Map.of("v 110001", "it misses \"n\"", "v 111000", "included", "v 111111", "at most 4")
        .forEach(
            (answer, why) -> {
              assertThat(decode("banana", model, answer).out()).contains(why);
              Cli run = decode("banana", model, answer, "--json");
              assertThat(run.exit()).isEqualTo(1);
              assertThat(run.field("valid")).isEqualTo("false");
            });
  }

  @Test
  void filesThatDoNotBelongTogetherAreRefused() throws IOException {
    Path model = export("banana");
    String written = Files.readString(model);

    decode("bonono", model, "v 111111").assertRefused("another text");
    decode("banana", model, "v 1111111").assertRefused("another model");
    decode("banana", model, "v 111111", "-o", model).assertRefused("also the input");
    decode("banana", directory.resolve("none"), "v 1").assertRefused("no such file");
    decode("banana", Files.writeString(model, written.replace("format 1", "format 3")), "v 1")
        .assertRefused("line 1", "format");
    decode("banana", Files.writeString(model, written.replace("1-6", "1-5")), "v 1")
        .assertRefused("damaged");
    decode("banana", Files.writeString(model, "Minimize\n"), "v 1")
        .assertRefused("attractor export");
  }

  @Test
  void aLongHeaderIsReadAsWindowsSavesIt() throws IOException {
    String text = "ab".repeat(10_000);
    String odd =
        IntStream.range(1, 10_000)
            .mapToObj(i -> Integer.toString(2 * i + 1))
            .collect(Collectors.joining(","));
    Path model = export(text, "-k", 1, "--exclude", odd);
    Files.writeString(
        model, Files.readString(model).replace("\n", "\r\n"), StandardCharsets.UTF_16);

    assertThat(decode(text, model, "v 11", "--json").field("positions")).isEqualTo("[1,2]");
  }
}
