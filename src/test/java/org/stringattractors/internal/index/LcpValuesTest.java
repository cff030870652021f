package org.stringattractors.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.internal.support.Workers;

class LcpValuesTest {
  @Property(seed = SEED, tries = 20)
  void narrowedValuesReadTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    int[] values = random.ints(1 + random.nextInt(300_000), 0, 250 + random.nextInt(20)).toArray();
    values[random.nextInt(values.length)] = Integer.MAX_VALUE;

    LcpValues narrowed = LcpValues.narrowed(values, values.length, new Workers(2));

    assertThat(IntStream.range(0, values.length).map(narrowed::at).toArray()).isEqualTo(values);
    int from = random.nextInt(values.length);
    int bound = random.nextInt(270);
    for (LcpValues some : List.of(narrowed, LcpValues.of(values, values.length, Workers.SERIAL))) {
      int[] copy = new int[values.length - from];
      some.copy(from, copy.length, copy);
      assertThat(copy).isEqualTo(Arrays.copyOfRange(values, from, values.length));
      assertThat(some.firstBelow(bound, from, values.length))
          .isEqualTo(
              IntStream.range(from, values.length)
                  .filter(rank -> values[rank] < bound)
                  .findFirst()
                  .orElse(values.length));
    }
  }
}
