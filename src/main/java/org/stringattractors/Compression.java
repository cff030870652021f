package org.stringattractors;

import java.nio.file.Path;
import org.stringattractors.internal.compress.AttractorDag;
import org.stringattractors.internal.compress.ConcentricParse;
import org.stringattractors.internal.compress.Grammars;
import org.stringattractors.internal.compress.InducedAttractors;
import org.stringattractors.internal.compress.MacroSchemes;
import org.stringattractors.internal.compress.Measurement;
import org.stringattractors.internal.compress.ParseProgram;
import org.stringattractors.internal.format.compressed.PackedFile;
import org.stringattractors.internal.smallest.SmallestSearch;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Measures;
import org.stringattractors.problem.PackedText;
import org.stringattractors.problem.Smallest;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;

/**
 * Puts attractors to use: measures of repetitiveness, attractors from compressors, and compressed
 * texts from attractors (Prezza, String Attractors, 2017).
 *
 * <p>Positions start at 0. All methods may be called from several threads at once, and throw {@link
 * org.stringattractors.problem.InputException} for a request that cannot be used.
 */
public final class Compression {
  private Compression() {}

  /** Measures a text or collection, in near-linear time. */
  public static Measures measure(Text text) {
    return Measurement.of(text, Workers.onAllCores());
  }

  /** Returns a smallest macro scheme, however long that takes. */
  public static Smallest<MacroScheme> smallestScheme(Text text) {
    return smallestScheme(text, SolveOptions.defaults());
  }

  /**
   * Searches for a macro scheme with the fewest phrases, b. Each is one literal or a copy from
   * either side, and they come in text order. In a collection no phrase or source spans two
   * records.
   *
   * @param options only the time limit, threads, cancellation and progress listener apply
   */
  public static Smallest<MacroScheme> smallestScheme(Text text, SolveOptions options) {
    return SmallestSearch.scheme(text, options);
  }

  /** Returns a smallest straight-line program, however long that takes. */
  public static Smallest<Grammar> smallestProgram(Text text) {
    return smallestProgram(text, SolveOptions.defaults());
  }

  /**
   * Searches for a straight-line program with the fewest rules: pairs, and one for each distinct
   * symbol. That of a collection spells its records end to end, and reuses no rule that spans two.
   *
   * @param options only the time limit, threads, cancellation and progress listener apply
   */
  public static Smallest<Grammar> smallestProgram(Text text, SolveOptions options) {
    return SmallestSearch.program(text, options);
  }

  /**
   * Returns the verified attractor that a compressor induces on a text or collection, in
   * near-linear time. Its lower bound is δ rounded up, which bounds γ but not the minimum for a
   * given k or for a circular text.
   */
  public static Solution attractor(Text text, Compressor compressor) {
    return InducedAttractors.of(text, compressor, Workers.onAllCores());
  }

  /**
   * Returns a verified attractor of the text that a grammar generates, with at most one position
   * for each rule. Its lower bound is δ rounded up.
   */
  public static Solution attractor(Grammar grammar) {
    return InducedAttractors.of(grammar, Workers.onAllCores());
  }

  /**
   * Returns a verified attractor of the text that a macro scheme spells out, with at most two
   * positions for each directive. Its lower bound is δ rounded up. The scheme is checked as in
   * {@link #expand(MacroScheme)}.
   */
  public static Solution attractor(MacroScheme scheme) {
    return InducedAttractors.of(scheme, Workers.onAllCores());
  }

  /** Returns the text that a grammar generates. */
  public static Text expand(Grammar grammar) {
    return expand(grammar, 0, grammar.length());
  }

  /** Returns a half-open range of the text that a grammar generates, without the rest. */
  public static Text expand(Grammar grammar, int from, int to) {
    return Text.of(Grammars.expand(grammar, from, to));
  }

  /**
   * Returns the text that a macro scheme spells out. The scheme is refused if it leaves a symbol
   * open, as a cycle of copies does, or if two directives disagree.
   */
  public static Text expand(MacroScheme scheme) {
    return Text.of(MacroSchemes.expand(scheme));
  }

  /**
   * Returns the height of a macro scheme: the most symbols on a chain of copies, counting the
   * literal at its end. Where directives overlap, a symbol takes its shortest chain. The scheme is
   * checked as in {@link #expand(MacroScheme)}.
   */
  public static int height(MacroScheme scheme) {
    return MacroSchemes.height(scheme);
  }

  /**
   * Returns a bidirectional parse of O(γ log(n/γ)) phrases and height O(log(n/γ)), in text order,
   * from an attractor of any size γ. The positions are verified first. The parse of a collection
   * spells its records end to end.
   */
  public static MacroScheme toParse(Text text, int... attractor) {
    return ConcentricParse.of(text, attractor, Workers.onAllCores());
  }

  /**
   * Returns a straight-line program of O(γ log²(n/γ)) rules, with no runs, from an attractor of any
   * size γ. The positions are verified first. The program of a collection spells its records end to
   * end.
   */
  public static Grammar toProgram(Text text, int... attractor) {
    return ParseProgram.of(text, attractor, Workers.onAllCores());
  }

  /**
   * Packs a text or collection as an A-DAG of O(γτ log_τ(n/γ)) words.
   *
   * @param form how the symbols are to be written out again; it must suit them all
   * @param tau at least 2; a larger value means fewer levels to pass for each symbol
   * @param attractor an attractor of any size γ, which is verified first
   */
  public static PackedText pack(Text text, TextForm form, int tau, int[] attractor) {
    return PackedFile.of(AttractorDag.of(text, attractor, tau, Workers.onAllCores()), form);
  }

  /** Opens a packed file without reading all of it. The caller closes the result. */
  public static PackedText open(Path file) {
    return PackedFile.open(file);
  }
}
