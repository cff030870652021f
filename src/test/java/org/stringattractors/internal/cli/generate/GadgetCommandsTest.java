package org.stringattractors.internal.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Damage;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Outside;

class GadgetCommandsTest {
  private static final Path SETS = Path.of("src/test/resources/gadgets/example-v1.sets");
  private static final Path MANIFEST = Path.of("src/test/resources/gadgets/manifest-v1.json");

  private static Cli gadget(String kind, Path cover, Object... more) {
    return Cli.run("generate", "gadget", kind, "--cover", cover, more);
  }

  /** Solves a gadget as its manifest says, and recovers a cover from the answer. */
  private record Trip(Cli manifest, Cli solved, Cli recovered) {
    static Trip of(String kind, Path cover, Path folder, String option) {
      Path file = folder.resolve("gadget.ints");
      Cli manifest = gadget(kind, cover, "-o", file, "--json");
      List<Object> solve = new ArrayList<>(List.of("solve", file, "--json", option));
      if (kind.equals("sharp")) {
        solve.addAll(List.of("-k", manifest.number("k"), "--sharp"));
      }
      Cli solved = Cli.run(solve.toArray());
      return new Trip(
          manifest,
          solved,
          Cli.runWithInput(
              solved.bytes(),
              "recover",
              "--manifest",
              file + ".json",
              "--positions-file",
              "-",
              "--json"));
    }
  }

