package org.stringattractors.internal.reduction.rows;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.EdgeWalk;
import org.stringattractors.internal.index.MinimalLengths;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Finds the rows below some children of a node, in the order of an {@link EdgeWalk}. Most branches
 * here would be unpredictable, so it works on batches of <i>pieces</i>, with masks in place of all
 * but one: whether a node ends. A piece is a suffix, or a range of them that holds no row.
 */
final class RowWalk {

  private final TextIndex index;
  private final RowList rows;

  /** Absent if all edges are rows. */
  private final @Nullable MinimalLengths minimalLengths;

  private final @Nullable UniqueRowIntake intake;

  /** No row is as short as this, so shallower nodes count as the root. */
  private final int tooShort;

  // For each piece: its end, the depth that it shares with the next, its greatest minimal length,
  // and the length of its own row or 0.
  private final int[] ends;
  private final int[] nextDepths;
  private final int[] minimalUpTo;
  private final int[] ownLengths;
  private int pieces;
  private int firstRank;
  private int flushes;

  private final int[] candidates;

  /** Rows as first rank, occurrences and length. */
  private final int[] found;

  // Where the pieces of a skipped range end, and the first of those that no batch has taken.
  private int[] cuts = new int[Tuning.WORTH_SKIPPING];
  private int cutCount;
  private int nextCut;

  // The nodes still open, from the root down.
  private int[] openDepths = {0};
  private int[] openFirsts = {0};
  private int[] openMinimalUpTo = {0};
  private int top;

  RowWalk(
      TextIndex index,
      @Nullable MinimalLengths minimalLengths,
      @Nullable UniqueRowIntake intake,
      RowList rows) {
    this.index = index;
    this.minimalLengths = minimalLengths;
    this.intake = intake;
    this.rows = rows;
    tooShort = Math.max(0, index.sharpLength() - 1);
    ends = new int[Math.min(Tuning.CACHE_BATCH, index.length())];
    nextDepths = new int[ends.length];
    minimalUpTo = new int[ends.length];
    ownLengths = new int[ends.length];
    candidates = new int[ends.length];
    found = new int[3 * (2 * ends.length + 1)];
  }

  /** Walks a half-open range of ranks below a depth, and returns its greatest minimal length. */
  int walk(int from, int to, int depth) {
    openDepths[0] = Math.max(depth, tooShort);
    firstRank = from;
    int rank = from;
    do {
      rank = fillBatch(rank, to);
      flush();
      if (rank < to) {
        Cancellation.checkAt(++flushes * Tuning.CACHE_BATCH - 1);
      }
    } while (rank < to);
    return openMinimalUpTo[0];
  }

  /** Returns the rank that it has come to. */
  private int fillBatch(int from, int to) {
    int rank = from;
    while (rank < to && pieces < ends.length) {
      if (nextCut < cutCount) {
        rank = addRanges();
        continue;
      }
      int end = minimalLengths == null ? rank : minimalLengths.nextFrom(rank, to);
      if (end - rank >= Tuning.WORTH_SKIPPING) {
        findCuts(rank, end);
      } else {
        end = Math.min(to, rank + Math.min(ends.length - pieces, suffixesAtOnce(rank, to)));
        addSuffixes(rank, end);
        rank = end;
      }
    }
    return rank;
  }

  /** Where a range can be skipped close ahead, the text is repetitive and more will follow. */
  private int suffixesAtOnce(int rank, int to) {
    int ahead = rank + Tuning.WORTH_SKIPPING / 2;
    int end = ahead + Tuning.WORTH_SKIPPING;
    boolean isSparse =
        minimalLengths != null && end <= to && minimalLengths.nextFrom(ahead, end) == end;
    return isSparse ? Tuning.WORTH_SKIPPING / 2 : 8 * Tuning.WORTH_SKIPPING;
  }

