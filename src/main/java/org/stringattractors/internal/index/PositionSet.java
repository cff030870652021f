package org.stringattractors.internal.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.InputException;

/** An immutable set of text positions with constant-time successor and rank, in 2 bits each. */
public final class PositionSet {
  /** The distance when no position follows. */
  public static final int FAR = Integer.MAX_VALUE;

  /** A block is two words. */
  private static final int BLOCK_SHIFT = 7;

  /** The set of a text with no position. */
  public static final PositionSet NONE = new PositionSet(new int[0], 0, false);

  private final int textLength;
  private final boolean circular;
  private final long[] words;

  private final int size;

  // Many sets are only combined, so these are made on demand: for each word, the first member in a
  // later word, which is past the text if it wraps round; and the number in earlier words.
  private volatile int @Nullable [] nextAfterWord;
  private volatile int @Nullable [] countBeforeWord;

  private volatile @Nullable PositionSet mirrored;

  /** A bit for each block that has a member. Only a long, sparse set has it, to stay in cache. */
  private final long @Nullable [] blocks;

  /**
   * Takes positions in any order, with repeats.
   *
   * @throws InputException if one is outside the text
   */
  public PositionSet(int[] positions, int textLength, boolean circular) {
    this(add(Bits.forLength(textLength), positions, textLength), textLength, circular);
  }

  PositionSet(long[] words, int textLength, boolean circular) {
    this.words = words;
    this.textLength = textLength;
    this.circular = circular;
    int count = 0;
    for (long word : words) {
      count += word == 0 ? 0 : Long.bitCount(word);
    }
    size = count;
    blocks = words.length < Tuning.LARGE_SET_WORDS ? null : blocksIfSparse(words);
  }

  private int[] nextAfterWord() {
    int[] known = nextAfterWord;
    return known != null ? known : findNextAfterWord();
  }

  private synchronized int[] findNextAfterWord() {
    int[] found = nextAfterWord;
    if (found == null) {
      found = new int[words.length];
      int next = circular && size > 0 ? textLength + Bits.firstIn(words, 0, textLength) : FAR;
      for (int word = words.length - 1; word >= 0; word--) {
        found[word] = next;
        next = words[word] == 0 ? next : firstIn(word);
      }
      nextAfterWord = found;
    }
    return found;
  }

  private synchronized int[] findCountBeforeWord() {
    int[] found = countBeforeWord;
    if (found == null) {
      found = new int[words.length];
      for (int word = 1; word < words.length; word++) {
        found[word] = found[word - 1] + Long.bitCount(words[word - 1]);
      }
      countBeforeWord = found;
    }
    return found;
  }

  private static long @Nullable [] blocksIfSparse(long[] words) {
    long[] blocks = Bits.forLength(words.length / 2 + 1);
    int wordsLeft = words.length / Tuning.SPARSE_SET_SHARE;
    for (int word = 0; word < words.length && wordsLeft >= 0; word++) {
      if (words[word] != 0) {
        Bits.set(blocks, word >>> 1);
        wordsLeft--;
      }
    }
    return wordsLeft < 0 ? null : blocks;
  }

  /** Takes over words from {@link Bits#forLength}, for a text that is not circular. */
  public static PositionSet ofBits(long[] words, int textLength) {
    return new PositionSet(words, textLength, false);
  }

  public static PositionSet all(int textLength) {
    long[] words = Bits.forLength(textLength);
    Bits.setRun(words, 0, Math.max(0, textLength - 1));
    Bits.clear(words, textLength);
    return ofBits(words, textLength);
  }

  /** Marks positions for a half-open range of items. */
  public interface Marker {
    void mark(long[] bits, int from, int to);
  }

  /** Returns the positions that a marker sets for all items. Threads never share their bits. */
  public static PositionSet marked(int textLength, int items, Workers workers, Marker marker) {
    Queue<long[]> idle = new ConcurrentLinkedQueue<>();
    workers.forSlices(
        items,
        (from, to) -> {
          long[] bits =
              Objects.requireNonNullElseGet(idle.poll(), () -> Bits.forLength(textLength));
          marker.mark(bits, from, to);
          idle.add(bits);
        });
    long[] all = idle.remove();
    for (long[] bits : idle) {
      for (int word = 0; word < all.length; word++) {
        all[word] |= bits[word];
      }
    }
    return ofBits(all, textLength);
  }

