package org.stringattractors.internal.certificate.vipr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.testing.ViprChecker;

/** The checker that guards the export must itself reject each broken rule. */
class ViprCheckerTest {
  /** Two vertices cover a triangle: first by rounding, then by cases. */
  private static final String TRIANGLE =
      """
      % a comment
      VER 1.0 VAR 3 a b c INT 3 0 1 2 OBJ min 3 0 1 1 1 2 1
      CON 3 0
      ab G 1 2 0 1 1 1
      bc G 1 2 1 1 2 1
      ac G 1 2 0 1 2 1
      RTP range 2 2 SOL 1 best 2 0 1 1 1 DER 6
      half G 2 OBJ { rnd 3 0 1/2 1 1/2 2 1/2 } -1
      some G 1 1 2 1 { asm } -1
      none L 0 1 2 1 { asm } -1
      with G 2 OBJ { lin 2 0 1 4 1 } -1
      without G 2 OBJ { lin 3 1 1 2 1 5 -1 } -1
      both G 2 OBJ { uns 6 4 7 5 } -1
      """;

  @Test
  void aRightProofIsAccepted() {
    assertThat(ViprChecker.range(TRIANGLE)).containsExactly(2, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "rnd 3, lin 3, does not follow",
    "half G 2, half G 3, does not follow",
    "INT 3 0 1 2, INT 2 0 1, cannot be rounded",
    "2 1/2, 2 1/3, cannot be rounded",
    "5 -1, 4 -1, wrong sign",
    "lin 2 0 1 4 1, lin 2 0 1 6 1, out of range",
    "some G 1, some G 2, leave something out",
    "uns 6 4 7 5, uns 6 5 7 4, assumption is left",
    "uns 6 4 7 5, sol, is not taken",
    "range 2 2, range 3 3, bound is not met",
    "range 2 2, range 1 1, upper bound",
    "best 2 0 1 1 1, best 1 0 2, infeasible"
  })
  void aBrokenOneIsRejected(String right, String wrong, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ViprChecker.range(TRIANGLE.replace(right, wrong)))
        .withMessageContaining(reason);
  }
}