  private void addSuffixes(int from, int to) {
    int count = 0;
    int depth = depthAt(from);
    for (int rank = from, piece = pieces; rank < to; rank++, piece++) {
      int nextDepth = depthAt(rank + 1);
      int upTo = minimalLengths == null ? Integer.MAX_VALUE : minimalLengths.at(rank);
      int length = Math.max(depth, nextDepth) + 1;
      int isMinimal = length - 1 - upTo >> 31;
      ends[piece] = rank + 1;
      nextDepths[piece] = nextDepth;
      minimalUpTo[piece] = upTo;
      ownLengths[piece] = length & isMinimal;
      candidates[count] = piece;
      count -= isMinimal;
      depth = nextDepth;
    }
    pieces += to - from;
    checkOwnRows(count);
  }

  private int depthAt(int rank) {
    return Math.max(openDepths[0], index.lcp(rank));
  }

  private void checkOwnRows(int count) {
    for (int i = 0; i < count; i++) {
      int piece = candidates[i];
      int start = index.suffix(ends[piece] - 1);
      int length = ownLengths[piece];
      if (length > index.reach(start) || (intake != null && intake.takes(start, length))) {
        ownLengths[piece] = 0;
      }
    }
  }

  /**
   * Cuts up a half-open range of ranks. Only LCP values below all before them in it can end an
   * older node, and only those below all after them begin one that outlasts it.
   */
  private void findCuts(int from, int to) {
    int first = from;
    int count = 0;
    for (int cut = from + 1, least = Integer.MAX_VALUE; cut <= to; cut++) {
      if (index.lcp(cut) < least) {
        least = index.lcp(cut);
        addCut(count++, cut);
        first = cut;
      }
    }
    int falling = count;
    for (int cut = to, least = Integer.MAX_VALUE; cut > first; cut--) {
      if (index.lcp(cut) < least) {
        least = index.lcp(cut);
        addCut(count++, cut);
      }
    }
    IntArrays.reverse(cuts, falling, count);
    nextCut = 0;
    cutCount = count;
  }

  private void addCut(int at, int cut) {
    if (at == cuts.length) {
      cuts = IntArrays.grow(cuts, at + 1);
    }
    cuts[at] = cut;
  }

  /** Adds the ranges up to as many cuts as there is room for, and returns the last of those. */
  private int addRanges() {
    while (nextCut < cutCount && pieces < ends.length) {
      ends[pieces] = cuts[nextCut];
      nextDepths[pieces] = depthAt(cuts[nextCut++]);
      minimalUpTo[pieces] = 0;
      ownLengths[pieces++] = 0;
    }
    return ends[pieces - 1];
  }

  private void flush() {
    openDepths = IntArrays.grow(openDepths, top + pieces + 1);
    openFirsts = IntArrays.grow(openFirsts, top + pieces + 1);
    openMinimalUpTo = IntArrays.grow(openMinimalUpTo, top + pieces + 1);
    rows.addAll(found, takePieces());
    pieces = 0;
  }

  /** Finds each piece's own row and those of the nodes that end with it. Returns where they end. */
  private int takePieces() {
    int[] depths = openDepths;
    int[] firsts = openFirsts;
    int[] upTos = openMinimalUpTo;
    int node = top;
    int used = 0;
    for (int piece = 0, first = firstRank; piece < pieces; first = ends[piece++]) {
      int nextDepth = nextDepths[piece];
      int upTo = minimalUpTo[piece];
      put(used, first, 1, ownLengths[piece]);
      used += 3 & -ownLengths[piece] >> 31;
      while (depths[node] > nextDepth) {
        first = firsts[node];
        upTo = Math.max(upTo, upTos[node]);
        int parentDepth = Math.max(nextDepth, depths[--node]);
        put(used, first, ends[piece] - first, parentDepth + 1);
        used += 3 & parentDepth - upTo >> 31;
        // Any number of nodes can end at once, and the pieces' own rows need room too.
        if (used >= 3 * ends.length) {
          rows.addAll(found, used);
          used = 0;
        }
      }
      int opens = depths[node] - nextDepth >> 31;
      node -= opens;
      depths[node] = nextDepth;
      firsts[node] += first - firsts[node] & opens;
      upTos[node] = Math.max(upTo, upTos[node] & ~opens);
    }
    top = node;
    firstRank = pieces == 0 ? firstRank : ends[pieces - 1];
    return used;
  }

  private void put(int at, int first, int occurrences, int length) {
    int[] triples = found;
    triples[at] = first;
    triples[at + 1] = occurrences;
    triples[at + 2] = length;
  }
}