  @ParameterizedTest
  @CsvSource({"sharp,stn9,5", "plain,stn9,5", "plain,stn15,9", "plain,stn27,18"})
  void publishedOptimaComeBack(String kind, String name, int optimum, @TempDir Path folder) {
    Trip trip = Trip.of(kind, Outside.data("setcover/" + name + ".txt"), folder, "--backend=auto");
    assertThat(trip.solved().field("status")).isEqualTo("optimal");
    assertThat(trip.solved().number("size"))
        .isEqualTo(trip.manifest().number("offset") + optimum)
        .isEqualTo(trip.manifest().number("optimum"));
    assertThat(trip.recovered().number("size")).isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({"sharp,stn27,18", "plain,stn45,30", "plain,scpe1,5"})
  void boundsEncloseThePublishedOptimum(
      String kind, String name, int optimum, @TempDir Path folder) {
    Trip trip =
        Trip.of(kind, Outside.data("setcover/" + name + ".txt"), folder, "--time-limit=0.5");
    int offset = trip.manifest().number("offset");
    int size = trip.solved().number("size");
    assertThat(offset + optimum).isBetween(trip.solved().number("lowerBound"), size);
    assertThat(trip.recovered().number("size")).isBetween(optimum, size - offset);
  }

  @Test
  void weightedInstancesNeedUnicost() {
    Path weighted = Outside.data("setcover/scp41.txt");
    gadget("tree", weighted).assertRefused("line 3", "weighted", "--unicost");
    assertThat(gadget("tree", weighted, "--unicost", "--json").number("offset")).isEqualTo(1003);
  }

  @Test
  void theManifestIsPrintedAndLiesBesideTheGadget(@TempDir Path folder) {
    Cli printed = gadget("sharp", SETS, "-o", folder.resolve("g.ints"), "--json");
    assertThat(printed.out()).startsWith("{\"format\":1,\"k\":3,\"offset\":24,\"length\":105,");
    assertThat(printed.number("optimum")).isEqualTo(26);
    assertThat(folder.resolve("g.ints.json")).hasContent(printed.out());
    assertThat(folder.resolve("g.ints")).hasContent(gadget("sharp", SETS).out());
  }

  @Test
  void theReadableFormHasALineForEachSet() {
    assertThat(gadget("sharp", SETS, "--readable").out().lines())
        .hasSize(5)
        .startsWith("# # # r1 r2 # #")
        .endsWith(
            "# # $4.1 x0.1 x0.2 x0.3 $4.1 # # $4.1 $4.2 x4.1 x4.2 x4.3 $4.2 # # $4.1 $4.2 $4.3 # #");
  }

  @Test
  void aTreeIsWrittenAsEdgesAndRecoveredFromTheirNumbers(@TempDir Path folder) throws IOException {
    Path cover = Files.writeString(folder.resolve("two.sets"), "b\na b\n");
    Path tree = folder.resolve("two.tree");
    gadget("tree", cover, "-o", tree);
    assertThat(Files.readString(tree).replace('\n', '/'))
        .isEqualTo("0 1 2/1 2 0/2 3 0/1 4 1/4 5 0/0 6 3/6 7 0/7 8 0/7 9 1/6 10 1/10 11 0/10 12 1/");
    assertThat(Cli.run("recover", "--manifest", tree + ".json", "--positions", "1,6,7,10").out())
        .contains("size 1", "sets: 2");
    assertThat(Cli.run("recover", "--manifest", tree + ".json", "--positions", "1,6,7").exit())
        .isEqualTo(1);
  }

  @Test
  void aStoredManifestStillRecovers() {
    String attractor =
        "3,5,11,14,19,22,28,31,34,37,42,46,50,54,59,65,68,73,76,79,81,86,90,94,98,103";
    assertThat(
            Cli.run("recover", "--manifest", MANIFEST, "--positions", attractor, "--json")
                .field("cover"))
        .isEqualTo("[1,3]");
  }

  @Test
  void anAttractorAboveTheKnownMinimumGetsANotice() {
    String all =
        IntStream.rangeClosed(1, 105).mapToObj(Integer::toString).collect(Collectors.joining(","));

    assertThat(Cli.run("recover", "--manifest", MANIFEST, "--positions", all).err())
        .contains("minimum of 26", "-k 3 --sharp");
  }

  @Property(seed = Generators.SEED, tries = 300)
  void damagedManifestsAreReadOrRefused(@ForAll long seed) throws IOException {
    String manifest = Damage.to(Files.readString(MANIFEST), new Random(seed));
    Cli run =
        Cli.runWithInput(
            manifest.getBytes(StandardCharsets.UTF_8),
            "recover",
            "--manifest",
            "-",
            "--positions",
            "1");
    assertThat(run.exit()).as(run.err()).isIn(1, 2);
  }

  @Test
  void aPlantedOptimumReachesTheManifest() {
    Cli sets = Cli.run("generate", "set-cover", "planted", "--elements", 4000, "--optimum", 1500);
    assertThat(
            Cli.runWithInput(sets.bytes(), "generate", "gadget", "tree", "--cover", "-", "--json")
                .number("coverOptimum"))
        .isEqualTo(1500);
  }

  @Test
  void badRequestsAreRefused(@TempDir Path folder) throws IOException {
    gadget("plain", SETS, "-k", 2).assertRefused("at least 3");
    gadget("plain", SETS, "--optimum", 3).assertRefused("stated to be 3", "it is 2");
    gadget("round", SETS).assertRefused("round");
    Path cover = Files.copy(SETS, folder.resolve("g.json"));
    gadget("plain", cover, "-o", folder.resolve("g")).assertRefused("also the input");
    assertThat(folder.resolve("g")).doesNotExist();
    Cli.run("recover", "--manifest", SETS, "--positions", 1).assertRefused("not a manifest");
    Cli.run("generate", "set-cover", "steiner", "--points", 8).assertRefused("modulo 6");
    Cli.run("generate", "set-cover", "steiner", "--sets", 9).assertRefused("takes --points");
    Cli.run("generate", "set-cover", "vertex-cover", "--vertices", 7).assertRefused("even");
    Cli.run("generate", "set-cover", "random", "--sets", 2).assertRefused("cannot cover");
    Cli.run("generate", "set-cover", "random", "--sets", 1 << 30).assertRefused("limit");
    Cli.run("generate", "set-cover", "planted", "--optimum", 2).assertRefused("from 10 to 30");
    Cli.run("generate", "set-cover", "random", "--cover-format", "steiner").assertRefused("3 sets");
  }
}
