package org.stringattractors;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.stringattractors.internal.approx.Approximator;
import org.stringattractors.internal.enumerate.Enumeration;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.sensitivity.EditSearch;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.CompactVerifier;
import org.stringattractors.internal.verify.Crossings;
import org.stringattractors.internal.verify.MinimalityCheck;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.AttractorFamily;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.OccurrenceIndex;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Sensitivity;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Verification;
import org.stringattractors.spi.Backend;

/**
 * Finds and verifies string attractors.
 *
 * <pre>{@code
 * Solution solution = Attractors.solve(Text.of("mississippi"));
 * solution.status();    // OPTIMAL
 * solution.size();      // 4
 * }</pre>
 *
 * <p>Positions start at 0. All methods may be called from several threads at once. A request that
 * cannot be used throws {@link org.stringattractors.problem.InputException}, and a backend that
 * fails throws {@link org.stringattractors.spi.BackendException}.
 */
public final class Attractors {
  private Attractors() {}

  /** Returns a proved minimum attractor of a text, however long that takes. */
  public static Solution solve(Text text) {
    return solve(Problem.of(text), SolveOptions.defaults());
  }

  /** Returns a proved minimum, or the best attractor and lower bound when told to stop. */
  public static Solution solve(Problem problem, SolveOptions options) {
    return Solver.solve(problem, options, null);
  }

  /** Solves with a backend of the caller's, in place of the one that the options name. */
  public static Solution solve(Problem problem, SolveOptions options, Backend backend) {
    return Solver.solve(problem, options, Objects.requireNonNull(backend));
  }

  /** Decides in linear time whether positions, in any order, are an attractor. */
  public static Verification verify(Problem problem, int... positions) {
    Workers workers = Workers.onAllCores();
    return Verifier.verify(TextIndex.of(problem, workers), positions, workers);
  }

  /** Decides in linear time whether positions are a minimal attractor, and which are redundant. */
  public static Minimality verifyMinimal(Problem problem, int... positions) {
    Workers workers = Workers.onAllCores();
    return MinimalityCheck.verify(TextIndex.of(problem, workers), positions, workers);
  }

  /**
   * Gives the answer of {@link #verify} more slowly, in under 2 bytes a symbol besides the text.
   * The positions are not copied, and must not change during the call.
   */
  public static Verification verifyInLowMemory(Problem problem, BitSet positions) {
    return CompactVerifier.verify(problem, positions, Workers.onAllCores());
  }

  /**
   * Returns an index of the occurrences that cross these positions. The problem's k has no effect.
   */
  public static OccurrenceIndex occurrences(Problem problem, int... positions) {
    return new Crossings(problem, positions, Workers.onAllCores());
  }

  /**
   * Returns a minimal attractor that is chosen greedily, at most H(k(k+1)/2) times the minimum. The
   * problem must have no conditions.
   */
  public static Approximation greedy(Problem problem) {
    return new Approximator(problem, Workers.onAllCores()).greedy();
  }

  /**
   * Returns a minimal attractor: at most k times the minimum, or k(k+1)/2 times in a collection.
   * The problem must have no conditions.
   */
  public static Approximation minimal(Problem problem) {
    return new Approximator(problem, Workers.onAllCores()).minimal();
  }

  /**
   * As {@link #minimal}, but keeps to the positions of a given attractor, and refuses an invalid
   * one.
   */
  public static Approximation prune(Problem problem, int... attractor) {
    return new Approximator(problem, Workers.onAllCores()).prune(attractor);
  }

  /**
   * Returns the attractor that a compressor induces, not pruned, with the lower bound of {@link
   * #greedy}. A circular text may get one more position. The problem must have no conditions.
   */
  public static Approximation induced(Problem problem, Compressor compressor) {
    return new Approximator(problem, Workers.onAllCores()).induced(compressor);
  }

  /**
   * Does the same for a grammar, which is refused unless it spells the text. In a collection it
   * spells the records end to end, and positions are added for what only spans two records.
   */
  public static Approximation induced(Problem problem, Grammar grammar) {
    return new Approximator(problem, Workers.onAllCores()).induced(grammar);
  }

  /** Does the same for a macro scheme, such as a parse. */
  public static Approximation induced(Problem problem, MacroScheme scheme) {
    return new Approximator(problem, Workers.onAllCores()).induced(scheme);
  }

  /** Returns all attractors of the least size. The problem must have no conditions. */
  public static AttractorFamily allMinimum(Problem problem) {
    return Enumeration.ofMinimum(problem, Workers.onAllCores());
  }

  /** Returns all attractors with no redundant position. The problem must have no conditions. */
  public static AttractorFamily allMinimal(Problem problem) {
    return Enumeration.ofMinimal(problem, Workers.onAllCores());
  }

  /**
   * Returns the largest minimum after one edit with the text's own symbols. The problem is about
   * one text of at most {@link Sensitivity#MAX_LENGTH} symbols, and has no conditions. The time
   * limit is for all edits together; a gap, a start and listeners have no effect.
   */
  public static Sensitivity sensitivity(Problem problem, SolveOptions options) {
    return EditSearch.of(problem, false, options);
  }

  /** Does the same with one more symbol, which the text lacks. */
  public static Sensitivity sensitivityWithNewSymbol(Problem problem, SolveOptions options) {
    return EditSearch.of(problem, true, options);
  }

  /** Returns the backends on the class path, whether or not they can run on this machine. */
  public static List<Backend> backends() {
    return Backends.all();
  }
}
