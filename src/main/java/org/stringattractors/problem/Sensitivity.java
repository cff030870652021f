package org.stringattractors.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The largest minimum after one edit of each kind. Immutable. Only the library implements it, and
 * it may gain methods.
 */
public interface Sensitivity {
  /** The most symbols of a text. Each edit takes a search of its own. */
  int MAX_LENGTH = 10_000;

  /** What one edit does. */
  enum Kind {
    /** One symbol becomes another. */
    SUBSTITUTION,
    /** A symbol is put in anywhere, also at either end. */
    INSERTION,
    /** A symbol is taken out. */
    DELETION
  }

  /**
   * An edit and what it leads to.
   *
   * @param position where the symbol that is put in stands afterwards, or where the deleted one
   *     stood
   * @param symbol the one that is put in, or the deleted one
   * @param text the edited text
   * @param size the proved minimum of the edited text
   */
  record Edit(int position, int symbol, Text text, int size) {}

  /** Returns the proved minimum of the text itself, unless the search stopped before it. */
  OptionalInt size();

  /**
   * Returns the edit with the largest minimum: of several the leftmost, then that of the least
   * symbol. There is none if the text allows none. After a stop it is the worst found so far.
   */
  Optional<Edit> worst(Kind kind);

  /** Returns why some edits were not tried, if so. */
  Optional<StopReason> stopReason();

  /** Returns the searches' remarks for the user, each once. */
  List<String> notices();
}
