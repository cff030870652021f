package org.stringattractors.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.Certificates;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Outside;
import org.stringattractors.testing.ViprChecker;

/** Whatever the checker accepts, of the solver's proofs and of random ones, must hold in VIPR. */
class ViprExportTest {
  /** It is tight if it claims the true minimum, so that one more is false. */
  private record Export(String certificate, String vipr, int bound, int size, boolean isTight) {}

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static String viprOf(CertificateCheck check) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Certificates.writeVipr(check, out);
    return out.toString(StandardCharsets.US_ASCII);
  }

  private static List<Export> exports(long seed) {
    Cases cases = Stacks.call(Stacks.LARGE, () -> Cases.random(new Random(seed)));
    return Stacks.call(
        Stacks.SMALL,
        () -> {
          List<Export> exports = new ArrayList<>();
          for (String certificate : cases.certificates()) {
            addIfAccepted(cases.input(), certificate, exports);
          }
          return exports;
        });
  }

  private static void addIfAccepted(SmallInput input, String certificate, List<Export> exports)
      throws IOException {
    CertificateCheck check;
    try {
      check = input.check(certificate);
    } catch (InputException pastALimit) {
      return;
    }
    if (check.isAccepted()) {
      int bound = check.lowerBound();
      boolean isTight = input.minimum(check.problem().orElseThrow()).orElseThrow() == bound;
      exports.add(new Export(certificate, viprOf(check), bound, check.size(), isTight));
    }
  }

  @Property(seed = SEED, tries = 200)
  void anExportProvesItsRangeAndNothingFalse(@ForAll("seeds") long seed) {
    List<Export> exports = exports(seed);
    assertThat(exports).isNotEmpty();
    for (Export export : exports) {
      assertThat(ViprChecker.range(export.vipr)).containsExactly(export.bound, export.size);
      if (export.isTight) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> ViprChecker.range(ViprChecker.raised(export.vipr)))
            .withMessageContaining("does not follow");
      }
    }
  }

  @Test
  void viprchkAgreesOnEveryKindOfStep(@TempDir Path directory) throws Exception {
    Outside.unpackagedProgram("viprchk");
    Path file = directory.resolve("proof.vipr");
    StringBuilder seen = new StringBuilder();
    for (long seed : new Random(1).longs(30).toArray()) {
      for (Export export : exports(seed)) {
        assertThat(viprchk(Files.writeString(file, export.vipr))).as(export.certificate).isZero();
        if (export.isTight) {
          Files.writeString(file, ViprChecker.raised(export.vipr));
          assertThat(viprchk(file)).as(export.certificate).isNotZero();
          seen.append(export.certificate);
        }
      }
    }
    assertThat(seen).contains("edges", "weights", "split", "branch", "prune", "blend", "joined");
  }

  private static int viprchk(Path file) throws IOException, InterruptedException {
    return new ProcessBuilder("viprchk", file.toString())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }

  @Test
  void theDeepestProofIsWrittenFromASmallStack() {
    SmallInput input = new SmallInput(Text.of("ab"), null);
    String certificate =
        String.join("\n", input.header(Problem.of(input.symbols), 1))
            + "\nbranch\nrow 1 1".repeat(Limits.STANDARD.nesting())
            + "\nrow 1 2\nend\n";
    String vipr = Stacks.call(Stacks.SMALL, () -> viprOf(input.check(certificate)));
    assertThat(ViprChecker.range(vipr)).containsExactly(1, 2);
  }

  @Test
  void aRejectedCertificateHasNoExport() throws IOException {
    CertificateCheck check = new SmallInput(Text.of("ab"), null).check("nonsense");
    assertThatIllegalArgumentException().isThrownBy(() -> viprOf(check));
  }
}
