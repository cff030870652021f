package org.stringattractors.internal.format.html;

import org.stringattractors.problem.Substring;

/** A text or a tree, as a page shows it. A substring or path is named by its last position. */
interface PageSubject {
  /** What {@link #before} gives where nothing comes before. */
  int NONE = -1;

  /** Returns "text" or "tree". */
  String noun();

  /** Returns "symbol" or "edge". */
  String positionNoun();

  /** Returns "substring" or "path". */
  String pieceNoun();

  /** Returns whether it is small enough for every position to be drawn and clicked. */
  boolean isShort();

  /** Returns the position that an occurrence passes just before this one, or {@link #NONE}. */
  int before(int position);

  /** Returns the last position of a witness. */
  int lastOf(Substring witness);

  /** Returns the symbols that end at a position, in quotes. */
  String spell(int last, int length);

  /** Returns the markup that shows it, with an attractor and a missed occurrence marked. */
  String draw(MarkedPositions marks);
}
