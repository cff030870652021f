package org.stringattractors.internal.compress;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.Text;

/**
 * The attractors of LZ78, LZW and run-length encoding, in O(n): the last position of each phrase.
 *
 * <p>Theorem 2 of Prezza (2017) reads them as grammars and takes up to two positions a phrase. One
 * is enough, since all of a phrase but its last symbol also starts earlier, or in a run later. A
 * phrase ends with its record, and all records share the dictionary.
 */
final class PhraseEnds {
  /** The number of the empty phrase, and of a phrase that the dictionary lacks. */
  private static final int EMPTY = 0;

  private final Text text;

  /** The number of each phrase, by that of the phrase one shorter and the last symbol. */
  private final Long2IntOpenHashMap dictionary = new Long2IntOpenHashMap();

  private interface PhraseRule {
    /** Returns the position just past the phrase that starts here. */
    int endOfPhrase(int start, int recordEnd);
  }

  private PhraseEnds(Text text) {
    this.text = text;
  }

  /** A phrase is the longest earlier phrase that comes next, and one more symbol. */
  static Induced ofLz78(Text text) {
    PhraseEnds phrases = new PhraseEnds(text);
    return phrases.cut((start, end) -> Math.min(end, phrases.learn(EMPTY, start, end) + 1));
  }

  /**
   * A phrase is the longest entry that comes next. With the symbol after it, it is an entry too.
   */
  static Induced ofLzw(Text text) {
    PhraseEnds phrases = new PhraseEnds(text);
    return phrases.cut((start, end) -> phrases.learn(~text.symbolAt(start), start + 1, end));
  }

  /** A phrase is a longest run of one symbol. */
  static Induced ofRuns(Text text) {
    return new PhraseEnds(text)
        .cut((start, end) -> start + 1 + text.commonPrefix(start, start + 1, end - start - 1));
  }

  private Induced cut(PhraseRule rule) {
    BitSet ends = new BitSet(text.length());
    int phrases = 0;
    for (int record = 0; record < text.recordCount(); record++) {
      for (int start = text.recordStart(record); start < text.recordEnd(record); ) {
        Cancellation.checkAt(phrases++);
        start = rule.endOfPhrase(start, text.recordEnd(record));
        ends.set(start - 1);
      }
    }
    return Induced.of(ends.cardinality(), ends);
  }

  /**
   * Extends an entry through the text, adds the first extension that is new, and returns the
   * position of its last symbol, or the end. LZW's entries of one symbol have its complement.
   */
  private int learn(int entry, int from, int end) {
    int known = entry;
    for (int position = from; position < end; position++) {
      long key = (long) known << 32 | text.symbolAt(position);
      known = dictionary.putIfAbsent(key, dictionary.size() + 1);
      if (known == EMPTY) {
        return position;
      }
    }
    return end;
  }
}
