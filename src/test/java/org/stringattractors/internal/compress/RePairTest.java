package org.stringattractors.internal.compress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.Compression;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;

class RePairTest {
  @Provide
  Arbitrary<Text> texts() {
    return Generators.problems(120).map(Problem::text);
  }

  /** Replays the rules on plain lists, since ties leave more than one right grammar. */
  @Property(seed = Generators.SEED, tries = 400)
  void eachRuleReplacesAMostFrequentPairUntilNoneRepeats(@ForAll("texts") Text text) {
    Grammar grammar = RePair.of(text);
    assertThat(Grammars.expand(grammar, 0, text.length())).isEqualTo(text.toArray());
    int[] alphabet = Alphabet.of(text);
    List<Integer> sequence = new ArrayList<>();
    for (int record = 0; record < text.recordCount(); record++) {
      for (int i = text.recordStart(record); i < text.recordEnd(record); i++) {
        sequence.add(Arrays.binarySearch(alphabet, text.symbolAt(i)));
      }
      sequence.add(~record);
    }
    int rule = alphabet.length;
    for (int most; (most = highestFrequency(sequence)) > 1; rule++) {
      Grammar.Pair pair = (Grammar.Pair) grammar.rule(rule);
      List<Integer> shorter = replaced(sequence, pair.left(), pair.right(), rule);
      assertThat(sequence.size() - shorter.size()).isEqualTo(most);
      sequence = shorter;
    }
    int joins = Math.max(0, sequence.size() - text.recordCount() - 1);
    assertThat(Compression.measure(text).grammarSize()).isEqualTo(rule - alphabet.length + joins);
  }

  private static int highestFrequency(List<Integer> sequence) {
    return IntStream.range(1, sequence.size())
        .map(i -> replaced(sequence, sequence.get(i - 1), sequence.get(i), 0).size())
        .map(size -> sequence.size() - size)
        .max()
        .orElse(0);
  }

  private static List<Integer> replaced(List<Integer> sequence, int left, int right, int rule) {
    List<Integer> result = new ArrayList<>();
    for (int i = 0; i < sequence.size(); ) {
      boolean matches =
          i + 1 < sequence.size() && sequence.get(i) == left && sequence.get(i + 1) == right;
      result.add(matches ? rule : sequence.get(i));
      i += matches ? 2 : 1;
    }
    return result;
  }
}
