package org.stringattractors.internal.reduction.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.index.EdgeWalk;
import org.stringattractors.internal.index.MinimalLengths;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.reduction.watch.Windows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;

/** Texts of so many copies that the walk skips most suffixes, and scans skip most occurrences. */
class RepetitiveRowsTest {
  private static String copies(Random random) {
    char[] copy = new char[3 + random.nextInt(8)];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = (char) ('a' + random.nextInt(4));
    }
    StringBuilder text = new StringBuilder();
    for (int count = 20 + random.nextInt(30); count > 0; count--) {
      if (random.nextInt(10) == 0) {
        copy[random.nextInt(copy.length)] = (char) ('a' + random.nextInt(4));
      }
      text.append(copy);
    }
    return text.toString();
  }

  private static TextIndex indexOf(Problem problem) {
    return TextIndex.of(problem, Workers.SERIAL);
  }

  @Property(seed = SEED, tries = 60)
  void rowsAreTheSubstringsRarerThanBothTheirEnds(@ForAll long seed) {
    Random random = new Random(seed);
    String text = copies(random);
    int k = random.nextBoolean() ? text.length() : 2 + random.nextInt(40);
    Map<String, Integer> counts = new HashMap<>();
    for (int start = 0; start < text.length(); start++) {
      for (int end = start + 1; end <= Math.min(text.length(), start + k); end++) {
        counts.merge(text.substring(start, end), 1, Integer::sum);
      }
    }
    Map<String, Integer> expected = new HashMap<>(counts);
    expected
        .keySet()
        .removeIf(
            word ->
                word.length() > 1
                    && (counts.get(word).equals(counts.get(word.substring(1)))
                        || counts
                            .get(word)
                            .equals(counts.get(word.substring(0, word.length() - 1)))));
    TextIndex index = indexOf(Problem.of(Text.of(text)).withK(k));
    Rows rows = Rows.minimal(index, Workers.SERIAL);
    Map<String, Integer> found = new HashMap<>();
    for (int row = 0; row < rows.count(); row++) {
      int start = index.suffix(rows.first(row));
      found.merge(
          text.substring(start, start + rows.length(row)), rows.occurrences(row), Integer::sum);
    }
    assertThat(found).isEqualTo(expected);
    MinimalLengths lengths = new MinimalLengths(index, Workers.SERIAL);
    Statistics.collect(
        IntStream.range(0, text.length())
            .anyMatch(rank -> lengths.nextFrom(rank, text.length()) > rank + 16));
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 50));
  }

  /** Here the threads share the ranks, and rows are longer and more frequent than a short holds. */
  @Property(seed = SEED, tries = 6)
  void aLongTextHasTheEdgesThatAreRarerThanTheirRest(@ForAll long seed) {
    Random random = new Random(seed);
    int[] symbols = random.ints(300_000, 0, 2 + random.nextInt(3)).toArray();
    for (int length : new int[] {100, 126, 127, 128, 300, 40_000, 100_000}) {
      int[] copy = Arrays.copyOfRange(symbols, length, 2 * length);
      System.arraycopy(copy, 0, symbols, random.nextInt(symbols.length - length), length);
    }
    TextIndex index = indexOf(Problem.of(Text.of(symbols)));
    int[] ranks = index.ranks(Workers.SERIAL);
    List<String> expected = new ArrayList<>();
    EdgeWalk.walk(
        index,
        (first, last, length, value) -> {
          int from = length == 1 ? 0 : ranks[index.suffix(first) + 1];
          int to = length == 1 ? 0 : ranks[index.suffix(last) + 1];
          if (to - from > last - first
              || Math.max(index.lcp(from), index.lcp(to + 1)) >= length - 1) {
            expected.add(first + " " + last + " " + length);
          }
        });

    Rows rows = Rows.minimal(index, new Workers(3));

    assertThat(
            IntStream.range(0, rows.count())
                .mapToObj(row -> rows.first(row) + " " + rows.last(row) + " " + rows.length(row))
                .toList())
        .isEqualTo(expected);
  }

  /**
   * With few positions in many copies, a met occurrence is often hundreds of ranks into its row.
   */
  @Property(seed = SEED, tries = 60)
  void theWatchKnowsAPositionInEachRowThatIsMet(@ForAll long seed) {
    Random random = new Random(seed);
    String text = copies(random).repeat(30) + copies(random);
    TextIndex index = indexOf(Problem.of(Text.of(text)).withCircular(random.nextBoolean()));
    TextCovers covers = new TextCovers(Rows.minimal(index, Workers.SERIAL));
    RowWatch watch = new RowWatch(covers.rows(), Workers.SERIAL);
    for (int change = 0; change < 3; change++) {
      PositionSet positions = index.positionSet(random.ints(4, 0, text.length()).toArray());
      int[] missed = watch.missedBy(positions);
      for (int row = 0; row < covers.rows().count(); row++) {
        List<Integer> held = new ArrayList<>();
        covers.rows().forEachRun(row, (from, to) -> positions.forEachIn(from, to, held::add));
        assertThat(Arrays.binarySearch(missed, row) >= 0).isEqualTo(held.isEmpty());
        assertThat(positions.distanceFrom(watch.startOf(row)) < covers.rows().length(row))
            .isEqualTo(!held.isEmpty());
      }
    }
  }

  @Property(seed = SEED, tries = 100)
  void theWatchFollowsSmallChanges(@ForAll long seed) {
    Random random = new Random(seed);
    Text text = Generators.recombined(random, 100 + random.nextInt(2500), 3, 0.02);
    TextIndex index =
        indexOf(
            random.nextBoolean()
                ? Problem.of(text)
                : Problem.of(Text.of(text.toArray())).withCircular(true));
    TextCovers covers = new TextCovers(Rows.forRounds(index, Workers.SERIAL));
    UniqueRows unique = covers.rows().unique();
    int count = covers.rows().count();
    RowWatch watch = new RowWatch(covers.rows(), Workers.SERIAL);
    int[] members = random.ints(3 + random.nextInt(400), 0, text.length()).toArray();
    for (int change = 0; change < 8; change++) {
      for (int moved = random.nextInt(4); moved > 0; moved--) {
        members[random.nextInt(members.length)] = random.nextInt(text.length());
      }
      if (random.nextInt(4) == 0 && unique.count() > 0) {
        watch.aimAt(new Windows(unique));
      }
      PositionSet positions = index.positionSet(members);

      assertThat(watch.missedBy(positions))
          .isEqualTo(
              IntStream.range(0, count).filter(row -> !covers.meets(row, positions)).toArray());
    }
  }

  @Property(seed = SEED, tries = 60)
  void aScanReportsEveryMemberInACoverAndNoRunWithoutOne(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = Problem.of(Text.of(copies(random))).withCircular(random.nextBoolean());
    TextIndex index = indexOf(problem);
    TextCovers covers = new TextCovers(Rows.minimal(index, Workers.SERIAL));
    PositionSet set = index.positionSet(Generators.subset(random, index.length(), 0.01));
    for (int row = 0; row < covers.rows().count(); row++) {
      BitSet expected = new BitSet();
      covers.forEachPosition(row, at -> expected.set(at, set.contains(at)));
      BitSet found = new BitSet();
      covers.forEachRunMeeting(
          row,
          set,
          (from, to) -> {
            assertThat(set.countIn(from, to)).isPositive();
            set.forEachIn(from, to, found::set);
          });
      assertThat(found).isEqualTo(expected);
      assertThat(covers.meets(row, set)).isEqualTo(!expected.isEmpty());
      assertThat(covers.holds(row, expected.cardinality(), set)).isTrue();
    }
  }
}
