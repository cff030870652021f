package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.MacroScheme;

/**
 * Given the phrases of a scheme, chooses sources that form no cycle, or refutes them. Gap g lies
 * before position g. Phrases are given by their inner, joined, gaps; every other position is a
 * literal.
 *
 * <p>A source whose symbols are all traced already is safe, and most phrases get one in turn. For
 * the rest it guesses, and backtracks on a guess that gets stuck. It prunes by letting each
 * position use any of its phrase's sources: what even then reaches no literal is a trap.
 */
final class SourceChoice {
  enum Outcome {
    FOUND,
    IMPOSSIBLE,
    UNDECIDED
  }

  private static final int FIRST_RESTART = 30;

  private final Repeats repeats;
  private final int[] starts;
  private final int[] lengths;

  /** The sources that each phrase may still take. */
  private final int[][] options;

  /** How often each phrase has had a part in a failure. */
  private final int[] failures;

  private final int[] chosen;
  private final BitSet branched = new BitSet();

  // The latest failure, and the phrases that its traps lie in.
  private Refutation refutation = Refutation.empty();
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
    failures = new int[count];
    chosen = new int[count];
    for (int phrase = 0; phrase < count; phrase++) {
      starts[phrase] = bounds.getInt(2 * phrase);
      lengths[phrase] = bounds.getInt(2 * phrase + 1) - starts[phrase];
      options[phrase] = repeats.elsewhere(starts[phrase], lengths[phrase]);
    }
  }

  /** Decides, unless that takes more than so many branches. */
  Outcome decide(long mostBranches) {
    Outcome outcome = Outcome.UNDECIDED;
    // A restart branches first on the phrases that have turned out to be troublesome.
    for (long spent = 0; outcome == Outcome.UNDECIDED && spent < mostBranches; ) {
      branchesLeft = Math.min(mostBranches - spent, FIRST_RESTART + spent / 2);
      spent += branchesLeft;
      outcome = search(allCopied(), IntSets.range(starts.length));
    }
    return outcome;
  }

  /** Unless FOUND, returns the middle gap of the phrase that failed most. */
  int troubledGap() {
    int worst = 0;
    for (int phrase = 1; phrase < failures.length; phrase++) {
      worst = failures[phrase] > failures[worst] ? phrase : worst;
    }
    return starts[worst] + lengths[worst] / 2;
  }

  /** Returns disjoint sets of positions that no source leads out of, if there are any. */
  List<int[]> traps() {
    List<int[]> traps = new ArrayList<>();
    Untraced untraced = allCopied();
    int[] open = trace(untraced, IntSets.range(starts.length), true);
    while (open.length > 0) {
      Cancellation.check();
      int[] trap = closedPart(untraced.first());
      traps.add(trap);
      // What stays untraced even so has no way into this trap.
      IntStream.of(trap).forEach(position -> untraced.remove(position, 1));
      open = trace(untraced, open, true);
    }
    return traps;
  }

  private Untraced allCopied() {
    Untraced untraced = new Untraced(repeats.textLength());
    for (int phrase = 0; phrase < starts.length; phrase++) {
      untraced.add(starts[phrase], lengths[phrase]);
    }
    return untraced;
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

  /** After IMPOSSIBLE, returns why. */
  Refutation refutation() {
    return refutation;
  }

  private Outcome search(Untraced untraced, int[] phrases) {
    int[] open = trace(untraced, phrases, false);
    if (open.length == 0) {
      return Outcome.FOUND;
    }
    int[] trap = trapIn(untraced.copy(), open);
    if (trap.length > 0) {
      blamed = new BitSet();
      IntStream.of(trap).map(this::phraseAt).forEach(blamed::set);
      blamed.stream().forEach(phrase -> failures[phrase]++);
      int[] free =
          IntStream.of(trap).filter(position -> !branched.get(phraseAt(position))).toArray();
      refutation = Refutation.empty();
      refutation.traps().add(new Refutation.Trap(IntList.of(trap), IntList.of(free)));
      return Outcome.IMPOSSIBLE;
    }
    Untraced guessed = untraced.copy();
    int[] stuck = guess(guessed, open);
    if (stuck.length == 0) {
      return Outcome.FOUND;
    }
    // With no trap, some guess must have passed over a source that would help now.
    int hardest = -1;
    for (int phrase : stuck) {
      if ((hardest < 0 || hardness(phrase) > hardness(hardest))
          && helpfulSource(guessed, phrase) >= 0) {
        hardest = phrase;
      }
    }
    int length = lengths[hardest];
    IntArrays.mergeSort(
        options[hardest], IntComparator.comparingInt(source -> guessed.count(source, length)));
    return branch(untraced, open, hardest);
  }

  /** Whenever no source is safe, takes one that traces something. Returns the phrases left open. */
  private int[] guess(Untraced untraced, int[] phrases) {
    int[][] before = options.clone();
    int[] open = phrases;
    for (int i = 0; i < open.length; i++) {
      int source = helpfulSource(untraced, open[i]);
      if (source >= 0) {
        Cancellation.check();
        options[open[i]] = new int[] {source};
        open = trace(untraced, open, false);
        i = -1;
      }
    }
    System.arraycopy(before, 0, options, 0, before.length);
    return open;
  }

  /** Returns the source that would trace most of a phrase, or -1 if none would trace anything. */
  private int helpfulSource(Untraced untraced, int phrase) {
    int best = -1;
    int most = 0;
    for (int source : options[phrase]) {
      int gain = untraced.gainFrom(source, starts[phrase], lengths[phrase]);
      if (gain > most) {
        most = gain;
        best = source;
      }
    }
    return best;
  }

  private double hardness(int phrase) {
    return (1.0 + failures[phrase]) / options[phrase].length;
  }

  private Outcome branch(Untraced untraced, int[] open, int phrase) {
    Cancellation.check();
    int[] sources = options[phrase];
    BitSet allBlamed = new BitSet();
    Refutation whole = Refutation.empty();
    whole.branchedGaps().set(starts[phrase] + 1, starts[phrase] + lengths[phrase]);
    for (int source : sources) {
      if (--branchesLeft < 0) {
        return Outcome.UNDECIDED;
      }
      options[phrase] = new int[] {source};
      branched.set(phrase);
      Outcome outcome = search(untraced.copy(), open);
      branched.clear(phrase);
      options[phrase] = sources;
      // Another source cannot mend a failure in which this phrase has no part.
      if (outcome != Outcome.IMPOSSIBLE || !blamed.get(phrase)) {
        return outcome;
      }
      allBlamed.or(blamed);
      whole.add(refutation);
    }
    refutation = whole;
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

  private int[] trapIn(Untraced untraced, int[] phrases) {
    return trace(untraced, phrases, true).length == 0 ? new int[0] : closedPart(untraced.first());
  }

  /** Returns the first strong component that Tarjan's search ends, which no source leads out of. */
  private int[] closedPart(int first) {
    IntArrayList reached = IntArrayList.of(first);
    // By position: its place in that list, from 1, the least place it reaches, and its next source.
    int[] place = new int[repeats.textLength()];
    int[] least = new int[place.length];
    int[] tried = new int[place.length];
    place[first] = 1;
    least[first] = 1;
    for (IntArrayList path = IntArrayList.of(first); ; ) {
      int position = path.topInt();
      int phrase = phraseAt(position);
      int next = position;
      while (place[next] > 0 && tried[position] < options[phrase].length) {
        next = options[phrase][tried[position]++] + position - starts[phrase];
        least[position] =
            place[next] > 0 ? Math.min(least[position], place[next]) : least[position];
      }
      if (place[next] == 0) {
        reached.add(next);
        path.add(next);
        place[next] = reached.size();
        least[next] = reached.size();
      } else if (least[position] == place[position]) {
        return IntSets.sortedDistinct(
            reached.subList(place[position] - 1, reached.size()).toIntArray());
      } else {
        path.popInt();
        least[path.topInt()] = Math.min(least[path.topInt()], least[position]);
      }
    }
  }

  private int phraseAt(int position) {
    return IntSets.countBelow(starts, position + 1) - 1;
  }
}