  private int firstIn(int word) {
    return word * 64 + Zeros.trailing(words[word]);
  }

  /** Throws an {@link InputException} if a position is outside a text. */
  public static void requireInside(int[] positions, int textLength) {
    for (int position : positions) {
      if (position < 0 || position >= textLength) {
        throw new InputException(
            "position " + position + " is outside a text of length " + textLength);
      }
    }
  }

  private static long[] add(long[] words, int[] positions, int textLength) {
    requireInside(positions, textLength);
    for (int position : positions) {
      Bits.set(words, position);
    }
    return words;
  }

  /** Returns this set and its mirror image, in a text of twice the length. */
  PositionSet mirrored() {
    PositionSet known = mirrored;
    return known != null ? known : findMirrored();
  }

  private synchronized PositionSet findMirrored() {
    PositionSet found = mirrored;
    if (found == null) {
      long[] both = Bits.forLength(2 * textLength);
      for (int word = 0; word * Long.SIZE < textLength; word++) {
        long reversed = Long.reverse(words[word]);
        int at = 2 * textLength - Long.SIZE * (word + 1);
        both[word] |= words[word];
        if (at < 0) {
          both[0] |= reversed >>> -at;
        } else {
          both[at >>> 6] |= reversed << at;
          both[(at >>> 6) + 1] |= reversed >>> 1 >>> ~at;
        }
      }
      found = ofBits(both, 2 * textLength);
      mirrored = found;
    }
    return found;
  }

  /** Returns this set with more positions. */
  public PositionSet with(int[] positions) {
    return positions.length == 0
        ? this
        : new PositionSet(add(words.clone(), positions, textLength), textLength, circular);
  }

  /** Returns this set without some positions. */
  public PositionSet without(BitSet positions) {
    return combine(Arrays.copyOf(positions.toLongArray(), words.length), (a, b) -> a & ~b);
  }

  public PositionSet without(PositionSet positions) {
    return positions.size() == 0 ? this : combine(positions, (a, b) -> a & ~b);
  }

  public PositionSet within(PositionSet positions) {
    return combine(positions, (a, b) -> a & b);
  }

  /** Combines this set with another of the same text, by a bitwise operation that keeps 0. */
  public PositionSet combine(PositionSet other, LongBinaryOperator operation) {
    return combine(other.words, operation);
  }

  private PositionSet combine(long[] others, LongBinaryOperator operation) {
    // Its truth table spares a call for each word.
    long ofBoth = operation.applyAsLong(-1, -1);
    long ofOwn = operation.applyAsLong(-1, 0);
    long ofOther = operation.applyAsLong(0, -1);
    long[] result = words.clone();
    for (int word = 0; word < result.length; word++) {
      long own = result[word];
      long other = others[word];
      result[word] = own & (other & ofBoth | ~other & ofOwn) | ~own & other & ofOther;
    }
    return new PositionSet(result, textLength, circular);
  }

  public int textLength() {
    return textLength;
  }

  public int size() {
    return size;
  }

  /** Returns a bit for each of the 64 positions from one on. They do not wrap round. */
  public long bitsFrom(int position) {
    return Bits.window(words, position);
  }

  public boolean contains(int position) {
    return Bits.get(words, position);
  }

  /** Returns whether there is a member in a run of positions, both ends included. */
  public boolean meets(int from, int to) {
    if (blocks != null) {
      int emptyBlocks = Zeros.trailing(Bits.window(blocks, from >>> BLOCK_SHIFT));
      if (emptyBlocks > (to >>> BLOCK_SHIFT) - (from >>> BLOCK_SHIFT)) {
        return false;
      }
    }
    return nearDistanceFrom(from) <= Math.min(to - from, 63)
        || (to - from > 63 && distanceFrom(from) <= to - from);
  }

