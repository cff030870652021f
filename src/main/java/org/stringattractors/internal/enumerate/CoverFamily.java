package org.stringattractors.internal.enumerate;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/** Some covers of a matrix, to be counted or listed. */
interface CoverFamily {
  /** Returns how many there are if each column stands for several. It tells of each step. */
  BigInteger count(IntToLongFunction weight, Runnable onStep);

  /** Returns a cursor before the first cover. There is always one. */
  Cursor cursor();

  /** Goes through covers a bundle at a time. */
  interface Cursor {
    /** Returns slots of columns. Taking one from each gives a cover that no other bundle gives. */
    Optional<List<int[]>> next();
  }
}
