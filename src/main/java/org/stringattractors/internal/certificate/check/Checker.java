package org.stringattractors.internal.certificate.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.audit.AuditedOrder;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;

/**
 * Accepts or rejects a certificate from the input alone. Of the solver it takes only the sorted
 * strings, and those after an audit.
 */
public final class Checker {

  private record Outcome(
      Optional<String> rejection,
      Optional<Problem> problem,
      int size,
      int lowerBound,
      Optional<AcceptedProof> proof)
      implements CertificateCheck {
    @Override
    public boolean isAccepted() {
      return rejection.isEmpty();
    }
  }

  /** Where the sorted strings come from. Their type vouches for the audit. */
  interface Sorter {
    AuditedOrder sort(Problem problem);
  }

  private final Subject subject;
  private final Sorter sorter;
  private final Limits limits;
  private final WordScanner words;

  private Checker(Subject subject, Sorter sorter, Limits limits, InputStream certificate) {
    this.subject = subject;
    this.sorter = sorter;
    this.limits = limits;
    this.words = new WordScanner(certificate, limits.bytes());
  }

  /** Takes the problem that the certificate must be about, if it matters. */
  public static CertificateCheck check(
      Subject subject, @Nullable Problem asked, InputStream certificate) throws IOException {
    return check(subject, asked, certificate, subject::sort, Limits.STANDARD);
  }

  static CertificateCheck check(
      Subject subject,
      @Nullable Problem asked,
      InputStream certificate,
      Sorter sorter,
      Limits limits)
      throws IOException {
    try {
      return new Checker(subject, sorter, limits, certificate).run(asked);
    } catch (Rejection e) {
      return new Outcome(
          Optional.ofNullable(e.getMessage()), Optional.empty(), 0, 0, Optional.empty());
    }
  }

  /** Returns the proof behind a verdict of this class, if it was accepted. */
  public static Optional<AcceptedProof> proofOf(CertificateCheck check) {
    return check instanceof Outcome outcome ? outcome.proof() : Optional.empty();
  }

  private Outcome run(@Nullable Problem asked) throws IOException, Rejection {
    Header header = Header.read(words, subject);
    if (asked != null) {
      header.requireAbout(asked);
    }
    List<String> headerLines = words.endTranscript();
    Problem problem = header.problem();
    int[] attractor = words.expect("attractor").positions(subject.size());
    AuditedOrder order = sorter.sort(problem);
    checkAttractor(problem, order, attractor);
    int claimed = words.expect("lower-bound").number("the lower bound", 0, attractor.length);
    int claimLine = words.line();
    ProofReader proof = new ProofReader(words, order, header, limits);
    Step root = proof.read();
    if (words.expect("end").nextLine()) {
      throw words.reject("there is text after the end");
    }
    WorkLimit work = new WorkLimit(limits, order.count(), proof.mentions.size());
    Incidence incidence = new Incidence(order, problem.excluded(), proof.rows, work);
    FoldedRows rows = new FoldedRows(incidence, proof, work);
    rows.requireUnspent(root);
    // The included positions count on top of the proof, unless they could serve its rows.
    int besides = incidence.countByClass(problem.included())[0];
    long proved =
        new ProofChecker(proof, rows, work).boundOfAll(root) + besides + proof.folds.size();
    if (proved < claimed) {
      throw new Rejection(
          claimLine, "the proof shows a lower bound of " + proved + ", not " + claimed);
    }
    AcceptedProof.Claim claim = new AcceptedProof.Claim(headerLines, attractor, besides, claimed);
    AcceptedProof accepted = new AcceptedProof(claim, proof, root, incidence, rows);
    return new Outcome(
        Optional.empty(), Optional.of(problem), attractor.length, claimed, Optional.of(accepted));
  }

  private void checkAttractor(Problem problem, AuditedOrder order, int[] attractor)
      throws Rejection {
    if (!Arrays.stream(problem.included()).allMatch(at -> holds(attractor, at))) {
      throw words.reject("the attractor lacks an included position");
    }
    if (Arrays.stream(problem.excluded()).anyMatch(at -> holds(attractor, at))) {
      throw words.reject("the attractor has an excluded position");
    }
    Optional<Substring> missed = order.shortestMissedBy(attractor, problem);
    if (missed.isPresent()) {
      throw words.reject(
          "the attractor misses the "
              + (subject.isTree() ? "path" : "substring")
              + " of length "
              + missed.get().length()
              + (subject.isTree() ? " that ends with edge " : " at position ")
              + (missed.get().position() + 1));
    }
  }

  private static boolean holds(int[] ascending, int position) {
    return Arrays.binarySearch(ascending, position) >= 0;
  }
}
