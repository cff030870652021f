package org.stringattractors.internal.enumerate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.reduction.covers.ColumnClasses;
import org.stringattractors.internal.support.IntSets;

/**
 * All minimal covers: the product of those of the components, searched with equal columns merged.
 */
final class MinimalCovers implements CoverFamily {
  private final List<Component> components;

  /** A matrix whose columns each stand for some of the original ones. */
  private record Component(Matrix matrix, int[][] columns) {
    static Component of(Submatrix part) {
      ColumnClasses classes = ColumnClasses.of(part.matrix());
      Matrix merged = classes.matrix();
      int[][] columns = new int[merged.columnCount()][];
      Arrays.setAll(columns, i -> IntSets.lookUp(part.columnIds(), classes.members(i)));
      return new Component(merged, columns);
    }
  }

  MinimalCovers(Matrix matrix) {
    components = Parts.independent(Submatrix.whole(matrix)).stream().map(Component::of).toList();
  }

  @Override
  public BigInteger count(IntToLongFunction weight, Runnable onStep) {
    BigInteger product = BigInteger.ONE;
    for (Component component : components) {
      BigInteger[] weights = new BigInteger[component.columns.length];
      Arrays.setAll(
          weights,
          i -> BigInteger.valueOf(Arrays.stream(component.columns[i]).mapToLong(weight).sum()));
      BigInteger sum = BigInteger.ZERO;
      for (MinimalSearch search = new MinimalSearch(component.matrix); search.advance(); ) {
        BigInteger ways = BigInteger.ONE;
        for (int column : search.cover()) {
          ways = ways.multiply(weights[column]);
        }
        sum = sum.add(ways);
        onStep.run();
      }
      product = product.multiply(sum);
    }
    return product;
  }

  @Override
  public Cursor cursor() {
    return new Odometer();
  }

  /** Advances the last component that has another cover, and starts those after it again. */
  private final class Odometer implements Cursor {
    private final List<MinimalSearch> searches = new ArrayList<>();
    private boolean started;

    @Override
    public Optional<List<int[]>> next() {
      while (!searches.isEmpty() && !searches.get(searches.size() - 1).advance()) {
        searches.remove(searches.size() - 1);
      }
      if (started && searches.isEmpty()) {
        return Optional.empty();
      }
      started = true;
      List<int[]> slots = new ArrayList<>();
      for (int i = 0; i < components.size(); i++) {
        if (i == searches.size()) {
          searches.add(new MinimalSearch(components.get(i).matrix));
          searches.get(i).advance();
        }
        for (int column : searches.get(i).cover()) {
          slots.add(components.get(i).columns[column]);
        }
      }
      return Optional.of(slots);
    }
  }
}
