package org.stringattractors.internal.compress;

import org.stringattractors.internal.exact.SearchResult;
import org.stringattractors.internal.index.SubstringCounts;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/** Turns compressed texts into verified attractors, with δ as the lower bound. */
public final class InducedAttractors {
  private InducedAttractors() {}

  /** Runs a compressor and returns its attractor. */
  public static SearchResult of(Text text, Compressor compressor, Workers workers) {
    TextIndex index = TextIndex.of(Problem.of(text), workers);
    return verified(index, positions(index, compressor, workers), workers);
  }

  /** Runs a compressor on the index of a text with no k. The positions are not yet verified. */
  public static int[] positions(TextIndex index, Compressor compressor, Workers workers) {
    Text text = index.problem().text();
    Induced induced =
        switch (compressor) {
          case LZ77 -> new Lz77(index).withOverlap();
          case BWT -> BwtRuns.of(index, workers);
          case GRAMMAR -> Grammars.induce(RePair.of(text), text);
          case CDAWG -> CdawgEdges.of(index);
        };
    return induced.positions();
  }

  /** Returns an attractor of the text that a grammar generates. */
  public static SearchResult of(Grammar grammar, Workers workers) {
    Text text = Text.of(Grammars.expand(grammar, 0, grammar.length()));
    return verified(
        TextIndex.of(Problem.of(text), workers),
        Grammars.induce(grammar, text).positions(),
        workers);
  }

  /** Returns an attractor of the text that a macro scheme spells out. */
  public static SearchResult of(MacroScheme scheme, Workers workers) {
    Text text = Text.of(MacroSchemes.expand(scheme));
    return verified(
        TextIndex.of(Problem.of(text), workers), MacroSchemes.induce(scheme).positions(), workers);
  }

  private static SearchResult verified(TextIndex index, int[] positions, Workers workers) {
    Verifier.require(index, positions, workers);
    return SearchResult.of(positions, new SubstringCounts(index).deltaRoundedUp());
  }
}
