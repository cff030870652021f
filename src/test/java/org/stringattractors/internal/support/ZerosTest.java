package org.stringattractors.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ZerosTest {
  /** Shifts put the ends at every place, and words of ones are those that a double rounds up. */
  @Property(seed = SEED, tries = 200)
  void theCountsAreThoseOfTheJdk(@ForAll long bits) {
    for (int shift = 0; shift < Long.SIZE; shift++) {
      for (long word : new long[] {0, bits << shift, bits >>> shift, -1L >>> shift, 1L << shift}) {
        assertThat(Zeros.trailing(word)).isEqualTo(Long.numberOfTrailingZeros(word));
        assertThat(Zeros.leading(word)).isEqualTo(Long.numberOfLeadingZeros(word));
      }
    }
  }
}
