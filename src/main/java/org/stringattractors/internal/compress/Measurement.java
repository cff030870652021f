package org.stringattractors.internal.compress;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stringattractors.internal.index.SubstringCounts;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Measures;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/** The library's {@link Measures}. */
public record Measurement(
    int length,
    int alphabetSize,
    long distinctSubstrings,
    double linguisticComplexity,
    int longestRepeat,
    double delta,
    int lz77Phrases,
    int lz77PhrasesWithoutOverlap,
    int bwtRuns,
    long cdawgEdges,
    int grammarSize,
    int repeatBound,
    int substringBound,
    int lowerBound,
    int upperBound,
    int smallestSuffixientSet,
    int span,
    int leftmost)
    implements Measures {
  // Where each job leaves its result.
  private static final int GRAMMAR = 0;
  private static final int LZ77 = 1;
  private static final int LZ77_WITHOUT_OVERLAP = 2;
  private static final int BWT = 3;
  private static final int CDAWG = 4;

  /** Measures a text in near-linear time. */
  public static Measurement of(Text text, Workers workers) {
    TextIndex index = TextIndex.of(Problem.of(text), workers);
    Induced[] induced = new Induced[CDAWG + 1];
    int[] chi = new int[1];
    Windows.Extent[] extent = new Windows.Extent[1];
    // Re-Pair takes as long as the others together, so it starts first.
    List<Runnable> jobs =
        List.of(
            () -> induced[GRAMMAR] = Grammars.induce(RePair.of(text), text),
            () -> {
              Lz77 lz77 = new Lz77(index);
              induced[LZ77] = lz77.withOverlap();
              induced[LZ77_WITHOUT_OVERLAP] = lz77.withoutOverlap();
            },
            () -> induced[BWT] = BwtRuns.of(index, workers),
            () -> induced[CDAWG] = CdawgEdges.of(index),
            () -> chi[0] = SuffixientSets.smallestSize(index),
            () -> extent[0] = Windows.of(index, workers));
    workers.forEach(jobs.size(), job -> jobs.get(job).run());
    int[] smallest =
        Stream.of(induced[LZ77], induced[BWT], induced[GRAMMAR], induced[CDAWG])
            .map(Induced::positions)
            .min(Comparator.comparingInt(positions -> positions.length))
            .orElseThrow();
    Verifier.require(index, smallest, workers);
    SubstringCounts counts = new SubstringCounts(index);
    return new Measurement(
        text.length(),
        index.alphabetSize(),
        counts.total(),
        counts.linguisticComplexity(),
        counts.longestRepeat(),
        counts.delta(),
        (int) induced[LZ77].size(),
        (int) induced[LZ77_WITHOUT_OVERLAP].size(),
        (int) induced[BWT].size(),
        induced[CDAWG].size(),
        (int) induced[GRAMMAR].size(),
        counts.repeatBound(),
        counts.substringBound(),
        counts.deltaRoundedUp(),
        smallest.length,
        chi[0],
        extent[0].span(),
        extent[0].leftmost());
  }
}
