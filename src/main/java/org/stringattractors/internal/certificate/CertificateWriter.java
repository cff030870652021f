package org.stringattractors.internal.certificate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.answer.Evidence;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Tree;

/** Writes the evidence of a search as a certificate. A tree's problem is that of its labels. */
public record CertificateWriter(Problem problem, @Nullable Tree tree, Evidence evidence)
    implements Certificate {
  private static final int FORMAT = 2;

  /** Only the variants for DNA need it, so older checkers still read all other certificates. */
  private static final int DNA_FORMAT = 3;

  public CertificateWriter(Problem problem, Evidence evidence) {
    this(problem, null, evidence);
  }

  @Override
  public Solution solution() {
    return evidence.solution();
  }

  @Override
  public OptionalInt size() {
    int[] attractor = evidence.attractor();
    return attractor == null ? OptionalInt.empty() : OptionalInt.of(attractor.length);
  }

  @Override
  public int lowerBound() {
    return problem.included().length + evidence.groups().provedBound();
  }

  @Override
  public void writeTo(OutputStream out, String input) throws IOException {
    int[] attractor = evidence.attractor();
    if (attractor == null) {
      throw new IllegalStateException("there is no attractor to certify");
    }
    if (!input.matches("[!-~][ -~]{0,199}")) {
      throw new InputException("the input's description must be one short line of ASCII");
    }
    CertificateLines lines = new CertificateLines(out);
    lines.start("attractor-certificate").add(problem.isAboutDna() ? DNA_FORMAT : FORMAT);
    lines.start("input " + input);
    lines.start(tree == null ? "length" : "edges").add(problem.text().length());
    lines.start("sha256 " + (tree == null ? TextHash.of(problem.text()) : TextHash.of(tree)));
    lines.start("k " + (problem.k().isPresent() ? problem.k().getAsInt() : "none"));
    lines.start("sharp " + (problem.isSharp() ? "yes" : "no"));
    lines.start("circular " + (problem.isCircular() ? "yes" : "no"));
    if (problem.isAboutDna()) {
      lines.start("acgt " + (problem.isAcgt() ? "yes" : "no"));
      lines.start("both-strands " + (problem.isBothStrands() ? "yes" : "no"));
    }
    lines.positions("include", problem.included());
    lines.positions("exclude", problem.excluded());
    lines.positions("attractor", attractor);
    lines.start("lower-bound").add(lowerBound());
    new ProofWriter(lines, evidence.substrings()).write(evidence.groups());
    lines.start("end").finish();
  }
}
