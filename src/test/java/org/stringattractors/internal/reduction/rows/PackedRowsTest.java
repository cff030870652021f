package org.stringattractors.internal.reduction.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

class PackedRowsTest {
  private static final int PARTS = 4;

  @Property(seed = SEED, tries = 200)
  void everyRowIsReadBackWhetherItFitsOrNot(@ForAll long seed) {
    Random random = new Random(seed);
    TextIndex index = TextIndex.of(Problem.of(Text.of("ab")), Workers.SERIAL);
    List<RowList> parts = new ArrayList<>();
    List<int[]> rows = new ArrayList<>();
    int[] bounds = new int[PARTS + 1];
    int last = 0;
    for (int part = 0; part < PARTS; part++) {
      RowList list = new RowList(index, false, false);
      for (int left = random.nextInt(40); left > 0; left--) {
        last += nearPowerOfTwo(random) - 1;
        int occurrences = Math.min(nearPowerOfTwo(random), last + 1);
        int length = nearPowerOfTwo(random);
        list.addAll(new int[] {last - occurrences + 1, occurrences, length}, 3);
        rows.add(new int[] {last, occurrences, length});
      }
      parts.add(list);
      bounds[part + 1] = rows.size();
    }

    PackedRows packed = new PackedRows(parts, bounds, new Workers(2));

    assertThat(packed.count()).isEqualTo(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      assertThat(new int[] {packed.last(row), packed.occurrences(row), packed.length(row)})
          .isEqualTo(rows.get(row));
    }
  }

  /** Half are tiny, so that a row often has just one field at the edge of its bits. */
  private static int nearPowerOfTwo(Random random) {
    int bits = random.nextInt(random.nextBoolean() ? 3 : 17);
    return Math.max(1, (1 << bits) + random.nextInt(3) - 1);
  }
}
