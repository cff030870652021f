package org.stringattractors.internal.compress;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Text;

/**
 * The greedy LZ77 factorisations, in O(n) time and 16 bytes a symbol. A phrase is the longest
 * prefix of the rest that also starts earlier, or one new symbol. The last positions of the phrases
 * are an attractor, since no leftmost occurrence lies inside a copy (Prezza, 2017, Lemma 4).
 */
public final class Lz77 {
  private static final int NONE = -1;

  // For each position, a link to the nearest suffix in sorted order that starts earlier in the
  // text, on either side: that suffix's start, and the length of the prefix that the two share.
  private final long[] below;
  private final long[] above;

  public Lz77(TextIndex index) {
    below = new long[index.length()];
    above = new long[index.length()];
    Arrays.fill(above, link(NONE, 0));
    // The links below form the stack of suffixes that still lack a link above.
    int top = NONE;
    for (int rank = 0; rank < index.length(); rank++) {
      Cancellation.checkAt(rank);
      int position = index.suffix(rank);
      int shared = index.lcp(rank);
      while (top > position) {
        above[top] = link(position, shared);
        shared = Math.min(shared, shared(below[top]));
        top = source(below[top]);
      }
      below[position] = link(top, shared);
      top = position;
    }
  }

  /** Factorises with sources that may run into their phrase. */
  Induced withOverlap() {
    return factorise(start -> Math.max(shared(below[start]), shared(above[start])));
  }

  /** Factorises with sources that end before their phrase. */
  Induced withoutOverlap() {
    return factorise(start -> Math.max(longestApart(below, start), longestApart(above, start)));
  }

  public int phrasesWithoutOverlap() {
    return (int) withoutOverlap().size();
  }

  /** Returns the phrases of {@link #withOverlap} for the indexed text. One symbol is a literal. */
  public MacroScheme parse(Text text) {
    MacroScheme.Builder parse = MacroScheme.builder(text.length());
    int start = 0;
    for (int last : withOverlap().positions()) {
      if (last == start) {
        parse.literal(start, text.symbolAt(start));
      } else {
        long link = shared(below[start]) > shared(above[start]) ? below[start] : above[start];
        parse.copy(start, source(link), last + 1 - start);
      }
      start = last + 1;
    }
    return parse.build();
  }

  private Induced factorise(IntUnaryOperator longestCopy) {
    IntArrayList ends = new IntArrayList();
    for (int start = 0, step = 0; start < below.length; step++) {
      Cancellation.checkAt(step);
      start += Math.max(1, longestCopy.applyAsInt(start));
      ends.add(start - 1);
    }
    return new Induced(ends.size(), ends.toIntArray());
  }

  /**
   * Follows links to sources ever further left, which share ever less. Each step but the last
   * lengthens the phrase, so the steps of all phrases add up to O(n).
   */
  private static int longestApart(long[] links, int start) {
    int longest = 0;
    int shared = shared(links[start]);
    for (int source = source(links[start]); shared > longest; source = source(links[source])) {
      longest = Math.min(shared, start - source);
      shared = Math.min(shared, shared(links[source]));
    }
    return longest;
  }

  private static long link(int source, int shared) {
    return (long) source << 32 | shared;
  }

  private static int source(long link) {
    return (int) (link >> 32);
  }

  private static int shared(long link) {
    return (int) link;
  }
}
