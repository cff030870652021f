package org.stringattractors.internal.cli.compress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Compression;
import org.stringattractors.internal.format.result.MeasureTable;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Measures;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;

class CompressionCommandsTest {
  private static final String EXAMPLE = "CDABCCDABCCA";

  @TempDir Path directory;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content);
  }

  private Path compress(String format, Object... arguments) {
    Path target = directory.resolve("compressed");
    List<Object> words =
        new ArrayList<>(
            format.equals("pack") ? List.of("pack") : List.of("convert", "--to", format));
    words.addAll(List.of(arguments));
    words.addAll(List.of("-o", target));
    Cli result = Cli.run(words.toArray());
    assertThat(result.exit()).as(result.err()).isZero();
    return target;
  }

  @ParameterizedTest
  @ValueSource(strings = {"pack", "parse", "slp"})
  void extractGivesBackEachKindOfInput(String format) throws IOException {
    byte[] bytes = {0, -1, '\r', '\n', -128, 0, -1, '\r', '\n'};
    assertThat(
            Cli.run("extract", compress(format, Files.write(directory.resolve("a"), bytes)))
                .bytes())
        .isEqualTo(bytes);
    assertThat(Cli.run("extract", compress(format, "--text", "γ😀γ😀é"), "--range", "2:5").out())
        .isEqualTo("😀γ😀é");
    assertThat(Cli.run("extract", compress(format, file("a.ints", "7,2147483647, 7"))).out())
        .isEqualTo("7 2147483647 7\n");
    Cli empty = Cli.run("extract", compress(format, "--text", ""));
    assertThat(empty.exit()).isZero();
    assertThat(empty.out()).isEmpty();
    Path genomes = compress(format, file("a.fa", ">a\nacgt\nAC\n>b\n>c\nGTAC\n"));
    assertThat(Cli.run("extract", genomes).out()).isEqualTo("ACGTAC\n\nGTAC");
    assertThat(Cli.run("extract", genomes, "--range", "7:8").out()).isEqualTo("GT");
    Cli json = Cli.run("extract", genomes, "--range", "5:6", "--zero-based", "--json");
    assertThat(json.field("symbols")).isEqualTo("[67,71]");
    assertThat(json.field("recordEnds")).isEqualTo("[1,1,2]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"adag", "parse", "slp"})
  void storedFilesOfFormat1StillOpen(String ending) {
    Path stored = Path.of("src/test/resources/compressed/format-1." + ending);
    assertThat(Cli.run("extract", stored).out()).isEqualTo((EXAMPLE + "γ").repeat(400));
  }

  @Test
  void packWritesToAPipeAndExtractReadsOne() {
    Cli packed = Cli.run("pack", "--text", EXAMPLE, "--positions", "4,7,11,12", "--tau", 3);
    assertThat(Cli.runWithInput(packed.bytes(), "extract", "-").out()).isEqualTo(EXAMPLE);
    Cli figures = Cli.run("pack", "--text", EXAMPLE, "--time-limit", 60, "--tau", 3, "--json");
    assertThat(figures.number("bytes")).isEqualTo(packed.bytes().length);
    assertThat(figures.number("attractorSize")).isEqualTo(4);
  }

  @Test
  void positionsThatAreNoAttractorWriteNothing() {
    Path target = directory.resolve("target");
    Cli result = Cli.run("pack", "--text", EXAMPLE, "--positions", "4,7,11", "-o", target);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("not an attractor", "\"A\"");
    assertThat(target).doesNotExist();
  }

  @Test
  void badRequestsAreRefused() throws IOException {
    Path packed = compress("pack", "--text", EXAMPLE);
    Cli.run("extract", packed, "--range", "0:3").assertRefused("from 1 to 12");
    Cli.run("extract", packed, "--range", "3:13").assertRefused("from 1 to 12");
    Cli.run("extract", packed, "--range", "5:4").assertRefused("ends before");
    Cli.run("extract", packed, "--range", "5").assertRefused("I:J");
    Cli.run("extract", packed, "-o", packed).assertRefused("also the input");
    Cli.run("extract", file("plain", EXAMPLE)).assertRefused("not a file that pack or convert");
    Cli.run("extract", directory.resolve("absent")).assertRefused("no such file");
    Cli.run("pack", "--text", EXAMPLE, "--tau", 1).assertRefused("--tau");
    Cli.run("pack", "--text", "a", "--positions", 1, "--time-limit", 1).assertRefused("not both");
    Cli.run("convert", "--text", EXAMPLE).assertRefused("--to");
    Cli.run("measure").assertRefused("no input");
    Cli.run("measure", "--text", "a", "--csv", "--json").assertRefused("not both");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "slp"})
  void approxTakesAListingOnlyOfItsOwnInput(String format) throws IOException {
    Path listing = compress(format, "--text", EXAMPLE);
    Cli result = Cli.run("approx", "--text", EXAMPLE, "--from", listing, "--json");
    assertThat(result.field("method")).isEqualTo(format);
    assertThat(
            Cli.run("verify", "--text", EXAMPLE, "--positions", result.field("positions")).exit())
        .isZero();
    Cli.run("approx", "--text", "CDABCCDABCCB", "--from", listing)
        .assertRefused("compressed: ", "differ after 11 symbols");
    Cli.run("approx", file("a", EXAMPLE + "\n"), "--from", listing, "--input=bytes")
        .assertRefused("spells 12 symbols", "has 13", "read as bytes");
    Cli.run("approx", "--text", EXAMPLE, "--from", listing, "--method", "rle")
        .assertRefused("--from");
    Cli.run("approx", "--text", EXAMPLE, "--from", listing, "-o", listing)
        .assertRefused("also the input");
    Cli.run("approx", "--text", EXAMPLE, "--from", file("plain", EXAMPLE))
        .assertRefused("not a parse or grammar file");
  }

  @Test
  void measureFindsGammaOnlyWhenAsked() {
    Cli bounds = Cli.run("measure", "--text", "0110100110010110", "--json");
    assertThat(bounds.exit()).isZero();
    assertThat(bounds.out()).doesNotContain("gamma");
    assertThat(bounds.field("delta")).isEqualTo("2.5");
    Cli exact = Cli.run("measure", "--text", "0110100110010110", "--time-limit", 60, "--json");
    assertThat(exact.exit()).isZero();
    assertThat(exact.number("gamma")).isEqualTo(4);
  }

  @Test
  void severalFilesMakeOneTable() throws IOException {
    Path first = file("first", "banana");
    Path second = file("second", "aaaa");
    assertThat(Cli.run("measure", first, second, "--csv").out().lines())
        .containsExactly(
            "name,input,length,sigma,distinctSubstrings,linguisticComplexity,longestRepeat,delta,z,"
                + "zNoOverlap,r,e,g,repeatBound,substringBound,lowerBound,upperBound,gamma,chi,span,leftmost",
            first + ",bytes,6,3,15,0.8333333333333334,3,3.0,4,5,5,8,4,1,2,3,4,,4,2,3",
            second + ",bytes,4,1,4,1.0,3,1.0,2,3,2,8,2,1,1,1,1,1,2,0,1");
    assertThat(Cli.run("measure", first, second).out()).containsPattern("BWT runs, r +5 +2\n");
    assertThat(Cli.run("measure", first, second, "--json").field("results"))
        .containsSubsequence("first\"", "\"z\":4", "second\"", "\"z\":2");
  }

  @Test
  void namesStayTextInASpreadsheet() {
    Measures measures = Compression.measure(Text.of("a"));
    List<MeasureTable.Row> rows =
        Stream.of("=1+1", " @a", "a,\"b\"\n", "a;-1")
            .map(name -> new MeasureTable.Row(name, InputKind.BYTES, measures, 1, 1))
            .toList();
    assertThat(new MeasureTable(rows).csv())
        .contains("\n'=1+1,", "\n' @a,", "\n\"a,\"\"b\"\"\\n\",", "\n\"a;'-1\",");
  }
}
