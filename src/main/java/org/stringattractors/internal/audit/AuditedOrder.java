package org.stringattractors.internal.audit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.index.PathOrder;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;

/**
 * The suffix and LCP arrays of a text or tree, once they are shown to be right. The audit takes
 * O(n) time and 4 bytes a symbol.
 *
 * <p>Strings are sorted if neighbours are in order by their first symbol and then by the rank of
 * their rest (Burkhardt and Kärkkäinen, 2003). Here strings can be equal, so equal ones share a
 * rank, and the same test confirms that they are.
 */
public final class AuditedOrder {
  private final Strings strings;
  private final IntUnaryOperator positions;
  private final IntUnaryOperator shared;

  /** For each position, the first rank of its string, counted from 1. The empty string has 0. */
  private final int[] places;

  /**
   * Audits the claims about each rank: where its string starts, and what it shares with the one
   * before.
   *
   * @throws IllegalStateException if one is false
   */
  AuditedOrder(
      Strings strings, IntUnaryOperator positions, IntUnaryOperator shared, Slicer slicer) {
    this.strings = strings;
    this.positions = positions;
    this.shared = shared;
    places = new int[strings.count()];
    slicer.forSlices(places.length, this::auditPositions);
    slicer.forSlices(places.length, this::place);
    for (int position = 0; position < places.length; position++) {
      if (places[position] == 0) {
        throw new IllegalStateException("the index lacks position " + position);
      }
    }
    slicer.forSlices(places.length, this::auditOrder);
    strings.auditPrefixes(this, slicer);
  }

  /** Sorts the suffixes of a text, or the rotations, and audits the result. */
  public static AuditedOrder of(Text text, boolean circular, Workers workers) {
    TextIndex index = TextIndex.of(Problem.of(text).withCircular(circular), workers);
    return new AuditedOrder(
        new TextStrings(text, circular), index::suffix, index::uncutLcp, workers::forSlices);
  }

  /** Does the same for the text of a problem, as its variant reads it. */
  public static AuditedOrder of(Problem problem, Workers workers) {
    if (!problem.isAboutDna()) {
      return of(problem.text(), problem.isCircular(), workers);
    }
    DnaStrings strands = new DnaStrings(problem);
    TextIndex index = TextIndex.of(Problem.of(strands.text()), workers);
    return new AuditedOrder(strands, index::suffix, index::uncutLcp, workers::forSlices);
  }

  /** Sorts the edges of a tree, and audits the result. */
  public static AuditedOrder of(Tree tree, Workers workers) {
    return of(tree, new PathOrder(tree, Integer.MAX_VALUE), workers);
  }

  /** Audits an order of a tree's edges that is at hand. */
  public static AuditedOrder of(Tree tree, PathOrder order, Workers workers) {
    return new AuditedOrder(
        new TreeStrings(tree), order::edgeAt, order::sharedAt, workers::forSlices);
  }

  static void require(boolean holds, String what, int rank) {
    if (!holds) {
      throw new IllegalStateException("the index is wrong about " + what + " at rank " + rank);
    }
  }

  private void auditPositions(int from, int to) {
    for (int rank = from; rank < to; rank++) {
      Cancellation.checkAt(rank);
      require(positionAt(rank) >= 0 && positionAt(rank) < places.length, "the position", rank);
    }
  }

  private void place(int from, int to) {
    int first = from;
    while (isClaimedEqual(first)) {
      first--;
    }
    for (int rank = from; rank < to; rank++) {
      Cancellation.checkAt(rank);
      first = isClaimedEqual(rank) ? first : rank;
      places[positionAt(rank)] = first + 1;
    }
  }

  /** A string that is a prefix of the one before it can only be equal to it. */
  private boolean isClaimedEqual(int rank) {
    return rank > 0 && sharedAt(rank) == strings.length(positionAt(rank));
  }

  private void auditOrder(int from, int to) {
    long before = from == 0 ? -1 : key(positionAt(from - 1));
    for (int rank = from; rank < to; rank++) {
      Cancellation.checkAt(rank);
      long key = key(positionAt(rank));
      require(isClaimedEqual(rank) ? before == key : before < key, "the order", rank);
      before = key;
    }
  }

  private long key(int position) {
    int next = strings.next(position);
    return (long) strings.symbolAt(position) << 32 | (next == Strings.END ? 0 : places[next]);
  }

  int positionAt(int rank) {
    return positions.applyAsInt(rank);
  }

  int sharedAt(int rank) {
    return shared.applyAsInt(rank);
  }

  int firstRankOf(int position) {
    return places[position] - 1;
  }

  /** Returns the number of positions. */
  public int count() {
    return strings.positionCount();
  }

  /** Returns the length of the longest substring at a position, or path that ends with an edge. */
  public int longestAt(int position) {
    return strings.longestAt(position);
  }

  /**
   * Returns where a substring occurs, in any order, for {@link #addCover}: those on a second strand
   * are past the positions. Its length is at least 1.
   */
  public int[] occurrencesOf(int position, int length) {
    int first = firstRankOf(position);
    int end = first + 1;
    while (sharedAt(first) >= length) {
      first--;
    }
    while (end < places.length && sharedAt(end) >= length) {
      end++;
    }
    int[] starts = new int[end - first];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = positionAt(first + i);
    }
    return starts;
  }

  /** Adds the positions inside these occurrences of a substring, each once. May reorder them. */
  public void addCover(int[] occurrences, int length, IntArrayList cover) {
    strings.addCover(occurrences, length, cover);
  }

  /**
   * Returns a shortest substring that some positions miss, at the first position of all such.
   *
   * @param lengths says by its k, and by being sharp, which substrings count
   */
  public Optional<Substring> shortestMissedBy(int[] chosen, Problem lengths) {
    return new MissedSubstrings(this, strings, lengths).shortest(chosen);
  }
}
