package org.stringattractors.internal.exact.improve.eject;

import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.problem.Text;

/**
 * Tells whether strings around one position also occur a given distance away. It remembers how far
 * the two places are known to agree, so most answers take no look at the text.
 *
 * <p>A <i>shift</i> below the number of positions is such a distance. A greater one leads to the
 * mirror strand, by a distance that is so much less, and thus turns a string round.
 */
final class Alignment {
  private final TextIndex index;
  private final Text text;
  private final int positionCount;
  private int distance;
  private int centre;

  // The places agree on the first half-open range, and on nothing that leaves the second.
  private int agreedFrom;
  private int agreedTo;
  private int earliest;
  private int latest;

  Alignment(TextIndex index) {
    this.index = index;
    text = index.text();
    positionCount = index.positionCount();
  }

  /** Returns the shift from one occurrence of a row to another. */
  int shiftBetween(int from, int to, int length) {
    boolean isTurned =
        text.length() > positionCount && text.commonPrefix(from, to, length) < length;
    return isTurned ? 3 * positionCount - to - length - from : to - from;
  }

  /** Returns where a run of positions starts after a shift. */
  int shifted(int start, int length, int shift) {
    return shift < positionCount ? start + shift : 3 * positionCount - shift - start - length;
  }

  /** Begins anew, with a place and the shift that has led to it. */
  void aim(int place, int shift) {
    distance = shift < positionCount ? shift : shift - positionCount;
    centre = shift < positionCount ? place - shift : shifted(place, 1, shift);
    earliest = distance == 0 ? 0 : Math.max(0, -distance);
    latest = distance == 0 ? Integer.MAX_VALUE : text.length() - Math.max(0, distance);
    agreedFrom = distance == 0 ? earliest : centre;
    agreedTo = distance == 0 ? latest : centre;
  }

  /** Returns whether the string at a start, once shifted, is an occurrence that holds the place. */
  boolean carries(int start, int length) {
    int end = start + length;
    return start <= centre
        && centre < end
        && ((start >= agreedFrom && end <= agreedTo)
            || (start >= earliest && end <= latest && agrees(start, length)));
  }

  private boolean agrees(int start, int length) {
    int differs = start + text.commonPrefix(start, start + distance, length);
    if (differs < start + length) {
      earliest = differs < centre ? differs + 1 : earliest;
      latest = differs < centre ? latest : differs;
      return false;
    }
    if (index.reach(start + distance) < length) {
      return false;
    }
    agreedFrom = Math.min(agreedFrom, start);
    agreedTo = Math.max(agreedTo, start + length);
    return true;
  }
}
