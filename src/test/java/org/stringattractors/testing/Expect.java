package org.stringattractors.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import org.stringattractors.Attractors;
import org.stringattractors.Certificates;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;

/** Assertions that several tests make about a search. */
public final class Expect {
  private Expect() {}

  /** Asserts that a search finds the minimum that brute force finds, or that there is none. */
  public static void bruteForceMinimum(Problem problem, SolveOptions options) {
    Solution solution = Attractors.solve(problem, options);
    OptionalInt minimum = Oracle.minimum(problem);
    if (minimum.isEmpty()) {
      assertThat(solution.status()).as("%s", problem).isEqualTo(Status.INFEASIBLE);
      assertThat(solution.reason()).isPresent();
      return;
    }
    assertThat(solution.status()).as("%s", problem).isEqualTo(Status.OPTIMAL);
    assertThat(solution.size())
        .as("%s", problem)
        .isEqualTo(minimum.getAsInt())
        .isEqualTo(solution.lowerBound());
    assertThat(Oracle.isAttractor(problem, solution.positions())).isTrue();
    long chosen = Oracle.mask(solution.positions());
    assertThat(Oracle.mask(problem.included()) & ~chosen).isZero();
    assertThat(Oracle.mask(problem.excluded()) & chosen).isZero();
  }

  /** Asserts that our own search gives a certificate that the checker accepts as a full proof. */
  public static void fullProof(Problem problem) throws IOException {
    fullProof(problem, SolveOptions.defaults().withBackend("bnb"));
  }

  /** Asserts that for any options, and returns the certificate. */
  public static String fullProof(Problem problem, SolveOptions options) throws IOException {
    Certificate certificate = Certificates.solve(problem, options);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    certificate.writeTo(out, "ints");
    CertificateCheck check =
        Certificates.check(problem.text(), new ByteArrayInputStream(out.toByteArray()));
    assertThat(check.rejection()).isEmpty();
    assertThat(check.lowerBound()).isEqualTo(check.size()).isEqualTo(certificate.solution().size());
    return out.toString(StandardCharsets.US_ASCII);
  }
}
