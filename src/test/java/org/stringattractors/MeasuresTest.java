package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Measures;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.NaiveMeasures;
import org.stringattractors.testing.Oracle;

class MeasuresTest {
  @Provide
  Arbitrary<Text> texts() {
    return Generators.problems(30).map(Problem::text);
  }

  @Property(seed = Generators.SEED, tries = 400)
  void everyMeasureEqualsItsDefinition(@ForAll("texts") Text text) {
    Measures measures = Compression.measure(text);
    NaiveMeasures naive = new NaiveMeasures(text);
    assertThat(measures.length()).isEqualTo(text.length());
    assertThat(measures.alphabetSize()).isEqualTo(naive.distinct(1));
    assertThat(measures.distinctSubstrings()).isEqualTo(naive.distinct());
    assertThat(measures.linguisticComplexity())
        .isEqualTo(
            text.length() == 0
                ? 1
                : (double) naive.distinct() / naive.mostSubstrings(text.length()));
    assertThat(measures.longestRepeat()).isEqualTo(naive.longestRepeat());
    assertThat(measures.delta()).isEqualTo(naive.delta());
    assertThat(measures.lz77Phrases()).isEqualTo(naive.lz77Phrases(true));
    assertThat(measures.lz77PhrasesWithoutOverlap()).isEqualTo(naive.lz77Phrases(false));
    assertThat(measures.bwtRuns()).isEqualTo(naive.bwtRuns());
    assertThat(measures.cdawgEdges()).isEqualTo(naive.cdawgEdges());
    assertThat(measures.smallestSuffixientSet()).isEqualTo(naive.suffixientSetSize());
  }

  @Property(seed = Generators.SEED, tries = 1500)
  void spanAndLeftmostAreThoseOfTheBestWindows(@ForAll("texts") Text text) {
    Collection<Long> covers = Oracle.covers(Problem.of(text)).values();
    int span = text.length();
    int leftmost = text.length();
    for (int last = 0; last < text.length(); last++) {
      for (int first = 0; first <= last; first++) {
        long window = (2L << last) - (1L << first);
        if (covers.stream().allMatch(cover -> (cover & window) != 0)) {
          span = Math.min(span, last - first);
          leftmost = Math.min(leftmost, last + 1);
        }
      }
    }
    Measures measures = Compression.measure(text);
    assertThat(measures.span()).isEqualTo(span);
    assertThat(measures.leftmost()).isEqualTo(leftmost);
  }

  @Property(seed = Generators.SEED, tries = 400)
  void dictionaryCompressorsTakeTheEndOfEachPhrase(@ForAll("texts") Text text) {
    for (Compressor compressor : List.of(Compressor.LZ78, Compressor.LZW, Compressor.RLE)) {
      int[] positions = Compression.attractor(text, compressor).positions();
      assertThat(positions).isEqualTo(new NaiveMeasures(text).phraseEnds(compressor));
      assertThat(Oracle.isAttractor(Problem.of(text), positions)).isTrue();
    }
  }

  @Property(seed = Generators.SEED, tries = 300)
  void theBoundsEqualTheirDefinitionsAndEncloseGamma(@ForAll("texts") Text text) {
    Measures measures = Compression.measure(text);
    NaiveMeasures naive = new NaiveMeasures(text);
    int unique = naive.longestRepeat() + 1;
    assertThat(measures.repeatBound())
        .isEqualTo((int) Math.ceil((double) naive.places(unique) / unique));
    assertThat(naive.mostSubstrings(measures.substringBound()))
        .isGreaterThanOrEqualTo(naive.distinct());
    if (text.length() > 0) {
      assertThat(naive.mostSubstrings(measures.substringBound() - 1)).isLessThan(naive.distinct());
    }
    assertThat(measures.lowerBound())
        .isEqualTo((int) Math.ceil(naive.delta()))
        .isGreaterThanOrEqualTo(Math.max(measures.repeatBound(), measures.substringBound()));
    assertThat(Oracle.minimum(Problem.of(text)).orElseThrow())
        .isBetween(measures.lowerBound(), measures.upperBound());
  }

  @Property(seed = Generators.SEED, tries = 300)
  void everyCompressorInducesAnAttractorWithinItsBound(@ForAll("texts") Text text) {
    Measures measures = Compression.measure(text);
    for (Compressor compressor : EnumSet.range(Compressor.LZ77, Compressor.CDAWG)) {
      Solution solution = Compression.attractor(text, compressor);
      long bound =
          switch (compressor) {
            case LZ77 -> measures.lz77Phrases();
            case BWT -> measures.bwtRuns() - 1;
            case GRAMMAR -> measures.grammarSize() + measures.alphabetSize();
            default -> measures.cdawgEdges() - 1;
          };
      assertThat(Oracle.isAttractor(Problem.of(text), solution.positions())).isTrue();
      assertThat(solution.positions()).isSorted().doesNotHaveDuplicates();
      assertThat(solution.size()).isBetween(measures.upperBound(), (int) bound);
      assertThat(solution.lowerBound()).isEqualTo(measures.lowerBound());
    }
  }

  @Test
  void thePapersExampleHas55Substrings() {
    Measures measures = Compression.measure(Text.of("CDABCCDABCCA"));
    assertThat(measures.distinctSubstrings()).isEqualTo(55);
    assertThat(measures.linguisticComplexity()).isEqualTo(55.0 / 70);
  }

  @Test
  void aLongRunHasItsClosedForms() {
    int n = 1 << 18;
    Measures measures = Compression.measure(Text.of(new byte[n]));
    assertThat(measures.lz77Phrases()).isEqualTo(2);
    assertThat(measures.lz77PhrasesWithoutOverlap()).isEqualTo(19);
    assertThat(measures.bwtRuns()).isEqualTo(2);
    assertThat(measures.cdawgEdges()).isEqualTo(2L * n);
    assertThat(measures.grammarSize()).isEqualTo(18);
    assertThat(measures.smallestSuffixientSet()).isEqualTo(2);
    assertThat(measures.span()).isZero();
    assertThat(measures.leftmost()).isOne();
  }
}
