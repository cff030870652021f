package org.stringattractors.internal.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.index.Strands;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;

/**
 * Gives the verdict of {@link Verifier} in about 1.2 bytes a symbol besides the text, and 1.7 if it
 * has long repeats, by reading the suffixes in order from a {@link SuffixStream}.
 *
 * <p>It keeps the lengths at which the current suffix's prefix has yet to cross a position. A
 * length that is still open when the next suffix no longer shares it is a missed substring.
 */
public final class CompactVerifier {
  private static final int BLOCK = 512;

  private final Suffixes suffixes;
  private final BitSet positions;

  /** Required substrings are longer than this. */
  private final int tooShort;

  // For each block, its last position or -1, and the first position after it, which may wrap round.
  private final int[] lastInBlock;
  private final int[] nextAfterBlock;

  private final OpenLengths open = new OpenLengths();

  // Suffixes wait here to have their positions looked up together, so that the cache misses
  // overlap.
  private final int[] starts = new int[BLOCK];
  private final int[] lcps = new int[BLOCK];
  private final boolean[] isAtPosition = new boolean[BLOCK];
  private int waiting;

  private int current;
  private int missedStart;
  private int missedLength = OpenLengths.NONE;

  private CompactVerifier(Problem problem, BitSet positions, int rootBits) {
    int n = problem.text().length();
    this.suffixes = new Suffixes(problem, rootBits);
    this.positions = positions;
    tooShort = problem.isSharp() ? problem.k().orElseThrow() - 1 : 0;
    lastInBlock = new int[n / BLOCK + 1];
    nextAfterBlock = new int[lastInBlock.length];
    Arrays.fill(lastInBlock, -1);
    positions.stream().forEach(position -> lastInBlock[position / BLOCK] = position);
    boolean wraps = problem.isCircular() && !positions.isEmpty();
    int next = wraps ? n + positions.nextSetBit(0) : Integer.MAX_VALUE;
    for (int block = lastInBlock.length - 1; block >= 0; block--) {
      nextAfterBlock[block] = next;
      next = lastInBlock[block] < 0 ? next : positions.nextSetBit(block * BLOCK);
    }
  }

  /** Returns the verdict. A witness is the leftmost occurrence of a shortest missed substring. */
  public static Verdict verify(Problem problem, BitSet positions, Workers workers) {
    return verify(problem, positions, CommonExtensions.DEFAULT_ROOT_BITS, workers);
  }

  static Verdict verify(Problem problem, BitSet positions, int rootBits, Workers workers) {
    int n = problem.text().length();
    if (positions.length() > n) {
      throw new InputException(
          "position " + (positions.length() - 1) + " is outside a text of length " + n);
    }
    if (problem.isAboutDna()) {
      return verifyStrands(problem, positions, rootBits, workers);
    }
    CompactVerifier verifier = new CompactVerifier(problem, positions, rootBits);
    SuffixStream.run(verifier.suffixes, workers, verifier::enqueue);
    verifier.visitWaiting();
    verifier.closeAbove(0);
    return new Verdict(verifier.witness());
  }

  /** Verifies the strands as a plain collection, in which each unknown base is a position. */
  private static Verdict verifyStrands(
      Problem problem, BitSet positions, int rootBits, Workers workers) {
    Text strands = Strands.of(problem);
    int n = problem.text().length();
    BitSet marked = new BitSet(strands.length());
    for (int at = 0; at < strands.length(); at++) {
      boolean isUnknown = problem.isAcgt() && strands.symbolAt(at) == Strands.UNKNOWN;
      if (isUnknown || positions.get(at < n ? at : 2 * n - 1 - at)) {
        marked.set(at);
      }
    }
    int k = problem.k().orElse(Integer.MAX_VALUE);
    Problem plain =
        problem.isSharp() ? Problem.of(strands).withSharpK(k) : Problem.of(strands).withK(k);
    return new Verdict(
        verify(plain, marked, rootBits, workers)
            .witness()
            .map(
                missed ->
                    missed.position() < n
                        ? missed
                        : new Substring(
                            2 * n - missed.position() - missed.length(), missed.length())));
  }

  private void enqueue(int start, int shared) {
    starts[waiting] = start;
    lcps[waiting++] = shared;
    if (waiting == starts.length) {
      visitWaiting();
    }
  }

  private void visitWaiting() {
    for (int i = 0; i < waiting; i++) {
      isAtPosition[i] = positions.get(starts[i]);
    }
    for (int i = 0; i < waiting; i++) {
      visit(starts[i], lcps[i], isAtPosition[i] ? 0 : distanceFrom(starts[i]));
    }
    waiting = 0;
  }

  private int distanceFrom(int start) {
    int block = start / BLOCK;
    return (start <= lastInBlock[block] ? positions.nextSetBit(start) : nextAfterBlock[block])
        - start;
  }

  private void visit(int start, int shared, int distance) {
    closeAbove(shared);
    current = start;
    open.removeAbove(distance);
    open.add(Math.max(shared, tooShort), Math.min(suffixes.reach(start), distance));
  }

  private void closeAbove(int shared) {
    int length = open.removeAbove(shared);
    if (length < missedLength) {
      missedLength = length;
      missedStart = current;
    }
  }

  private Optional<Substring> witness() {
    if (missedLength == OpenLengths.NONE) {
      return Optional.empty();
    }
    int leftmost = 0;
    while (suffixes.shared(leftmost, missedStart, 0) < missedLength) {
      Cancellation.checkAt(leftmost++);
    }
    return Optional.of(new Substring(leftmost, missedLength));
  }
}
