package org.stringattractors.internal.certificate.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;

/**
 * Accepts or rejects a certificate from the text alone. It trusts the suffix array and the
 * verifier, and nothing else of the solver.
 */
public final class Checker {

  private record Outcome(
      Optional<String> rejection, Optional<Problem> problem, int size, int lowerBound)
      implements CertificateCheck {
    @Override
    public boolean isAccepted() {
      return rejection.isEmpty();
    }
  }

  private final Text text;
  private final WordScanner words;
  private final Workers workers = Workers.onAllCores();

  private Checker(Text text, InputStream certificate) {
    this.text = text;
    this.words = new WordScanner(certificate);
  }

  public static CertificateCheck check(Text text, InputStream certificate) throws IOException {
    try {
      return new Checker(text, certificate).run();
    } catch (Rejection e) {
      return new Outcome(Optional.ofNullable(e.getMessage()), Optional.empty(), 0, 0);
    }
  }

  private Outcome run() throws IOException, Rejection {
    int format = readFormat();
    checkText();
    Problem problem = readProblem();
    TextIndex index = TextIndex.of(problem, workers);
    int[] attractor = words.expect("attractor").positions(text.length());
    checkAttractor(index, attractor);
    int claimed = words.expect("lower-bound").number("the lower bound", 0, attractor.length);
    int claimLine = words.line();
    ProofReader proof = new ProofReader(words, index, format);
    Step root = proof.read();
    if (words.expect("end").nextLine()) {
      throw words.reject("there is text after the end");
    }
    long proved = provedBound(index, proof, root);
    if (proved < claimed) {
      throw new Rejection(
          claimLine, "the proof shows a lower bound of " + proved + ", not " + claimed);
    }
    return new Outcome(Optional.empty(), Optional.of(problem), attractor.length, claimed);
  }

  private int readFormat() throws IOException, Rejection {
    String format = words.expect("attractor-certificate").word();
    if (!format.equals("1") && !format.equals("2")) {
      throw words.reject("this version cannot read format " + format);
    }
    return Integer.parseInt(format);
  }

  private void checkText() throws IOException, Rejection {
    // How the text was read is a hint for the caller: the hash decides.
    words.expect("input");
    while (!words.atLineEnd()) {
      words.word();
    }
    int length = words.expect("length").number("the length", 0, Integer.MAX_VALUE);
    if (length != text.length()) {
      throw words.reject(
          "it is for a text of " + length + " symbols, and this one has " + text.length());
    }
    if (!words.expect("sha256").word().equals(TextHash.of(text))) {
      throw words.reject("it is for another text: the hashes differ");
    }
  }

  private Problem readProblem() throws IOException, Rejection {
    Problem problem = Problem.of(text);
    if (!words.expect("k").word().equals("none")) {
      problem = problem.withK(words.lastWordAsNumber("k", 1, Integer.MAX_VALUE));
    }
    if (words.expect("sharp").yesOrNo()) {
      problem = problem.withSharpK(problem.k().orElseThrow(() -> words.reject("sharp needs a k")));
    }
    boolean circular = words.expect("circular").yesOrNo();
    if (circular && text.recordCount() > 1) {
      throw words.reject("a collection cannot be circular");
    }
    return problem
        .withCircular(circular)
        .withIncluded(words.expect("include").positions(text.length()))
        .withExcluded(words.expect("exclude").positions(text.length()));
  }

  private void checkAttractor(TextIndex index, int[] attractor) throws Rejection {
    PositionSet chosen = index.positionSet(attractor);
    if (!Arrays.stream(index.problem().included()).allMatch(chosen::contains)
        || Arrays.stream(index.problem().excluded()).anyMatch(chosen::contains)) {
      throw words.reject("the attractor lacks an included position or has an excluded one");
    }
    Optional<Substring> missed = Verifier.verify(index, attractor, workers).witness();
    if (missed.isPresent()) {
      throw words.reject(
          "the attractor misses the substring of length "
              + missed.get().length()
              + " at position "
              + (missed.get().position() + 1));
    }
  }

  /** The included positions count on top of the proof, unless they could serve its rows. */
  private long provedBound(TextIndex index, ProofReader proof, Step root) throws Rejection {
    WorkLimit work = new WorkLimit(text.length(), proof.mentions.size());
    Incidence incidence = new Incidence(index, proof.rows, work, workers);
    long besides =
        Arrays.stream(index.problem().included())
            .filter(at -> !incidence.isInSomeCover(at))
            .count();
    FoldedRows rows = new FoldedRows(incidence, proof, work);
    rows.requireUnspent(root);
    return besides + proof.folds.size() + new ProofChecker(proof, rows, work).bound(root);
  }
}
