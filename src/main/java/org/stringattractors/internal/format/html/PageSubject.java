package org.stringattractors.internal.format.html;

import org.stringattractors.problem.Substring;

/** A text or a tree, as a page shows it. A substring or path is named by its last position. */
interface PageSubject {
  /** What {@link #before} gives where nothing comes before. */
  int NONE = -1;

  /** What the page calls the whole, a position in it, and a substring or path. */
  record Nouns(String whole, String position, String piece) {}

  Nouns nouns();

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
