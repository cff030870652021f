package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Sorts the suffixes of a repetitive string from its {@link Parse}. Only the distinct phrases, the
 * dictionary, are sorted symbol by symbol. Each of their suffixes then stands for a list of
 * occurrences that is already in order, so most of the result is copied in long runs.
 */
final class PhraseSorter {
  private final Parse parse;

  /** Where each name starts in the dictionary, then its length. */
  private final int[] nameStart;

  /** For each position of the dictionary, its name. */
  private final int[] nameAt;

  private final SortedSuffixes dictionary;
  private final PhraseOccurrences occurrences;

  private PhraseSorter(Parse parse, Workers workers) {
    this.parse = parse;
    int nameCount = parse.firstWithName.size();
    nameStart = new int[nameCount + 1];
    for (int name = 0; name < nameCount; name++) {
      nameStart[name + 1] = nameStart[name] + parse.lengthOf(parse.firstWithName.getInt(name));
    }
    Symbols joined = Symbols.blank(nameStart[nameCount], parse.text.alphabetSize());
    nameAt = new int[joined.length()];
    for (int name = 0; name < nameCount; name++) {
      int phrase = parse.firstWithName.getInt(name);
      parse.text.copyTo(parse.cuts[phrase], joined, nameStart[name], parse.lengthOf(phrase));
      Arrays.fill(nameAt, nameStart[name], nameStart[name + 1], name);
    }
    dictionary = SortedSuffixes.byPrefixes(joined, workers);
    occurrences = new PhraseOccurrences(parse, rankNames(), workers);
  }

  static SortedSuffixes sort(Parse parse, Workers workers) {
    return new PhraseSorter(parse, workers).expand(workers);
  }

  private int[] rankNames() {
    int[] ranks = new int[nameStart.length - 1];
    int rank = 0;
    for (int start : dictionary.suffixes()) {
      if (nameStart[nameAt[start]] == start) {
        ranks[nameAt[start]] = rank++;
      }
    }
    return ranks;
  }

  /**
   * Returns how far the next cut is from a position of the dictionary; not above 0 in its window.
   */
  private int distanceToCut(int position) {
    int end = nameStart[nameAt[position] + 1];
    return end - position - (end == nameAt.length ? 0 : Tuning.PHRASE_WINDOW);
  }

  private SortedSuffixes expand(Workers workers) {
    // Equal suffixes of phrases share more than a window, so these bounds keep them together.
    IntArrayList bounds = IntArrayList.of(0);
    int step = nameAt.length / (16 * workers.threads()) + 1;
    for (int end = 0; end < nameAt.length; bounds.add(end)) {
      end = Math.min(nameAt.length, end + step);
      while (dictionary.lcp()[end] > Tuning.PHRASE_WINDOW) {
        end++;
      }
    }
    int[] firstRank = new int[bounds.size()];
    workers.forEach(
        bounds.size() - 1,
        i -> firstRank[i + 1] = countSuffixes(bounds.getInt(i), bounds.getInt(i + 1)));
    for (int i = 1; i < firstRank.length; i++) {
      firstRank[i] += firstRank[i - 1];
    }
    int n = parse.text.length();
    SortedSuffixes sorted = new SortedSuffixes(new int[n], new int[n + 1]);
    workers.forEach(
        bounds.size() - 1,
        i -> new Expansion(sorted, firstRank[i]).run(bounds.getInt(i), bounds.getInt(i + 1)));
    for (int rank : firstRank) {
      if (rank > 0 && rank < n) {
        int below = sorted.suffixes()[rank - 1];
        int start = sorted.suffixes()[rank];
        sorted.lcp()[rank] = parse.text.commonPrefix(below, start, n - Math.max(below, start));
      }
    }
    return sorted;
  }

  private int countSuffixes(int from, int to) {
    int count = 0;
    for (int rank = from; rank < to; rank++) {
      int start = dictionary.suffixes()[rank];
      count += distanceToCut(start) > 0 ? occurrences.countOf(nameAt[start]) : 0;
    }
    return count;
  }

  /** Writes the suffixes that a range of the dictionary's ranks stands for. */
  private final class Expansion {
    private final int[] suffixes;
    private final int[] lcp;

    /** The lists of one phrase suffix, each as the rank of its head above its number. */
    private final LongHeapPriorityQueue heads = new LongHeapPriorityQueue();

    private final IntArrayList next = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private int written;

    Expansion(SortedSuffixes sorted, int firstRank) {
      suffixes = sorted.suffixes();
      lcp = sorted.lcp();
      written = firstRank;
    }

    void run(int from, int to) {
      int distance = 0;
      int lead = 0;
      int shared = 0;
      for (int rank = from; rank < to; rank++) {
        shared = Math.min(shared, dictionary.lcp()[rank]);
        int start = dictionary.suffixes()[rank];
        int own = distanceToCut(start);
        if (own > 0) {
          if (shared < own + Tuning.PHRASE_WINDOW) {
            merge(distance, lead);
            distance = own;
            lead = shared;
          }
          int name = nameAt[start];
          heads.enqueue((long) occurrences.nextRank[occurrences.first[name]] << 32 | next.size());
          next.add(occurrences.first[name]);
          ends.add(occurrences.first[name + 1]);
          shared = Integer.MAX_VALUE;
        }
      }
      merge(distance, lead);
    }

    /** Takes what the first suffix shares with the last one written. */
    private void merge(int distance, int lead) {
      for (int previous = -1; !heads.isEmpty(); ) {
        int list = (int) heads.dequeueLong();
        int from = next.getInt(list);
        int end = ends.getInt(list);
        int to = heads.isEmpty() ? end : firstAbove(from, end, (int) (heads.firstLong() >>> 32));
        copy(from, to, distance);
        lcp[written] = previous < 0 ? lead : distance + occurrences.sharedAfter(previous, from);
        written += to - from;
        previous = to - 1;
        if (to < end) {
          next.set(list, to);
          heads.enqueue((long) occurrences.nextRank[to] << 32 | list);
        }
      }
      next.clear();
      ends.clear();
    }

    private int firstAbove(int from, int to, int rank) {
      int at = from + 1;
      while (at < to && occurrences.nextRank[at] < rank) {
        at++;
      }
      return at;
    }

    private void copy(int from, int to, int distance) {
      int[] cuts = occurrences.nextCut;
      int[] shared = occurrences.shared;
      for (int i = from, rank = written; i < to; i++, rank++) {
        suffixes[rank] = cuts[i] - distance;
        lcp[rank] = shared[i] + distance;
      }
    }
  }
}
