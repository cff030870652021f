package org.stringattractors.problem;

/**
 * How repetitive a text is, and what follows for γ. Only the library implements it, and it may gain
 * methods. In a collection no substring, phrase or repeat spans two records.
 */
public interface Measures {
  /** Returns n, the number of symbols. */
  int length();

  /** Returns σ, the number of distinct symbols. */
  int alphabetSize();

  /** Returns the number of distinct non-empty substrings. */
  long distinctSubstrings();

  /** Returns the distinct substrings over the most that n and σ allow; 1 for the empty text. */
  double linguisticComplexity();

  /** Returns the length of the longest substring with two occurrences, which may overlap. */
  int longestRepeat();

  /** Returns δ, the maximum over k of the number of distinct substrings of length k, over k. */
  double delta();

  /** Returns z, the number of LZ77 phrases when a source may overlap its phrase. */
  int lz77Phrases();

  /** Returns the number of LZ77 phrases when a source must end before its phrase starts. */
  int lz77PhrasesWithoutOverlap();

  /** Returns r, the number of runs in the Burrows-Wheeler transform, with an end marker. */
  int bwtRuns();

  /** Returns e, the number of edges of the CDAWG, with an end marker. */
  long cdawgEdges();

  /** Returns the number of rules X → AB in the Re-Pair grammar, which need not be smallest. */
  int grammarSize();

  /** Returns the lower bound on γ that the longest repeat gives. */
  int repeatBound();

  /** Returns the lower bound on γ that the number of distinct substrings gives. */
  int substringBound();

  /** Returns δ rounded up, the best of the lower bounds on γ. */
  int lowerBound();

  /** Returns the size of the smallest attractor of LZ77, the BWT, Re-Pair and the CDAWG. */
  int upperBound();

  /** Returns χ, the size of a smallest suffixient set. Each record has an end marker of its own. */
  int smallestSuffixientSet();

  /** Returns the least distance from first to last position over attractors of any size. */
  int span();

  /** Returns the length of the shortest prefix whose positions are an attractor. */
  int leftmost();
}
