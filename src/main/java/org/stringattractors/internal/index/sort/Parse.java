package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * A prefix-free parse (Boucher, Gagie, Kuhnle, Langmead, Manzini and Mun, 2019). The string is cut
 * wherever a window has a small hash, so copies are cut alike. A phrase runs from one cut to the
 * end of the next cut's window, and the last one to the end of the string.
 *
 * <p>No suffix of a phrase that is longer than a window is a proper prefix of another. So two
 * suffixes of the string are ordered by the rest of their phrases, or else by the next cuts.
 */
final class Parse {

  final Symbols text;

  /** Where each phrase starts, then the length of the string. */
  final int[] cuts;

  /** For each phrase, its number among the distinct ones. The last has the last number. */
  final int[] names;

  /** For each name, the first phrase that has it. */
  final IntArrayList firstWithName = new IntArrayList();

  private Parse(Symbols text, int[] cuts) {
    this.text = text;
    this.cuts = cuts;
    names = new int[cuts.length - 1];
  }

  static Optional<Parse> ifRepetitive(Symbols text, Workers workers) {
    return of(text, Tuning.LEAST_PHRASE_GAIN, workers);
  }

  /**
   * Returns the parse of a string longer than a window, if it is so many times its distinct
   * phrases.
   */
  static Optional<Parse> of(Symbols text, int leastGain, Workers workers) {
    long threshold = threshold(text);
    IntArrayList[] parts =
        new IntArrayList[(text.length() - Tuning.PHRASE_WINDOW) / Tuning.PART_SIZE + 1];
    LongArrayList windows = new LongArrayList();
    IntConsumer cut =
        part -> parts[part] = cutsAfter(text, part * Tuning.PART_SIZE, threshold, windows);
    workers.forEach(
        (parts.length - 1) / Tuning.PHRASE_FIRST_LOOK + 1,
        i -> cut.accept(i * Tuning.PHRASE_FIRST_LOOK));
    if (leastGain > 1 && areNew(windows, 1 - 1.0 / Tuning.PHRASE_FIRST_LOOK)) {
      return Optional.empty();
    }
    workers.forEach(
        parts.length,
        part -> {
          if (part % Tuning.PHRASE_FIRST_LOOK > 0) {
            cut.accept(part);
          }
        });
    long count = Arrays.stream(parts).mapToLong(IntArrayList::size).sum();
    if (count > text.length() / Tuning.SYMBOLS_PER_PHRASE
        || (leastGain > 1 && areNew(windows, 1.0 / leastGain))) {
      return Optional.empty();
    }
    IntArrayList cuts = new IntArrayList((int) count + 2);
    cuts.add(0);
    Arrays.stream(parts).forEach(cuts::addAll);
    cuts.add(text.length());
    Parse parse = new Parse(text, cuts.elements());
    long room = leastGain == 0 ? Long.MAX_VALUE : text.length() / leastGain;
    return parse.name(room, workers) ? Optional.of(parse) : Optional.empty();
  }

  /** Returns whether over a share of the windows are distinct. Then naming phrases is in vain. */
  private static boolean areNew(LongArrayList windows, double share) {
    return windows.size() > Tuning.FEWEST_WINDOWS
        && new LongOpenHashSet(windows).size() > share * windows.size();
  }

  /** Each step shifts two bits out, so the hash is that of the last 32 symbols. */
  private static long roll(long hash, int symbol) {
    return (hash << 2) + (symbol + 1) * 0xD6E8FEB86659FD93L;
  }

  private static long mix(long hash) {
    return (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
  }

  /** Taken from a sample, since a self-similar word has too few windows for chance to be fair. */
  private static long threshold(Symbols text) {
    SplittableRandom random = new SplittableRandom(0);
    long[] hashes = new long[Tuning.SAMPLE];
    for (int i = 0; i < Tuning.SAMPLE; i++) {
      int start = random.nextInt(text.length() - Tuning.PHRASE_WINDOW + 1);
      hashes[i] = mix(hashOf(text, start));
    }
    LongArrays.quickSort(hashes);
    return hashes[Tuning.SAMPLE / Tuning.PHRASE_SPACING];
  }

  private static long hashOf(Symbols text, int start) {
    long hash = 0;
    for (int i = start; i < start + Tuning.PHRASE_WINDOW; i++) {
      hash = roll(hash, text.at(i));
    }
    return hash;
  }

  /** Adds the hashes of some of their windows to a sample, which takes all copies or none. */
  private static IntArrayList cutsAfter(
      Symbols text, int from, long threshold, LongArrayList sample) {
    IntArrayList cuts = new IntArrayList();
    long sampled =
        Integer.highestOneBit(text.length() / Tuning.PHRASE_SPACING / Tuning.SAMPLE + 1) - 1L << 16;
    long hash = hashOf(text, from);
    for (int i = from + Tuning.PHRASE_WINDOW, end = Math.min(text.length(), i + Tuning.PART_SIZE);
        i < end;
        i++) {
      hash = roll(hash, text.at(i));
      if (mix(hash) <= threshold) {
        cuts.add(i + 1 - Tuning.PHRASE_WINDOW);
        if ((mix(hash) & sampled) == 0) {
          addTo(sample, hash);
        }
      }
    }
    return cuts;
  }

  private static void addTo(LongArrayList sample, long hash) {
    synchronized (sample) {
      sample.add(hash);
    }
  }

  int count() {
    return names.length;
  }

  int lengthOf(int phrase) {
    return Math.min(text.length(), cuts[phrase + 1] + Tuning.PHRASE_WINDOW) - cuts[phrase];
  }

  /** Returns false as soon as the distinct phrases are longer than there is room for. */
  private boolean name(long room, Workers workers) {
    workers.forSlices(
        count(),
        (from, to) -> {
          for (int phrase = from; phrase < to; phrase++) {
            names[phrase] = fingerprint(phrase);
          }
        });
    Int2IntOpenHashMap nameByFingerprint = new Int2IntOpenHashMap();
    nameByFingerprint.defaultReturnValue(-1);
    long used = 0;
    for (int phrase = 0; phrase < count() && used <= room; phrase++) {
      int key = names[phrase];
      int name = nameByFingerprint.get(key);
      while (name >= 0 && !isCopyOf(firstWithName.getInt(name), phrase)) {
        name = nameByFingerprint.get(++key);
      }
      if (name < 0) {
        name = firstWithName.size();
        nameByFingerprint.put(key, name);
        firstWithName.add(phrase);
        used += lengthOf(phrase);
      }
      names[phrase] = name;
    }
    return used <= room;
  }

  private int fingerprint(int phrase) {
    long hash = 0;
    for (int i = cuts[phrase], end = i + lengthOf(phrase); i < end; i++) {
      hash = Long.rotateLeft(hash, 5) + (text.at(i) + 1) * 0xD6E8FEB86659FD93L;
    }
    return (int) (mix(hash) >>> 32);
  }

  private boolean isCopyOf(int earlier, int phrase) {
    int length = lengthOf(phrase);
    return length == lengthOf(earlier)
        && text.commonPrefix(cuts[earlier], cuts[phrase], length) == length;
  }
}
