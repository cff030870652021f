package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.MacroScheme;

/**
 * Given the phrases of a scheme, chooses sources that form no cycle, or names phrases that have
 * none. Gap g lies before position g. Phrases are given by their inner, joined, gaps; every other
 * position is a literal.
 *
 * <p>A source whose symbols are all traced already is safe, and most phrases get one in turn. For
 * the rest it backtracks, and prunes by letting each position use any of its phrase's sources.
 */
final class SourceChoice {
  enum Outcome {
    FOUND,
    IMPOSSIBLE,
    UNDECIDED
  }

  private final Repeats repeats;
  private final int[] starts;
  private final int[] lengths;

  /** The sources that each phrase may still take. */
  private final int[][] options;

  private final int[] chosen;
  private BitSet blamed = new BitSet();
  private long branchesLeft;

  SourceChoice(Repeats repeats, BitSet joined) {
    this.repeats = repeats;
    IntArrayList bounds = new IntArrayList();
    for (int gap = joined.nextSetBit(0); gap >= 0; ) {
      int end = joined.nextClearBit(gap);
      bounds.add(gap - 1);
      bounds.add(end);
      gap = joined.nextSetBit(end);
    }
    int count = bounds.size() / 2;
    starts = new int[count];
    lengths = new int[count];
    options = new int[count][];
    chosen = new int[count];
    for (int phrase = 0; phrase < count; phrase++) {
      starts[phrase] = bounds.getInt(2 * phrase);
      lengths[phrase] = bounds.getInt(2 * phrase + 1) - starts[phrase];
      options[phrase] = repeats.elsewhere(starts[phrase], lengths[phrase]);
    }
  }

  /** Decides, unless that takes more than so many branches. */
  Outcome decide(long mostBranches) {
    branchesLeft = mostBranches;
    Untraced untraced = new Untraced(repeats.textLength());
    for (int phrase = 0; phrase < starts.length; phrase++) {
      untraced.add(starts[phrase], lengths[phrase]);
    }
    return search(untraced, IntSets.range(starts.length));
  }

  /** After FOUND, returns the scheme. */
  MacroScheme scheme() {
    MacroScheme.Builder scheme = MacroScheme.builder(repeats.textLength());
    for (int position = 0, phrase = 0; position < repeats.textLength(); ) {
      if (phrase < starts.length && starts[phrase] == position) {
        scheme.copy(position, chosen[phrase], lengths[phrase]);
        position += lengths[phrase++];
      } else {
        scheme.literal(position, repeats.symbolAt(position));
        position++;
      }
    }
    return scheme.build();
  }

  /** After IMPOSSIBLE, returns the joined gaps of some phrases that are impossible alone. */
  BitSet blamedGaps() {
    BitSet gaps = new BitSet();
    for (int phrase = blamed.nextSetBit(0); phrase >= 0; phrase = blamed.nextSetBit(phrase + 1)) {
      gaps.set(starts[phrase] + 1, starts[phrase] + lengths[phrase]);
    }
    return gaps;
  }

  private Outcome search(Untraced untraced, int[] phrases) {
    int[] open = trace(untraced, phrases, false);
    if (open.length == 0) {
      return Outcome.FOUND;
    }
    Untraced relaxed = untraced.copy();
    if (trace(relaxed, open, true).length > 0) {
      blamed = phrasesOfTrap(relaxed.first());
      return Outcome.IMPOSSIBLE;
    }
    int narrowest = -1;
    for (int phrase : open) {
      int count = options[phrase].length;
      if (count > 1 && (narrowest < 0 || count < options[narrowest].length)) {
        narrowest = phrase;
      }
    }
    return branch(untraced, open, narrowest);
  }

  private Outcome branch(Untraced untraced, int[] open, int phrase) {
    Cancellation.check();
    int[] sources = options[phrase];
    BitSet allBlamed = new BitSet();
    for (int source : sources) {
      if (--branchesLeft < 0) {
        return Outcome.UNDECIDED;
      }
      options[phrase] = new int[] {source};
      Outcome outcome = search(untraced.copy(), open);
      options[phrase] = sources;
      // Another source cannot mend a failure in which this phrase has no part.
      if (outcome != Outcome.IMPOSSIBLE || !blamed.get(phrase)) {
        return outcome;
      }
      allBlamed.or(blamed);
    }
    blamed = allBlamed;
    return Outcome.IMPOSSIBLE;
  }

  /** Traces positions to literals while it can. Returns the phrases that are not wholly traced. */
  private int[] trace(Untraced untraced, int[] phrases, boolean mixesSources) {
    int[] open = phrases.clone();
    int count = open.length;
    for (boolean hasGained = true; hasGained; ) {
      hasGained = false;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int phrase = open[i];
        if (takeSafeSource(untraced, phrase, mixesSources)) {
          hasGained = true;
          continue;
        }
        if (mixesSources || options[phrase].length == 1) {
          hasGained |= untraced.copyFrom(options[phrase], starts[phrase], lengths[phrase]);
        }
        if (untraced.meets(starts[phrase], lengths[phrase])) {
          open[kept++] = phrase;
        } else if (!mixesSources) {
          chosen[phrase] = options[phrase][0];
        }
      }
      count = kept;
    }
    return Arrays.copyOf(open, count);
  }

  /** Where a source overlaps its phrase, that part follows from the rest. */
  private boolean takeSafeSource(Untraced untraced, int phrase, boolean isTrial) {
    int start = starts[phrase];
    int length = lengths[phrase];
    for (int source : options[phrase]) {
      int outside = Math.min(length, Math.abs(source - start));
      if (!untraced.meets(source < start ? source : source + length - outside, outside)) {
        untraced.remove(start, length);
        if (!isTrial) {
          chosen[phrase] = source;
        }
        return true;
      }
    }
    return false;
  }

  /** Returns the phrases of a small set of positions that no source leads out of. */
  private BitSet phrasesOfTrap(int untraceable) {
    IntArrayList trap = reachedFrom(untraceable);
    for (int before = Integer.MAX_VALUE; trap.size() < before; ) {
      before = trap.size();
      trap = reachedFrom(trap.getInt(before - 1));
    }
    BitSet phrases = new BitSet();
    trap.forEach(position -> phrases.set(phraseAt(position)));
    return phrases;
  }

  private IntArrayList reachedFrom(int first) {
    IntArrayList reached = IntArrayList.of(first);
    BitSet isReached = new BitSet(repeats.textLength());
    isReached.set(first);
    for (int i = 0; i < reached.size(); i++) {
      int position = reached.getInt(i);
      int phrase = phraseAt(position);
      for (int source : options[phrase]) {
        int next = source + position - starts[phrase];
        if (!isReached.get(next)) {
          isReached.set(next);
          reached.add(next);
        }
      }
    }
    return reached;
  }

  private int phraseAt(int position) {
    return IntSets.countBelow(starts, position + 1) - 1;
  }
}
