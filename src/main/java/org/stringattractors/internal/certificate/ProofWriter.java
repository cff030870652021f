package org.stringattractors.internal.certificate;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.problem.Substring;

/** Writes groups as a certificate's proof: the folds of all, and then one split. */
final class ProofWriter {
  private final CertificateLines lines;
  private final IntFunction<Substring> substrings;

  /** For the group being written, the certificate's number for each of its joined rows. */
  private final Int2IntOpenHashMap joinedNumbers = new Int2IntOpenHashMap();

  private int joinedCount;

  ProofWriter(CertificateLines lines, IntFunction<Substring> substrings) {
    this.lines = lines;
    this.substrings = substrings;
  }

  void write(Groups groups) throws IOException {
    for (Group group : groups.larger()) {
      for (Group.Pivot pivot : group.pivots()) {
        writeFold(pivot);
      }
    }
    lines.start("split").add(groups.count());
    for (int row : groups.singleRows()) {
      writeRow(row);
    }
    // Groups of different rounds use the same numbers for different joined rows.
    joinedCount = 0;
    for (Group group : groups.larger()) {
      group.pivots().forEach(this::number);
      write(group.proof(), row -> row);
    }
  }

  private void writeFold(Group.Pivot pivot) throws IOException {
    lines.start("fold").add(pivot.others().length);
    writeRow(pivot.row());
    writeRow(pivot.shared());
    for (int row : pivot.others()) {
      writeRow(row);
    }
    number(pivot);
  }

  private void number(Group.Pivot pivot) {
    for (int row : pivot.joined()) {
      joinedNumbers.put(row, ++joinedCount);
    }
  }

  private void write(Proof proof, IntUnaryOperator rowIds) throws IOException {
    if (proof instanceof Proof.Renumbered renumbered) {
      write(renumbered.inner(), row -> rowIds.applyAsInt(renumbered.rowIds()[row]));
    } else if (proof instanceof Proof.Split split) {
      writeSplit(split, rowIds);
    } else if (proof instanceof Proof.Weights weights) {
      writeWeights(weights, rowIds);

    } else if (proof instanceof Proof.Branch branch) {
      lines.start("branch");
      write(branch.withColumn(), rowIds);
      write(branch.withoutColumn(), rowIds);
    } else {
      throw new IllegalStateException("a bound from learnt clauses has no steps to write");
    }
  }

  private void writeSplit(Proof.Split split, IntUnaryOperator rowIds) throws IOException {
    int count = split.singleRows().length + split.groups().size();
    if (count != 1) {
      lines.start("split").add(count);
    }
    for (int row : split.singleRows()) {
      writeRow(rowIds.applyAsInt(row));
    }
    for (Proof group : split.groups()) {
      write(group, rowIds);
    }
  }

  private void writeWeights(Proof.Weights proof, IntUnaryOperator rowIds) throws IOException {
    int divisor = Arrays.stream(proof.weights()).reduce(proof.scale(), ProofWriter::gcd);
    lines.start("weights").add(proof.rows().length).add(proof.scale() / divisor);
    for (int i = 0; i < proof.rows().length; i++) {
      writeRow(rowIds.applyAsInt(proof.rows()[i]));
      lines.add(proof.weights()[i] / divisor);
    }
  }

  private static int gcd(int first, int second) {
    return second == 0 ? first : gcd(second, first % second);
  }

  private void writeRow(int row) throws IOException {
    if (row < 0) {
      lines.start("joined").add(joinedNumbers.get(row));
    } else {
      Substring substring = substrings.apply(row);
      lines.start("row").add(substring.position() + 1).add(substring.length());
    }
  }
}
