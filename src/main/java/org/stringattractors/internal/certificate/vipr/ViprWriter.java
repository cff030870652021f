package org.stringattractors.internal.certificate.vipr;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.certificate.check.AcceptedProof;
import org.stringattractors.internal.certificate.check.DeepStack;
import org.stringattractors.internal.io.AsciiOutput;
import org.stringattractors.problem.Substring;

/**
 * Writes the sections of a VIPR file. {@code scripts/check-vipr} builds all before the derivation
 * anew and compares it byte for byte, so the layout is fixed.
 */
public final class ViprWriter {
  private static final int LAYOUT_VERSION = 1;

  private final AcceptedProof proof;
  private final AsciiOutput out;
  private final Variables variables;
  private final Constraints constraints;

  private ViprWriter(AcceptedProof proof, OutputStream stream) {
    this.proof = proof;
    out = new AsciiOutput(stream);
    variables = new Variables(proof);
    constraints = new Constraints(out, variables);
  }

  public static void write(AcceptedProof proof, OutputStream out) throws IOException {
    DeepStack.run(proof.depth(), IOException.class, new ViprWriter(proof, out)::writeAll);
  }

  private void writeAll() throws IOException {
    writeComments();
    out.add("VER 1.0\n");
    writeVariables();
    Derivation derivation = new Derivation(proof, variables, constraints, writeModel());
    out.add("RTP range ").add(proof.claim().lowerBound());
    out.add(" ").add(proof.claim().attractor().length).add("\n");
    writeSolution();
    out.add("DER ").add(derivation.length()).add("\n");
    derivation.write();
    out.drain();
  }

  /** The header is copied, not interpreted, so that no variant can go unstated. */
  private void writeComments() throws IOException {
    out.add("% attractor-vipr ").add(LAYOUT_VERSION).add("\n");
    out.addComments("%", proof.claim().header());
    out.add("% attractor ").add(proof.claim().attractor().length);
    for (int position : proof.claim().attractor()) {
      out.add(" ").add(position + 1);
    }
    out.add("\n");
  }

  private void writeVariables() throws IOException {
    int count = variables.count();
    out.add("VAR ").add(count).add("\nrest");
    for (int variable = 1; variable < count; variable++) {
      out.add(" x").add(proof.firstPositionOf(variables.classOf(variable)) + 1);
    }
    out.add("\nINT ").add(count).add("\n0");
    for (int variable = 1; variable < count; variable++) {
      out.add(" ").add(variable);
    }
    out.add("\nOBJ min\n").add(count);
    for (int variable = 0; variable < count; variable++) {
      out.add(" ").add(variable).add(" 1");
    }
    out.add("\n");
  }

  /** Returns the rows, which follow the bounds. */
  private List<Fact> writeModel() throws IOException {
    int count = variables.count();
    out.add("CON ").add(count + proof.inputRowCount()).add(" ").add(count).add("\n");
    for (int variable = 0; variable < count; variable++) {
      int least = variable == 0 ? proof.claim().includedBesides() : 0;
      constraints.given("b" + variable, new int[] {variables.classOf(variable)}, least);
    }
    List<Fact> rows = new ArrayList<>();
    for (int row = 0; row < proof.inputRowCount(); row++) {
      Substring substring = proof.substringOf(row);
      String name = "row_" + (substring.position() + 1) + "_" + substring.length();
      rows.add(new Fact(constraints.given(name, proof.coverOf(row), 1), proof.coverOf(row), 1));
    }
    return rows;
  }

  private void writeSolution() throws IOException {
    int[] used = IntStream.range(0, variables.count()).filter(at -> valueOf(at) > 0).toArray();
    out.add("SOL 1\nattractor ").add(used.length);
    for (int variable : used) {
      out.add(" ").add(variable).add(" ").add(valueOf(variable));
    }
    out.add("\n");
  }

  private int valueOf(int variable) {
    return proof.chosenIn(variables.classOf(variable));
  }
}
