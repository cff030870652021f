package org.stringattractors.internal.certificate.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.problem.Substring;

/**
 * A proof that keeps to every rule, with the covers that the checker found. It holds no index.
 *
 * <p>A cover is a list of classes. First come those of the input's positions, of which class 0 is
 * in no row, and then the new position of each fold. The joined rows follow the input's likewise.
 */
public final class AcceptedProof {
  /**
   * What the certificate says.
   *
   * @param header its lines before the attractor, with long ones cut short
   * @param includedBesides the number of included positions that are in no row
   */
  public record Claim(List<String> header, int[] attractor, int includedBesides, int lowerBound) {}

  private final Claim claim;
  private final Step root;
  private final int depth;
  private final List<Fold> folds;
  private final LongArrayList substrings;
  private final int[] rowByMention;
  private final IntArrayList weights;
  private final List<int[]> covers;
  private final int[] firstPositions;
  private final int[] chosenCounts;

  AcceptedProof(Claim claim, ProofReader proof, Step root, Incidence incidence, FoldedRows rows) {
    this.claim = claim;
    this.root = root;
    depth = proof.depth();
    folds = proof.folds;
    substrings = proof.rows;
    rowByMention = IntStream.range(0, proof.mentions.size()).map(rows::rowAt).toArray();
    weights = proof.weights;
    covers = rows.covers();
    firstPositions = incidence.firstPositions();
    chosenCounts = incidence.countByClass(claim.attractor());
  }

  public Claim claim() {
    return claim;
  }

  public Step root() {
    return root;
  }

  /** Returns how deep the steps nest. */
  public int depth() {
    return depth;
  }

  public List<Fold> folds() {
    return folds;
  }

  /** Returns the number of rows that are not joined. */
  public int inputRowCount() {
    return substrings.size();
  }

  public int rowCount() {
    return covers.size();
  }

  public Substring substringOf(int inputRow) {
    long row = substrings.getLong(inputRow);
    return new Substring((int) (row >>> 32), (int) row);
  }

  public int rowAt(int mention) {
    return rowByMention[mention];
  }

  public int weightAt(int mention) {
    return weights.getInt(mention);
  }

  public int[] coverOf(int row) {
    return covers.get(row);
  }

  /** Returns the number of classes that no fold has made. */
  public int inputClassCount() {
    return firstPositions.length;
  }

  public int classCount() {
    return firstPositions.length + folds.size();
  }

  /** Returns -1 for a class with no position, which is in no cover. */
  public int firstPositionOf(int inputClass) {
    return firstPositions[inputClass];
  }

  /** Returns how many of the attractor's positions a class has. */
  public int chosenIn(int inputClass) {
    return chosenCounts[inputClass];
  }
}
