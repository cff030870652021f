package org.stringattractors.internal.format.html;

import java.util.BitSet;
import org.stringattractors.internal.format.Markup;

/**
 * The positions that a page highlights.
 *
 * @param base the number of the first position
 */
record MarkedPositions(BitSet chosen, BitSet missed, int base) {
  /** Returns the style classes of a position. */
  String classesOf(int position) {
    return chosen.get(position) ? "chosen" : missed.get(position) ? "missed" : "";
  }

  /** Returns the attributes that let the page's script select a position and walk back from it. */
  String attributesOf(int position, int before) {
    return Markup.fill(
        "class=\"cell %s\" id=\"at-%d\" data-before=\"%d\"%s",
        classesOf(position),
        position + base,
        before == PageSubject.NONE ? before : before + base,
        chosen.get(position) ? " tabindex=0 role=button" : "");
  }
}
