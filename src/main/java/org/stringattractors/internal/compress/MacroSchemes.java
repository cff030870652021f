package org.stringattractors.internal.compress;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Text;

/**
 * The text and the attractor of a macro scheme. Symbols spread from the literals along the copies,
 * in time and space for the total length of the directives.
 */
public final class MacroSchemes {
  private static final int UNKNOWN = -1;

  private final int[] symbols;

  // The positions that copy position p are copiers[firstCopier[p]] up to firstCopier[p + 1].
  private final int[] firstCopier;
  private final int[] copiers;

  /** The positions whose symbol is known but not yet passed on. */
  private final IntArrayList fresh = new IntArrayList();

  /** The longest of the shortest chains from a literal so far, counted in positions. */
  private int height;

  private MacroSchemes(MacroScheme scheme) {
    copiers = new int[totalLength(scheme)];
    symbols = new int[scheme.length()];
    Arrays.fill(symbols, UNKNOWN);
    firstCopier = new int[scheme.length() + 1];
    forEachCopiedSymbol(scheme, (source, target) -> firstCopier[source]++);
    for (int position = 1; position < firstCopier.length; position++) {
      firstCopier[position] += firstCopier[position - 1];
    }
    forEachCopiedSymbol(scheme, (source, target) -> copiers[--firstCopier[source]] = target);
  }

  private interface CopiedSymbol {
    void accept(int source, int target);
  }

  /**
   * Returns the text.
   *
   * @throws InputException if the directives leave a symbol open or disagree on one
   */
  public static int[] expand(MacroScheme scheme) {
    return expanded(scheme).symbols;
  }

  /** Returns the height (Prezza, 2017, Section 2), and refuses what {@link #expand} refuses. */
  public static int height(MacroScheme scheme) {
    return expanded(scheme).height;
  }

  private static MacroSchemes expanded(MacroScheme scheme) {
    MacroSchemes expansion = new MacroSchemes(scheme);
    for (int i = 0; i < scheme.directiveCount(); i++) {
      if (scheme.directive(i) instanceof MacroScheme.Literal literal) {
        expansion.set(literal.target(), literal.symbol());
      }
    }
    expansion.spread();
    for (int position = 0; position < scheme.length(); position++) {
      if (expansion.symbols[position] == UNKNOWN) {
        throw new InputException(
            "no chain of copies leads to a literal from the symbol at offset " + position);
      }
    }
    return expansion;
  }

  /** Takes both ends of each directive's target (Prezza, 2017, Theorem 3). */
  static Induced induce(MacroScheme scheme) {
    BitSet positions = new BitSet(scheme.length());
    for (int i = 0; i < scheme.directiveCount(); i++) {
      MacroScheme.Directive directive = scheme.directive(i);
      positions.set(directive.target());
      positions.set(directive.target() + directive.length() - 1);
    }
    return Induced.of(scheme.directiveCount(), positions);
  }

  private static int totalLength(MacroScheme scheme) {
    long total =
        IntStream.range(0, scheme.directiveCount())
            .mapToLong(i -> scheme.directive(i).length())
            .sum();
    if (total < scheme.length()) {
      throw new InputException(
          "the directives set only " + total + " of " + scheme.length() + " symbols");
    }
    if (total > Text.MAX_LENGTH) {
      throw new InputException(
          "the directives set " + total + " symbols in all; the limit is " + Text.MAX_LENGTH);
    }
    return (int) total;
  }

  private static void forEachCopiedSymbol(MacroScheme scheme, CopiedSymbol action) {
    for (int i = 0; i < scheme.directiveCount(); i++) {
      if (scheme.directive(i) instanceof MacroScheme.Copy copy) {
        for (int offset = 0; offset < copy.length(); offset++) {
          action.accept(copy.source() + offset, copy.target() + offset);
        }
      }
    }
  }

  private void spread() {
    for (; !fresh.isEmpty(); height++) {
      int level = fresh.size();
      for (int next = 0; next < level; next++) {
        int source = fresh.getInt(next);
        Cancellation.checkAt(source);
        for (int i = firstCopier[source]; i < firstCopier[source + 1]; i++) {
          set(copiers[i], symbols[source]);
        }
      }
      fresh.removeElements(0, level);
    }
  }

  private void set(int position, int symbol) {
    if (symbols[position] == UNKNOWN) {
      symbols[position] = symbol;
      fresh.add(position);
    } else if (symbols[position] != symbol) {
      throw new InputException("the directives disagree on the symbol at offset " + position);
    }
  }
}
