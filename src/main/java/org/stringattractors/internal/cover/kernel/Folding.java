package org.stringattractors.internal.cover.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Shrinks a kernel further by a rule that rewrites rows, generalising the folding of degree-two
 * vertices in vertex cover (Chen, Kanj and Jia, 2001).
 *
 * <p>Let a row have just the columns a and b, and let a have just one other row, R. Some minimum
 * cover holds exactly one of the two, since a beside b can be swapped for another column of R. So
 * both go at a cost of one, and each other row of b becomes its union with R: either R is covered
 * without a and b is free to be taken, or a is taken and the rows of b need other columns.
 *
 * <p>Each {@link Fold} is recorded, so that covers and proofs can be carried back.
 */
public final class Folding {
  private final List<Fold> folds = new ArrayList<>();

  /** Its forced columns are most of the cover, and take part in no fold. */
  private final Kernel kernel;

  // What is forced once folds are made.
  private final IntArrayList forced = new IntArrayList();
  private final IntArrayList forcingRows = new IntArrayList();
  private final List<Submatrix> components = new ArrayList<>();

  private Folding(Kernel kernel) {
    this.kernel = new Kernel(kernel.forcedColumns(), kernel.forcingRows(), List.of());
  }

  /** Folds a kernel's components. Columns and rows keep their numbers. */
  public static Folding of(Kernel kernel, Workers workers) {
    Folding folding = new Folding(kernel);
    for (Submatrix part : kernel.components()) {
      if (!Folder.appliesTo(part.matrix()) || !Tuning.FOLDING.isOn()) {
        folding.components.add(part);
      } else {
        folding.add(new Folder(part, folding.folds).fold(workers));
      }
    }
    return folding;
  }

  /** Leaves a kernel as it is. */
  public static Folding none(Kernel kernel) {
    Folding folding = new Folding(kernel);
    folding.components.addAll(kernel.components());
    return folding;
  }

  private void add(Kernel folded) {
    components.addAll(folded.components());
    forced.addElements(forced.size(), folded.forcedColumns());
    forcingRows.addElements(forcingRows.size(), folded.forcingRows());
  }

  public List<Fold> folds() {
    return folds;
  }

  /** Returns the rows that forced a column before any fold. */
  public int[] firstForcingRows() {
    return kernel.forcingRows();
  }

  /** Returns those that did so later. Some may be joined rows. */
  public int[] laterForcingRows() {
    return forcingRows.toIntArray();
  }

  public List<Submatrix> components() {
    return components;
  }

  /** Returns how much larger the minimum is than that of the components together. */
  public int offset() {
    return kernel.forcedColumns().length + forced.size() + folds.size();
  }

  /** Turns columns that cover all components into a cover of the kernel's instance. */
  public int[] unfold(int[] chosen) {
    IntArrayList cover = new IntArrayList(IntSets.concat(forced.toIntArray(), chosen));
    BitSet isChosen = new BitSet();
    for (int i = 0; i < cover.size() && !folds.isEmpty(); i++) {
      isChosen.set(cover.getInt(i));
    }
    for (int i = folds.size() - 1; i >= 0; i--) {
      Fold fold = folds.get(i);
      int taken = fold.a();
      for (int decider : fold.deciders()) {
        taken = isChosen.get(decider) ? fold.b() : taken;
      }
      isChosen.set(taken);
      cover.add(taken);
    }
    return IntSets.concat(kernel.forcedColumns(), cover.toIntArray());
  }
}
