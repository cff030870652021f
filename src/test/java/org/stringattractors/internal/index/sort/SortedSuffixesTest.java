package org.stringattractors.internal.index.sort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/** Each method against sorting by comparison, on strings with copies, runs and long periods. */
class SortedSuffixesTest {
  private static final Workers WORKERS = new Workers(3);

  private static int[] string(Random random, int length) {
    int alphabet = new int[] {1, 2, 2, 4, 5, 20, 256, 70_000}[random.nextInt(8)];
    int longestPiece = 1 + random.nextInt(length);
    double fresh = random.nextDouble() * random.nextDouble();
    int[] symbols = new int[length];
    for (int at = 0; at < length; ) {
      boolean isFresh = at == 0 || random.nextDouble() < fresh;
      int distance = at == 0 ? 0 : 1 + random.nextInt(random.nextBoolean() ? at : Math.min(at, 5));
      int end = Math.min(length, at + 1 + random.nextInt(isFresh ? 40 : longestPiece));
      for (; at < end; at++) {
        symbols[at] = isFresh ? random.nextInt(alphabet) : symbols[at - distance];
      }
    }
    return symbols;
  }

  private static Symbols symbolsOf(int[] string) {
    Symbols symbols = Symbols.blank(string.length, Arrays.stream(string).max().orElse(0) + 1);
    for (int i = 0; i < string.length; i++) {
      symbols.set(i, string[i]);
    }
    return symbols;
  }

  private static void assertSorted(int[] string, SortedSuffixes sorted) {
    int n = string.length;
    int[] suffixes = IntSets.range(n);
    IntArrays.mergeSort(suffixes, (a, b) -> Arrays.compare(string, a, n, string, b, n));
    int[] lcp = new int[n + 1];
    for (int rank = 1; rank < n; rank++) {
      lcp[rank] = Arrays.mismatch(string, suffixes[rank - 1], n, string, suffixes[rank], n);
    }
    assertThat(sorted.suffixes()).isEqualTo(suffixes);
    assertThat(sorted.lcp()).isEqualTo(lcp);
  }

  @Property(seed = SEED, tries = 400)
  void byPrefixes(@ForAll long seed) {
    Random random = new Random(seed);
    int[] string = string(random, 1 + random.nextInt(random.nextBoolean() ? 100 : 3000));
    Optional<SortedSuffixes> sorted = PrefixSorter.sort(symbolsOf(string), WORKERS);
    sorted.ifPresent(found -> assertSorted(string, found));
    Statistics.collect(sorted.isPresent());
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 80));
  }

  /** Comparing each suffix with its copies would take more steps than are allowed. */
  @Property(seed = SEED, tries = 8)
  void byPrefixesTakesLongCopiesWithoutGivingUp(@ForAll long seed) {
    Random random = new Random(seed);
    int alphabet = new int[] {2, 4, 100, 70_000}[random.nextInt(4)];
    int[] original = random.ints(50_000 + random.nextInt(50_000), 0, alphabet).toArray();
    int[] copies = new int[original.length * (2 + random.nextInt(3))];
    Arrays.setAll(copies, i -> original[i % original.length]);
    random.ints(random.nextInt(4), 0, copies.length).forEach(i -> copies[i] = 0);
    Symbols string = symbolsOf(copies);
    assertSame(
        PrefixSorter.sort(string, WORKERS).orElseThrow(),
        SortedSuffixes.byInduction(string, WORKERS));
  }

  @Property(seed = SEED, tries = 400)
  void byPhrases(@ForAll long seed) {
    Random random = new Random(seed);
    int[] string = string(random, Tuning.PHRASE_WINDOW + 1 + random.nextInt(3000));
    Optional<Parse> parse = Parse.of(symbolsOf(string), 0, WORKERS);
    parse.ifPresent(found -> assertSorted(string, PhraseSorter.sort(found, WORKERS)));
    Statistics.collect(parse.isPresent() && parse.get().firstWithName.size() < parse.get().count());
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 30));
  }

  /** The first look sees only some chunks, whatever the copies' length is to theirs. */
  @Property(seed = SEED, tries = 6)
  void manyCopiesAreParsedAndASingleOneIsNot(@ForAll long seed) {
    // The low bits of a Random repeat within this length.
    SplittableRandom random = new SplittableRandom(seed);
    int[] fresh = random.ints(2_100_000 + random.nextInt(500_000), 0, 4).toArray();
    int period = fresh.length / (11 + random.nextInt(10));
    int[] copies = new int[fresh.length];
    Arrays.setAll(copies, i -> fresh[i % period]);
    assertThat(Parse.ifRepetitive(symbolsOf(copies), WORKERS)).isPresent();
    assertThat(Parse.ifRepetitive(symbolsOf(fresh), WORKERS)).isEmpty();
  }

  @Property(seed = SEED, tries = 24)
  void longStringsAgreeWithInducedSorting(@ForAll long seed) {
    Random random = new Random(seed);
    Symbols string = symbolsOf(string(random, 140_000 + random.nextInt(300_000)));
    SortedSuffixes expected = SortedSuffixes.byInduction(string, WORKERS);
    List<SortedSuffixes> others =
        new ArrayList<>(List.of(SortedSuffixes.byPrefixes(string, WORKERS)));
    Parse.ifRepetitive(string, WORKERS)
        .ifPresent(parse -> others.add(PhraseSorter.sort(parse, WORKERS)));
    others.forEach(sorted -> assertSame(sorted, expected));
  }

  private static void assertSame(SortedSuffixes sorted, SortedSuffixes expected) {
    assertThat(Arrays.mismatch(sorted.suffixes(), expected.suffixes())).isNegative();
    assertThat(Arrays.mismatch(sorted.lcp(), expected.lcp())).isNegative();
  }
}
