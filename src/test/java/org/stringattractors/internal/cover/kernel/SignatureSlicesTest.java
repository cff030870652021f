package org.stringattractors.internal.cover.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SignatureSlicesTest {
  @Property(seed = SEED, tries = 300)
  void itFindsExactlyTheSignaturesThatHaveAllBits(@ForAll long seed) {
    Random random = new Random(seed);
    long[] signatures =
        random.longs(random.nextInt(260)).map(bits -> bits | random.nextLong()).toArray();
    SignatureSlices slices = new SignatureSlices(signatures);
    for (int query = 0; query < 10; query++) {
      long sought =
          random.ints(1 + random.nextInt(14), 0, 64).mapToLong(bit -> 1L << bit).distinct().sum();
      slices.seek(sought);
      assertThat(
              IntStream.iterate(
                      slices.nextFrom(0), i -> i < signatures.length, i -> slices.nextFrom(i + 1))
                  .toArray())
          .containsExactly(
              IntStream.range(0, signatures.length)
                  .filter(i -> (signatures[i] & sought) == sought)
                  .toArray());
    }
  }
}
