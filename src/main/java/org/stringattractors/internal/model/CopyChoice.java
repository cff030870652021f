package org.stringattractors.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.exact.improve.Moved;
import org.stringattractors.internal.exact.improve.relocate.RelocationPolicy;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Keeps long rows, which bring a column for each of their positions, out of the kernel of a
 * collection of copies. A forced position can stand in any copy, and the right one meets them.
 *
 * <p>The moved positions are as many, and meet each active row that the forced ones met. So with a
 * minimum cover of the components they are still a minimum cover of the active rows.
 */
final class CopyChoice {

  private final TextCovers covers;
  private final Rows rows;
  private final RowWatch watch;
  private final boolean isWorthwhile;

  CopyChoice(TextCovers covers, BitSet essential, RowWatch watch) {
    this.covers = covers;
    rows = covers.rows();
    this.watch = watch;
    // A self-similar word has as many rows at each scale, and its long ones are the cheap ones.
    long longRows = essential.stream().filter(row -> rows.length(row) > Tuning.SHORT_ROW).count();
    isWorthwhile = covers.traits().isRepetitive() && 2 * longRows < essential.cardinality();
  }

  /** Returns whether a row should enter only after a choice of copies has failed to meet it. */
  boolean mayMeet(int row) {
    return isWorthwhile && rows.length(row) > Tuning.SHORT_ROW;
  }

  /**
   * Takes the forced and included positions, and the rows that the watch has found them to miss.
   */
  Moved improve(PositionSet positions, int[] missed, Kernel kernel, BitSet active) {
    BitSet met = (BitSet) active.clone();
    Arrays.stream(missed).forEach(met::clear);
    Moved moved =
        new RelocationPolicy(covers, watch).improve(positions, missed, covers.included(), met, 0);
    boolean fits =
        Arrays.stream(moved.missed()).noneMatch(met::get)
            && kernel.components().stream()
                .flatMapToInt(part -> Arrays.stream(part.columnIds()))
                .noneMatch(moved.positions()::contains);
    return fits ? moved : Moved.not(positions, missed);
  }
}
