package org.stringattractors.internal.index.sort;

import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.RangeMinimum;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * For each distinct phrase of a parse, its occurrences in the order of the suffixes that follow
 * them. It takes about 20 bytes an occurrence.
 */
final class PhraseOccurrences {
  /** The occurrences of a name are first[name] to first[name + 1] - 1. */
  final int[] first;

  /** For each occurrence, the next cut, or the length of the string. */
  final int[] nextCut;

  /** For each occurrence, the rank of the suffix at its next cut among those at cuts. */
  final int[] nextRank;

  /** For each occurrence but a name's first, what that suffix shares with the one before's. */
  final int[] shared;

  /** The LCP values of the suffixes at cuts, in symbols. */
  private final int[] lcp;

  private final RangeMinimum least;

  /** Takes the lexicographic rank of each name. */
  PhraseOccurrences(Parse parse, int[] rankOfName, Workers workers) {
    int count = parse.count();
    int[] order =
        InducedSorter.sort(
            Symbols.wrap(IntSets.lookUp(rankOfName, parse.names), 0, count, rankOfName.length));
    lcp = compareNeighbours(parse, order, workers);
    least = new RangeMinimum(lcp);
    first = new int[rankOfName.length + 1];
    for (int name : parse.names) {
      first[name + 1]++;
    }
    for (int name = 0; name < rankOfName.length; name++) {
      first[name + 1] += first[name];
    }
    nextCut = new int[count];
    nextRank = new int[count];
    int[] next = first.clone();
    for (int rank = 0; rank < count; rank++) {
      // The last phrase is like no other, so the rank of the first can stand for its end.
      int phrase = (order[rank] == 0 ? count : order[rank]) - 1;
      int occurrence = next[parse.names[phrase]]++;
      nextCut[occurrence] = parse.cuts[phrase + 1];
      nextRank[occurrence] = rank;
    }
    shared = new int[count];
    workers.forSlices(
        rankOfName.length,
        (from, to) -> {
          for (int name = from; name < to; name++) {
            for (int i = first[name] + 1; i < first[name + 1]; i++) {
              shared[i] = sharedAfter(i - 1, i);
            }
          }
        });
  }

  /** Goes in the order of the string, as Kasai, Lee, Arimura, Arikawa and Park (2001) do. */
  private static int[] compareNeighbours(Parse parse, int[] order, Workers workers) {
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    int[] lcp = new int[order.length];
    workers.forSlices(
        order.length,
        (from, to) -> {
          for (int phrase = from, shared = 0; phrase < to; phrase++) {
            int start = parse.cuts[phrase];
            int rank = ranks[phrase];
            if (rank > 0) {
              int other = parse.cuts[order[rank - 1]];
              int limit = parse.text.length() - Math.max(start, other) - shared;
              lcp[rank] = shared + parse.text.commonPrefix(start + shared, other + shared, limit);
            }
            // The neighbour has the next cut too only if the match holds its whole window.
            shared = lcp[rank] - (parse.cuts[phrase + 1] - start);
            shared = shared < Tuning.PHRASE_WINDOW ? 0 : shared;
          }
        });
    return lcp;
  }

  int countOf(int name) {
    return first[name + 1] - first[name];
  }

  /** Returns what the suffixes after two occurrences share; that after the first is the smaller. */
  int sharedAfter(int smaller, int larger) {
    return lcp[least.indexOfLeast(nextRank[smaller] + 1, nextRank[larger])];
  }
}
