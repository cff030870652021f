package org.stringattractors.internal.compress;

import java.util.Arrays;
import java.util.function.Supplier;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.index.SubstringCounts;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.InputException;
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
          case LZ78 -> PhraseEnds.ofLz78(text);
          case LZW -> PhraseEnds.ofLzw(text);
          case RLE -> PhraseEnds.ofRuns(text);
        };
    return induced.positions();
  }

  /** Returns a grammar's positions, not yet verified, or refuses it if it spells another text. */
  public static int[] positions(Text text, Grammar grammar) {
    requireSpelled(
        text, "grammar", grammar.length(), () -> Grammars.expand(grammar, 0, grammar.length()));
    return Grammars.induce(grammar, text).positions();
  }

  /** Does the same for a macro scheme. */
  public static int[] positions(Text text, MacroScheme scheme) {
    requireSpelled(text, "parse", scheme.length(), () -> MacroSchemes.expand(scheme));
    return MacroSchemes.induce(scheme).positions();
  }

  private static void requireSpelled(Text text, String what, int length, Supplier<int[]> symbols) {
    if (length != text.length()) {
      throw new InputException(
          "the " + what + " spells " + length + " symbols, but the text has " + text.length());
    }
    int offset = Arrays.mismatch(symbols.get(), text.toArray());
    if (offset >= 0) {
      throw new InputException(
          "the " + what + " spells another text: they differ after " + offset + " symbols");
    }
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
