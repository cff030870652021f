package org.stringattractors.internal.index.sort;

import java.util.Optional;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The suffix and LCP arrays of a string, in 8 bytes a symbol.
 *
 * @param suffixes the starts of all non-empty suffixes in lexicographic order
 * @param lcp for each rank, the length of the prefix shared with the suffix one rank below; 0 at
 *     rank 0 and at an extra last entry
 */
public record SortedSuffixes(int[] suffixes, int[] lcp) {

  /** Sorts by phrases if the string has many copies of each part, and otherwise by prefixes. */
  public static SortedSuffixes of(Symbols text, Workers workers) {
    if (text.length() < Tuning.PARALLEL_SORT_FROM) {
      return byInduction(text, workers);
    }
    return Parse.ifRepetitive(text, workers)
        .filter(parse -> Tuning.PHRASE_SORT.isOn())
        .map(parse -> PhraseSorter.sort(parse, workers))
        .orElseGet(() -> byPrefixes(text, workers));
  }

  /** Sorts the rotations instead. Equal ones share the whole length. */
  public static SortedSuffixes ofRotations(Symbols text, Workers workers) {
    return Rotations.sort(text, workers);
  }

  static SortedSuffixes byPrefixes(Symbols text, Workers workers) {
    Optional<SortedSuffixes> sorted =
        Tuning.PREFIX_SORT.isOn() ? PrefixSorter.sort(text, workers) : Optional.empty();
    return sorted.orElseGet(() -> byInduction(text, workers));
  }

  /** Takes linear time on any string, but sorts on one thread. */
  static SortedSuffixes byInduction(Symbols text, Workers workers) {
    int[] suffixes = InducedSorter.sort(text);
    return new SortedSuffixes(suffixes, LcpArrays.of(text, suffixes, workers));
  }
}
