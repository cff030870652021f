package org.stringattractors.internal.reduction.covers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.SetCover;

/**
 * The columns of an instance, grouped by the rows that they cover. It is found by partition
 * refinement, in time linear in the entries and space linear in the columns.
 */
public final class ColumnClasses {

  private static final long MAX_ENTRIES_TO_ENUMERATE = 200_000_000;

  private final int rowCount;
  private final RowSource source;

  /** Classes are numbered in the order of their first members. */
  private final int[] classOf;

  private final int[][] members;

  /** Lists the distinct columns of a row, in any order. */
  public interface RowSource {
    void forEachColumn(int row, IntConsumer columns);
  }

  public ColumnClasses(int rowCount, int columnCount, RowSource source) {
    this.rowCount = rowCount;
    this.source = source;
    Refinement refinement = new Refinement(columnCount);
    for (int row = 0; row < rowCount; row++) {
      source.forEachColumn(row, refinement::count);
      refinement.split();
      source.forEachColumn(row, refinement::move);
    }
    classOf = refinement.classOf;
    members = refinement.renumber();
  }

  public static ColumnClasses of(SetCover instance) {
    return new ColumnClasses(
        instance.rowCount(),
        instance.columnCount(),
        (row, columns) -> Arrays.stream(instance.columnsOf(row)).forEach(columns));
  }

  /** Returns the columns of a class, ascending, in an array that must not be changed. */
  public int[] members(int number) {
    return members[number];
  }

  /** Returns the first column of each class, ascending. */
  public int[] firstMembers() {
    return Arrays.stream(members).mapToInt(columns -> columns[0]).toArray();
  }

  public int classOf(int column) {
    return classOf[column];
  }

  /** Returns the instance with a column for each class, unless it is too large to enumerate. */
  public Matrix matrix() {
    return matrix(
        entries -> {
          if (entries > MAX_ENTRIES_TO_ENUMERATE) {
            throw new InputException(
                "the model to enumerate has more than "
                    + MAX_ENTRIES_TO_ENUMERATE
                    + " entries, which is the limit");
          }
        });
  }

  /** Returns that instance under another limit, which is shown the entries as they grow. */
  public Matrix matrix(LongConsumer checkEntries) {
    int[] start = new int[rowCount + 1];
    IntArrayList classes = new IntArrayList();
    for (int row = 0; row < rowCount; row++) {
      source.forEachColumn(
          row,
          column -> {
            if (members[classOf[column]][0] == column) {
              classes.add(classOf[column]);
            }
          });
      checkEntries.accept(classes.size());
      start[row + 1] = classes.size();
      Arrays.sort(classes.elements(), start[row], start[row + 1]);
    }
    return Matrix.ofRows(start, classes.elements(), members.length);
  }

  private static final class Refinement {
    private final int[] classOf;
    private final int[] sizes;
    private final int[] inRow;
    private final int[] movesTo;
    private final IntArrayList touched = new IntArrayList();
    private int classes;

    Refinement(int columnCount) {
      classOf = new int[columnCount];
      sizes = new int[columnCount + 1];
      inRow = new int[columnCount];
      movesTo = new int[columnCount];
      sizes[0] = columnCount;
      classes = Math.min(1, columnCount);
    }

    void count(int column) {
      if (inRow[classOf[column]]++ == 0) {
        touched.add(classOf[column]);
      }
    }

    /** Opens a new class for the row's share of each class that it holds only in part. */
    void split() {
      while (!touched.isEmpty()) {
        int old = touched.popInt();
        movesTo[old] = inRow[old] == sizes[old] ? old : classes++;
        sizes[old] -= inRow[old];
        sizes[movesTo[old]] += inRow[old];
        inRow[old] = 0;
      }
    }

    void move(int column) {
      classOf[column] = movesTo[classOf[column]];
    }

    int[][] renumber() {
      int[][] members = new int[classes][];
      for (int column = 0, numbered = 0; column < classOf.length; column++) {
        int old = classOf[column];
        if (inRow[old] == 0) {
          movesTo[old] = numbered;
          members[numbered++] = new int[sizes[old]];
        }
        members[movesTo[old]][inRow[old]++] = column;
        move(column);
      }
      return members;
    }
  }
}
