package org.stringattractors.internal.enumerate;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntToLongFunction;
import org.stringattractors.internal.support.Stop;

/** Some covers of a matrix, to be counted or listed. */
interface CoverFamily {
  /** Returns how many there are if each column stands for several. It tells of each step. */
  BigInteger count(IntToLongFunction weight, Runnable onStep, Stop stop);

  /** Returns a cursor before the first cover. There is always one. */
  Cursor cursor(Stop stop);

  /** Goes through covers a bundle at a time. */
  interface Cursor {
    /** Returns slots of columns. Taking one from each gives a cover that no other bundle gives. */
    Optional<List<int[]>> next();
  }

  /** Ends work that has no partial answer. */
  static void checkNotStopped(Stop stop) {
    if (stop.isDue()) {
      throw new CancellationException("the enumeration was cancelled");
    }
  }
}