  /**
   * Returns the first index in a range whose run may hold a member, or the end of the range. It
   * passes over no run that does, nor one that wraps round. Most occurrences of a frequent row are
   * dismissed here, so the loop is as short as can be.
   */
  int firstThatMayMeet(int[] starts, int from, int to, int length) {
    long[] bits = blocks == null ? words : blocks;
    int shift = blocks == null ? 0 : BLOCK_SHIFT;
    int span = blocks == null ? length : (length + (1 << shift) - 2 >>> shift) + 1;
    if (span > Long.SIZE) {
      return firstThatMayMeetFar(starts, from, to, length);
    }
    long mask = -1L >>> -span;
    int lastInside = textLength - length;
    for (int i = from; i < to; i++) {
      if ((Bits.window(bits, starts[i] >>> shift) & mask) != 0 || starts[i] > lastInside) {
        return i;
      }
    }
    return to;
  }

  /** Does the same for runs that are longer than a word. */
  private int firstThatMayMeetFar(int[] starts, int from, int to, int length) {
    int lastInside = textLength - length;
    int[] later = nextAfterWord();
    for (int i = from; i < to; i++) {
      int start = starts[i];
      if (words[start >>> 6] >>> start != 0
          || later[start >>> 6] - start < length
          || start > lastInside) {
        return i;
      }
    }
    return to;
  }

  /** Returns how many members are below a position. */
  public int countBelow(int position) {
    int[] counts = countBeforeWord;
    return (counts != null ? counts : findCountBeforeWord())[position >>> 6]
        + Long.bitCount(words[position >>> 6] & ~(-1L << position));
  }

  /** Returns how many members are in a run of positions, both ends included. */
  public int countIn(int from, int to) {
    return countBelow(to + 1) - countBelow(from);
  }

  /** Returns the distance to the nearest member at or after a position, or {@link #FAR}. */
  public int distanceFrom(int position) {
    int next = nextFrom(position);
    return next == FAR ? FAR : next - position;
  }

  /** Replaces so many positions by those distances, in a loop short enough to overlap its reads. */
  public void toDistances(int[] positions, int count) {
    long[] bits = words;
    int[] later = nextAfterWord();
    for (int i = 0; i < count; i++) {
      int position = positions[i];
      long ahead = Bits.window(bits, position);
      if (ahead != 0) {
        positions[i] = Zeros.trailing(ahead);
      } else {
        int next = later[position >>> 6];
        positions[i] = next == FAR ? FAR : next - position;
      }
    }
  }

  /** Returns that distance if it is under 64 and does not wrap round, and otherwise 64. */
  public int nearDistanceFrom(int position) {
    return Zeros.trailing(bitsFrom(position));
  }

  /** Returns the first member at or after a position, or {@link #FAR}. It may be past the text. */
  public int nextFrom(int position) {
    long ahead = bitsFrom(position);
    return ahead == 0 ? nextAfterWord()[position >>> 6] : position + Zeros.trailing(ahead);
  }

  /** Returns the last member at or before a position. There must be one. */
  public int lastUpTo(int position) {
    return Bits.lastUpTo(words, position);
  }

  /** Reports the members in a run of positions, both ends included. */
  public void forEachIn(int from, int to, IntConsumer members) {
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      for (long bits = words[word] & Bits.ofRun(word, from, to); bits != 0; bits &= bits - 1) {
        members.accept(word * 64 + Zeros.trailing(bits));
      }
    }
  }

  /** Adds the members in a run of positions to other bits. */
  public void copyRun(int from, int to, long[] bits) {
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      bits[word] |= words[word] & Bits.ofRun(word, from, to);
    }
  }

  /** Returns a copy of its bits, as from {@link Bits#forLength}. */
  public long[] toWords() {
    return words.clone();
  }

  /** Returns the members, ascending. */
  public int[] toArray() {
    int[] members = new int[size()];
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        members[count++] = word * 64 + Zeros.trailing(bits);
      }
    }
    return members;
  }
}
