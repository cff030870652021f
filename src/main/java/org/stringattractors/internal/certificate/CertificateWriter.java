package org.stringattractors.internal.certificate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.OptionalInt;
import org.stringattractors.internal.certificate.check.Checker;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.exact.Evidence;
import org.stringattractors.internal.format.AsciiOutput;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Substring;

/** Writes the evidence of a search in the certificate format. */
public final class CertificateWriter implements Certificate {
  private final Problem problem;
  private final Evidence evidence;

  public CertificateWriter(Problem problem, Evidence evidence) {
    this.problem = problem;
    this.evidence = evidence;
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
    return evidence.proof().bound();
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
    Lines lines = new Lines(out);
    lines.start("attractor-certificate").add(Checker.FORMAT);
    lines.start("input " + input);
    lines.start("length").add(problem.text().length());
    lines.start("sha256 " + TextHash.of(problem.text()));
    lines.start("k " + (problem.k().isPresent() ? problem.k().getAsInt() : "none"));
    lines.start("sharp " + (problem.isSharp() ? "yes" : "no"));
    lines.start("circular " + (problem.isCircular() ? "yes" : "no"));
    lines.positions("include", problem.included());
    lines.positions("exclude", problem.excluded());
    lines.positions("attractor", attractor);
    lines.start("lower-bound").add(evidence.proof().bound());
    writeProof(lines);
    lines.start("end").finish();
  }

  private void writeProof(Lines lines) throws IOException {
    lines
        .start("split")
        .add(evidence.proof().forcingRows().length + evidence.proof().larger().size());
    for (int row : evidence.proof().forcingRows()) {
      writeRow(lines, row);
    }
    for (Evidence.Group group : evidence.proof().larger()) {
      write(lines, group.proof(), group.rowIds());
    }
  }

  private void write(Lines lines, Proof proof, int[] rowIds) throws IOException {
    if (proof instanceof Proof.Split split) {
      lines.start("split").add(split.singleRows().length + split.groups().size());
      for (int row : split.singleRows()) {
        writeRow(lines, rowIds[row]);
      }
      for (Proof group : split.groups()) {
        write(lines, group, rowIds);
      }
    } else if (proof instanceof Proof.Weights weights) {
      writeWeights(lines, weights, rowIds);
    } else if (proof instanceof Proof.Branch branch) {
      lines.start("branch");
      write(lines, branch.withColumn(), rowIds);
      write(lines, branch.withoutColumn(), rowIds);
    } else if (proof instanceof Proof.Prune prune) {
      lines.start("prune").add(prune.target());
      writeWeights(lines, prune.weights(), rowIds);
      write(lines, prune.rest(), rowIds);
    }
  }

  private void writeWeights(Lines lines, Proof.Weights proof, int[] rowIds) throws IOException {
    int divisor = proof.scale();
    for (int weight : proof.weights()) {
      divisor = gcd(divisor, weight);
    }
    lines.start("weights").add(proof.rows().length).add(proof.scale() / divisor);
    for (int i = 0; i < proof.rows().length; i++) {
      writeRow(lines, rowIds[proof.rows()[i]]);
      lines.add(proof.weights()[i] / divisor);
    }
  }

  private static int gcd(int first, int second) {
    return second == 0 ? first : gcd(second, first % second);
  }

  private void writeRow(Lines lines, int row) throws IOException {
    Substring substring = Objects.requireNonNull(evidence.rows()).substring(row);
    lines.start("row").add(substring.position() + 1).add(substring.length());
  }

  /** Writes lines of a keyword and numbers. */
  private static final class Lines {
    private final AsciiOutput out;
    private String separator = "";

    Lines(OutputStream out) {
      this.out = new AsciiOutput(out);
    }

    Lines start(String keyword) throws IOException {
      out.add(separator).add(keyword);
      separator = "\n";
      return this;
    }

    Lines add(int number) throws IOException {
      out.add(" ").add(number);
      return this;
    }

    void positions(String keyword, int[] positions) throws IOException {
      start(keyword).add(positions.length);
      for (int position : positions) {
        add(position + 1);
      }
    }

    void finish() throws IOException {
      out.add("\n").drain();
    }
  }
}
