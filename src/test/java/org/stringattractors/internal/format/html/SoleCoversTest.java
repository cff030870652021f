package org.stringattractors.internal.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class SoleCoversTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(14);
  }

  @Property(seed = Generators.SEED, tries = 500)
  void listsWhatOnlyOnePositionCovers(@ForAll("problems") Problem problem, @ForAll long seed) {
    Text text = problem.text();
    long mask = Oracle.mask(Generators.subset(new Random(seed), text.length(), 0.3));
    PageSubject subject =
        new TextSubject(problem, InputKind.INTS, Records.whole("text", text.length()));
    SoleCovers sole = new SoleCovers(subject, problem, BitSet.valueOf(new long[] {mask}));

    for (int position : Oracle.positions(mask)) {
      List<List<Integer>> expected =
          Oracle.covers(problem).entrySet().stream()
              .filter(cover -> (cover.getValue() & mask) == 1L << position)
              .map(Map.Entry::getKey)
              .toList();
      assertThat(sole.countOf(position)).isEqualTo(expected.size());
      assertThat(sole.shortestOf(position).stream().map(piece -> symbols(text, piece)).toList())
          .hasSize(Math.min(30, expected.size()))
          .doesNotHaveDuplicates()
          .isSubsetOf(expected);
    }
  }

  private static List<Integer> symbols(Text text, SoleCovers.Piece piece) {
    int start = Math.floorMod(piece.last() - piece.length() + 1, text.length());
    return Oracle.symbols(text, new Substring(start, piece.length()));
  }
}
