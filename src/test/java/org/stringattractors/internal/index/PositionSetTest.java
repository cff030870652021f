package org.stringattractors.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.testing.Generators;

class PositionSetTest {
  /** Long enough that a sparse set is first looked up by blocks. */
  private static final int LENGTH = 9_000_000;

  @Property(seed = SEED, tries = 10)
  void aRunMeetsALongSparseSetExactlyIfAMemberIsInIt(@ForAll long seed) {
    Random random = new Random(seed);
    int[] members = random.ints(1 + random.nextInt(3000), 0, LENGTH).toArray();
    members[0] = LENGTH - 1;
    TreeSet<Integer> sorted = new TreeSet<>(Arrays.stream(members).boxed().toList());
    PositionSet set = new PositionSet(members, LENGTH, false);
    for (int query = 0; query < 20_000; query++) {
      int scale = 2 << random.nextInt(15);
      int near = members[random.nextInt(members.length)];
      int from = Math.max(0, Math.min(LENGTH - 1, near + 2 - random.nextInt(scale)));
      int to = Math.min(LENGTH - 1, from + random.nextInt(scale));
      assertThat(set.meets(from, to)).isEqualTo(sorted.ceiling(from) <= to);
      if (sorted.ceiling(from) <= to) {
        assertThat(set.firstThatMayMeet(new int[] {from}, 0, 1, to - from + 1)).isZero();
      }
    }
  }

  @Property(seed = SEED, tries = 200)
  void membersAreCounted(@ForAll long seed) {
    Random random = new Random(seed);
    PositionSet set =
        new PositionSet(Generators.subset(random, 300, random.nextDouble()), 300, false);
    int from = random.nextInt(300);
    int to = from + random.nextInt(300 - from);
    int[] members = IntStream.rangeClosed(from, to).filter(set::contains).toArray();
    assertThat(set.countIn(from, to)).isEqualTo(members.length);
  }
}
