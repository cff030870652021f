package org.stringattractors.internal.compress;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.Text;

/**
 * Re-Pair (Larsson and Moffat, 2000): while some pair of neighbours occurs twice without overlap,
 * replaces a most frequent one by a new rule. What is left is joined from left to right. No pair
 * that is replaced spans two records.
 *
 * <p>All occurrences of a pair appear at once, when its younger half is made, and the highest
 * frequency never rises. So a pair has a fixed array of occurrences, some of which go stale, and
 * the queue is an array of buckets that is corrected lazily. The time is near linear.
 */
public final class RePair {
  private static final int NONE = -1;

  private final Grammar.Builder rules = Grammar.builder();
  private final BitSet recordEnds = new BitSet();

  /** The sequence, in place: a rule at its first position, and ~first at its last if it is long. */
  private final int[] cells;

  /** The pair that starts at each position, if it ever occurred twice. */
  private final int[] pairAt;

  // By pair. The count includes occurrences that overlap.
  private final List<int[]> occurrences = new ArrayList<>();
  private final IntArrayList counts = new IntArrayList();
  private final IntArrayList nextInBucket = new IntArrayList();

  /** The first pair in each bucket. No pair is more frequent than its bucket says. */
  private final int[] buckets;

  private RePair(Text text) {
    int[] alphabet = Alphabet.of(text);
    Int2IntOpenHashMap terminals = new Int2IntOpenHashMap();
    for (int symbol : alphabet) {
      terminals.put(symbol, rules.terminal(symbol));
    }
    cells = new int[text.length()];
    Arrays.setAll(cells, position -> terminals.get(text.symbolAt(position)));
    for (int record = 0; record < text.recordCount(); record++) {
      recordEnds.set(text.recordEnd(record));
    }
    pairAt = new int[cells.length];
    Arrays.fill(pairAt, NONE);
    buckets = new int[cells.length / 2 + 1];
    Arrays.fill(buckets, NONE);
  }

  public static Grammar of(Text text) {
    RePair compressor = new RePair(text);
    compressor.addPairs(IntArrayList.wrap(IntSets.range(text.length())));
    compressor.replaceAll();
    return compressor.joinRest();
  }

  private void replaceAll() {
    for (int frequency = buckets.length - 1; frequency >= 2; frequency--) {
      while (buckets[frequency] != NONE) {
        int pair = buckets[frequency];
        Cancellation.checkAt(pair);
        buckets[frequency] = nextInBucket.getInt(pair);
        if (counts.getInt(pair) < frequency) {
          enqueue(pair, counts.getInt(pair));
          continue;
        }
        IntArrayList disjoint = disjointOccurrences(pair);
        if (disjoint.size() < frequency) {
          enqueue(pair, disjoint.size());
        } else {
          occurrences.set(pair, IntArrays.EMPTY_ARRAY);
          replace(disjoint);
        }
      }
    }
  }

  private void enqueue(int pair, int frequency) {
    if (frequency < 2) {
      occurrences.set(pair, IntArrays.EMPTY_ARRAY);
      return;
    }
    int bucket = Math.min(frequency, buckets.length - 1);
    nextInBucket.set(pair, buckets[bucket]);
    buckets[bucket] = pair;
  }

  /** Drops the stale occurrences, and returns the others but for every second one in a run. */
  private IntArrayList disjointOccurrences(int pair) {
    int[] live = new int[counts.getInt(pair)];
    IntArrayList disjoint = new IntArrayList(live.length);
    int count = 0;
    int taken = NONE;
    for (int position : occurrences.get(pair)) {
      Cancellation.checkAt(position);
      if (pairAt[position] == pair) {
        live[count++] = position;
        if (position != taken) {
          disjoint.add(position);
          taken = next(position);
        }
      }
    }
    occurrences.set(pair, live);
    return disjoint;
  }

  private void replace(IntArrayList positions) {
    int left = cells[positions.getInt(0)];
    int leftLength = rules.lengthOf(left);
    int rule = rules.pair(left, cells[positions.getInt(0) + leftLength]);
    int length = rules.lengthOf(rule);
    IntArrayList changed = new IntArrayList(2 * positions.size());
    for (int i = 0; i < positions.size(); i++) {
      int position = positions.getInt(i);
      if (position > 0 && (changed.isEmpty() || changed.topInt() != previous(position))) {
        changed.add(previous(position));
        removePair(previous(position));
      }
      changed.add(position);
      removePair(position);
      removePair(position + leftLength);
      cells[position] = rule;
      cells[position + length - 1] = ~position;
    }
    addPairs(changed);
  }

  private void removePair(int position) {
    int pair = pairAt[position];
    if (pair != NONE) {
      counts.elements()[pair]--;
      pairAt[position] = NONE;
    }
  }

  /** Enters the pairs that start at these ascending positions, all of which are new. */
  private void addPairs(IntArrayList positions) {
    int[] pairOfGroup = groupByPair(positions);
    for (int group = 0; group < pairOfGroup.length; group++) {
      int size = pairOfGroup[group];
      pairOfGroup[group] = size < 2 ? NONE : newPair(size);
    }
    for (int i = 0; i < positions.size(); i++) {
      int position = positions.getInt(i);
      int pair = pairAt[position] == NONE ? NONE : pairOfGroup[pairAt[position]];
      pairAt[position] = pair;
      if (pair != NONE) {
        occurrences.get(pair)[counts.elements()[pair]++] = position;
      }
    }
  }

  /** Numbers the distinct pairs at these positions from 0, in pairAt. Returns their counts. */
  private int[] groupByPair(IntArrayList positions) {
    Long2IntOpenHashMap groups = new Long2IntOpenHashMap(4);
    groups.defaultReturnValue(NONE);
    IntArrayList sizes = new IntArrayList();
    for (int i = 0; i < positions.size(); i++) {
      int position = positions.getInt(i);
      int next = next(position);
      if (!recordEnds.get(next)) {
        int group = groups.putIfAbsent((long) cells[position] << 32 | cells[next], sizes.size());
        if (group == NONE) {
          group = sizes.size();
          sizes.add(0);
        }
        sizes.elements()[group]++;
        pairAt[position] = group;
      }
    }
    return sizes.toIntArray();
  }

  private int newPair(int count) {
    int pair = occurrences.size();
    occurrences.add(new int[count]);
    counts.add(0);
    nextInBucket.add(NONE);
    enqueue(pair, count);
    return pair;
  }

  private int next(int position) {
    return position + rules.lengthOf(cells[position]);
  }

  private int previous(int position) {
    return cells[position - 1] < 0 ? ~cells[position - 1] : position - 1;
  }

  private Grammar joinRest() {
    int prefix = NONE;
    for (int position = 0; position < cells.length; position = next(position)) {
      prefix = prefix == NONE ? cells[position] : rules.pair(prefix, cells[position]);
    }
    return rules.build();
  }
}
