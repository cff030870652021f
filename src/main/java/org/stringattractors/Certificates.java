package org.stringattractors;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.stringattractors.internal.certificate.CertificateWriter;
import org.stringattractors.internal.certificate.check.Checker;
import org.stringattractors.internal.certificate.check.Subject;
import org.stringattractors.internal.certificate.vipr.ViprWriter;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.exact.answer.Evidence;
import org.stringattractors.internal.tree.PathRows;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;

/**
 * Makes and checks proofs that an attractor is minimum. Checking uses integer arithmetic and none
 * of the solver's code.
 */
public final class Certificates {
  private Certificates() {}

  /** Solves a problem and keeps a proof of the lower bound. */
  public static Certificate solve(Problem problem, SolveOptions options) {
    return new CertificateWriter(problem, Solver.prove(problem, options));
  }

  /** Does the same for a tree. */
  public static Certificate solve(TreeProblem problem, SolveOptions options) {
    Evidence evidence =
        Solver.proveListed(problem.onLabels(), () -> new PathRows(problem), options);
    return new CertificateWriter(problem.onLabels(), problem.tree(), evidence);
  }

  /**
   * Checks a certificate against a text. A garbled one is rejected. The certificate chooses the
   * problem, so its bounds need not be on γ; {@link #checkExactly} lets the caller choose.
   *
   * @throws org.stringattractors.problem.InputException if it is past a limit on size or nesting
   */
  public static CertificateCheck check(Text text, InputStream certificate) throws IOException {
    return Checker.check(Subject.of(text), null, certificate);
  }

  /** Does the same for a tree. */
  public static CertificateCheck check(Tree tree, InputStream certificate) throws IOException {
    return Checker.check(Subject.of(tree), null, certificate);
  }

  /**
   * Checks a certificate, and rejects it unless it is about this very problem: the same k, variant,
   * and included and excluded positions. A largest size plays no part. So a full proof that is
   * accepted for {@code Problem.of(text)} gives γ.
   *
   * @throws org.stringattractors.problem.InputException if it is past a limit on size or nesting
   */
  public static CertificateCheck checkExactly(Problem problem, InputStream certificate)
      throws IOException {
    return Checker.check(Subject.of(problem.text()), problem, certificate);
  }

  /** Does the same for a tree. */
  public static CertificateCheck checkExactly(TreeProblem problem, InputStream certificate)
      throws IOException {
    return Checker.check(Subject.of(problem.tree()), problem.onLabels(), certificate);
  }

  /**
   * Writes the proof that a check has accepted in the VIPR format, for a checker that is not ours.
   * A partial proof gives its range. The stream is left open.
   *
   * @throws IllegalArgumentException if the certificate was rejected
   */
  public static void writeVipr(CertificateCheck check, OutputStream out) throws IOException {
    ViprWriter.write(
        Checker.proofOf(check)
            .orElseThrow(() -> new IllegalArgumentException("the certificate was not accepted")),
        out);
  }
}
