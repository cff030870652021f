package org.stringattractors.internal.enumerate;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.stringattractors.internal.cover.bound.Packing;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/**
 * Counts minimum covers by bucket elimination (Dechter, 1999), in time exponential only in the
 * width of a {@link RowSequence}.
 *
 * <p>A table stands for the choices among some columns. For each set of remaining rows that they
 * can cover, it has the least <i>waste</i> and the number of choices with that waste. Waste is the
 * size of a choice less the weights of the rows that it covers. It only grows as choices are
 * joined, and a minimum cover wastes the gap between the minimum and the lower bound. So whatever
 * wastes more is dropped at once.
 */
final class RowElimination {
  /** A wider component nearly always overruns the limits below, and the attempt would be lost. */
  static final int WIDEST = 22;

  /** An entry takes about 100 bytes. Larger tables spare some branching. */
  private static final int MOST_ENTRIES = 1 << 18;

  /** A join of more pairs takes longer than branching once and joining smaller tables. */
  private static final long MOST_PAIRS = 1 << 22;

  private final Matrix matrix;
  private final RowSequence sequence;
  private final int[] placeOfRow;
  private final int[] rowWeights;
  private final int scale;
  private final long mostWaste;

  /** For each place in the sequence, the tables whose first row is there. */
  private final List<List<Table>> buckets = new ArrayList<>();

  private static final class Table {
    /** The places of the rows that its columns can cover and that are not yet eliminated. */
    final int[] places;

    final LongArrayList covered = new LongArrayList();
    final LongArrayList wastes = new LongArrayList();
    final List<BigInteger> counts = new ArrayList<>();
    private final Long2IntOpenHashMap entryOf = new Long2IntOpenHashMap(2);

    Table(int[] places) {
      this.places = places;
      entryOf.defaultReturnValue(-1);
    }

    int size() {
      return covered.size();
    }

    void add(long rows, long waste, BigInteger count, BigInteger factor) {
      int entry = entryOf.putIfAbsent(rows, size());
      if (entry < 0) {
        covered.add(rows);
        wastes.add(waste);
        counts.add(count.multiply(factor));
      } else if (waste < wastes.getLong(entry)) {
        wastes.set(entry, waste);
        counts.set(entry, count.multiply(factor));
      } else if (waste == wastes.getLong(entry)) {
        counts.set(entry, counts.get(entry).add(count.multiply(factor)));
      }
    }
  }

  /** Takes a connected matrix, its minimum, and any row weights. */
  RowElimination(Matrix matrix, RowSequence sequence, Packing packing, int minimum) {
    this.matrix = matrix;
    this.sequence = sequence;
    placeOfRow = new int[matrix.rowCount()];
    for (int place = 0; place < placeOfRow.length; place++) {
      placeOfRow[sequence.rows()[place]] = place;
      buckets.add(new ArrayList<>());
    }
    Proof.Weights weights = packing.proof(IntSets.range(matrix.rowCount()));
    rowWeights = new int[matrix.rowCount()];
    for (int i = 0; i < weights.rows().length; i++) {
      rowWeights[weights.rows()[i]] = weights.weights()[i];
    }
    scale = weights.scale();
    mostWaste = (long) minimum * scale - Arrays.stream(rowWeights).asLongStream().sum();
  }

  /** Returns the count if each column stands for several, or nothing if a table grows too large. */
  Optional<BigInteger> count(IntToLongFunction multiplicity) {
    for (int column = 0; column < matrix.columnCount(); column++) {
      Table table = tableOf(matrix.rowsOf(column), multiplicity.applyAsLong(column));
      buckets.get(table.places[0]).add(table);
    }
    for (int place = 0; ; place++) {
      Optional<Table> joined = joinAll(buckets.set(place, List.of()));
      if (joined.isEmpty()) {
        return Optional.empty();
      }
      Table rest = withoutFirstRow(joined.get());
      if (rest.places.length == 0) {
        return Optional.of(rest.counts.get(0));
      }
      buckets.get(rest.places[0]).add(rest);
    }
  }

  private Table tableOf(int[] rows, long multiplicity) {
    Table table = new Table(IntSets.sortedDistinct(IntSets.lookUp(placeOfRow, rows)));
    long covered = 0;
    long waste = scale;
    for (int row : rows) {
      covered |= sequence.bits()[row];
      waste -= rowWeights[row];
    }
    table.add(0, 0, BigInteger.ONE, BigInteger.ONE);
    table.add(covered, waste, BigInteger.valueOf(multiplicity), BigInteger.ONE);
    return table;
  }

  /** Joins the smallest first, so that a large table is gone through only once. */
  private Optional<Table> joinAll(List<Table> tables) {
    tables.sort(Comparator.comparingInt(Table::size));
    Table joined = tables.get(0);
    for (Table next : tables.subList(1, tables.size())) {
      if ((long) joined.size() * next.size() > MOST_PAIRS) {
        return Optional.empty();
      }
      joined = join(joined, next);
      if (joined.size() > MOST_ENTRIES) {
        return Optional.empty();
      }
    }
    return Optional.of(joined);
  }

  /** Gives up once the table is too large. */
  private Table join(Table left, Table right) {
    Table joined = new Table(IntSets.sortedDistinct(IntSets.concat(left.places, right.places)));
    int[] weightOfBit = new int[Long.SIZE];
    long weighted = 0;
    for (int row : IntSets.lookUp(sequence.rows(), joined.places)) {
      weightOfBit[Long.numberOfTrailingZeros(sequence.bits()[row])] = rowWeights[row];
      weighted |= rowWeights[row] > 0 ? sequence.bits()[row] : 0;
    }
    for (int i = 0; i < left.size() && joined.size() <= MOST_ENTRIES; i++) {
      Cancellation.check();
      long leftRows = left.covered.getLong(i);
      for (int j = 0; j < right.size(); j++) {
        long rightRows = right.covered.getLong(j);
        long waste = left.wastes.getLong(i) + right.wastes.getLong(j);
        for (long twice = leftRows & rightRows & weighted;
            twice != 0 && waste <= mostWaste;
            twice &= twice - 1) {
          waste += weightOfBit[Long.numberOfTrailingZeros(twice)];
        }
        if (waste <= mostWaste) {
          joined.add(leftRows | rightRows, waste, left.counts.get(i), right.counts.get(j));
        }
      }
    }
    return joined;
  }

  /** Keeps the choices that cover the row, which no other table has. */
  private Table withoutFirstRow(Table table) {
    long bit = sequence.bits()[sequence.rows()[table.places[0]]];
    Table rest = new Table(Arrays.copyOfRange(table.places, 1, table.places.length));
    for (int i = 0; i < table.size(); i++) {
      if ((table.covered.getLong(i) & bit) != 0) {
        rest.add(
            table.covered.getLong(i) - bit,
            table.wastes.getLong(i),
            table.counts.get(i),
            BigInteger.ONE);
      }
    }
    return rest;
  }
}
