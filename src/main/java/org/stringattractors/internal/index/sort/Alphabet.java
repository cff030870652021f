package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Text;

/** The distinct symbols of a text, and the rank of each among them. */
public final class Alphabet {
  private static final int BYTE_VALUES = 256;

  private final int[] symbols;

  /** Ranks of the symbols small enough for a table no larger than the text. */
  private final int[] table;

  public Alphabet(Text text, Workers workers) {
    IntOpenHashSet distinct = new IntOpenHashSet(0);
    workers.forRanges(
        text.length(),
        (from, to) -> {
          IntOpenHashSet found = symbolsIn(text, from, to);
          synchronized (distinct) {
            found.forEach(distinct::add);
          }
        });
    symbols = IntSets.sortedDistinct(distinct.toIntArray());
    int largest = symbols.length == 0 ? 0 : symbols[symbols.length - 1];
    table = new int[Math.min(largest, Math.max(BYTE_VALUES, text.length())) + 1];
    for (int rank = 0; rank < symbols.length && symbols[rank] < table.length; rank++) {
      table[symbols[rank]] = rank;
    }
  }

  private static IntOpenHashSet symbolsIn(Text text, int from, int to) {
    boolean[] isSeen = new boolean[BYTE_VALUES];
    IntOpenHashSet found = new IntOpenHashSet(0);
    for (int i = from; i < to; i++) {
      int symbol = text.symbolAt(i);
      if (symbol >= BYTE_VALUES) {
        found.add(symbol);
      } else if (!isSeen[symbol]) {
        isSeen[symbol] = true;
        found.add(symbol);
      }
    }
    return found;
  }

  /** Returns the distinct symbols of a text, ascending. */
  public static int[] of(Text text) {
    return new Alphabet(text, Workers.SERIAL).symbols;
  }

  public int size() {
    return symbols.length;
  }

  /** Takes a symbol of the text. */
  public int rankOf(int symbol) {
    return symbol < table.length ? table[symbol] : Arrays.binarySearch(symbols, symbol);
  }
}
