package org.stringattractors.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

class SuffixStreamTest {
  /** The repeats are many times the period of the sample, which shorter texts never build. */
  @Property(seed = SEED, tries = 60)
  void matchesTheIndexOnTextsWithLongRepeats(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = variant(random, morphicWord(random, 20_000 + random.nextInt(20_000)));
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);
    IntArrayList starts = new IntArrayList();
    IntArrayList lcp = new IntArrayList();
    SuffixStream.run(
        new Suffixes(problem, CommonExtensions.DEFAULT_ROOT_BITS),
        new Workers(1 + random.nextInt(3)),
        (start, shared) -> {
          starts.add(start);
          lcp.add(shared);
        });

    assertThat(starts.intStream().sorted().toArray()).isEqualTo(IntSets.range(index.length()));
    assertThat(lcp.toIntArray())
        .isEqualTo(IntStream.range(0, index.length()).map(index::lcp).toArray());
    // Equal suffixes may come in any order.
    int[] classOf = new int[index.length()];
    for (int rank = 1; rank < index.length(); rank++) {
      boolean isEqual = index.lcp(rank) == index.depth(rank);
      classOf[index.suffix(rank)] = isEqual ? classOf[index.suffix(rank - 1)] : rank;
    }
    assertThat(starts.intStream().map(start -> classOf[start]).toArray()).isSorted();
  }

  /** These range from one run, through periodic words, to those of Fibonacci and Thue and Morse. */
  private static int[] morphicWord(Random random, int length) {
    int alphabet = 1 + random.nextInt(3);
    int[][] images = new int[alphabet][];
    Arrays.setAll(
        images,
        symbol ->
            IntSets.concat(
                new int[] {symbol == 0 ? 0 : random.nextInt(alphabet)},
                random.ints(symbol == 0 ? 1 : random.nextInt(3), 0, alphabet).toArray()));
    IntArrayList word = new IntArrayList(images[0]);
    for (int next = 1; word.size() < length; next++) {
      word.addElements(word.size(), images[word.getInt(next)]);
    }
    return word.toIntArray();
  }

  private static Problem variant(Random random, int[] word) {
    int cut = random.nextInt(word.length);
    Problem problem =
        switch (random.nextInt(3)) {
          case 0 -> Problem.of(Text.of(word));
          case 1 -> Problem.of(Text.of(word)).withCircular(true);
          default ->
              Problem.of(
                  Text.collection(List.of(Text.of(Arrays.copyOf(word, cut)), Text.of(word))));
        };
    return random.nextBoolean() ? problem : problem.withK(1 + random.nextInt(15_000));
  }
}
