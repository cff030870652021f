package org.stringattractors.internal.compress;

import java.util.BitSet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Text;

/**
 * A bidirectional parse of O(γ log(n/γ)) phrases and height O(log(n/γ)) from an attractor (Prezza,
 * 2017, Theorem 6), in O(n) and O(log n) for each phrase.
 *
 * <p>Phrases double in length away from each attractor position, up to n/γ. None is longer than its
 * distance from the attractor, so a source that crosses the attractor lies in shorter phrases. Each
 * record of a collection is cut by itself, which adds O(1) phrases for each.
 */
public final class ConcentricParse {
  private final Text text;
  private final Sources sources;
  private final int longest;
  private final BitSet phraseStarts = new BitSet();

  private ConcentricParse(Text text, Sources sources) {
    this.text = text;
    this.sources = sources;
    longest = Integer.highestOneBit(sources.meanGap());
  }

  /** Returns the phrases in text order. Those of length 1 are literals. */
  public static MacroScheme of(Text text, int[] attractor, Workers workers) {
    ConcentricParse parse = new ConcentricParse(text, new Sources(text, attractor, workers));
    for (int record = 0; record < text.recordCount(); record++) {
      parse.cutRecord(text.recordStart(record), text.recordEnd(record));
    }
    return parse.withSources();
  }

  private void cutRecord(int start, int end) {
    int from = start;
    for (int gap; (gap = sources.attractor().distanceFrom(from)) < end - from; from += gap + 1) {
      cutGap(from, from + gap, from > start, true);
      phraseStarts.set(from + gap);
    }
    cutGap(from, end, from > start, false);
  }

  /** Cuts a stretch with no attractor position, inwards from each end that lies beside one. */
  private void cutGap(int start, int end, boolean followsPosition, boolean precedesPosition) {
    int from = start;
    int to = end;
    for (int length = 1; from < to; length = Math.min(2 * length, longest)) {
      if (followsPosition || length == longest) {
        phraseStarts.set(from);
        from += length;
      }
      if (precedesPosition && from < to) {
        to = Math.max(from, to - length);
        phraseStarts.set(to);
      }
    }
  }

  private MacroScheme withSources() {
    MacroScheme.Builder scheme = MacroScheme.builder(text.length());
    phraseStarts.set(text.length());
    for (int start = 0, step = 0; start < text.length(); step++) {
      Cancellation.checkAt(step);
      int length = phraseStarts.nextSetBit(start + 1) - start;
      if (length == 1) {
        scheme.literal(start, text.symbolAt(start));
      } else {
        scheme.copy(start, sources.of(start, length), length);
      }
      start += length;
    }
    return scheme.build();
  }
}
