package org.stringattractors.internal.generate;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stringattractors.problem.SetSystem;

/**
 * The start of the plain gadget, which makes the blocks' short substrings free. Each word w whose
 * prefixes need it gives {@code a a y a w z} with new symbols a, y and z. That takes four positions
 * in any case, and one of them can be the first of w.
 */
record PlainPreamble(SetBlocks blocks, SetSystem sets, int k) {
  private static final String OWN_SYMBOLS = "ayz";
  private static final int COST_PER_WORD = 4;

  /** The symbols before w. */
  private static final int LEAD = 4;

  /** Takes P if the first symbol is #, and otherwise a run of consecutive symbols. */
  private interface WordVisitor {
    void visit(int number, int firstSymbol, int length);
  }

  Preamble build() {
    // The elements' words alone are this long. Refusing now saves counting them.
    AbstractGadget.checkLength(sets.elementCount() * (k / 2.0 + LEAD) * k);
    double[] length = {0};
    int words = forEachWord((number, first, size) -> length[0] += LEAD + size + 1);
    int symbols = OWN_SYMBOLS.length() * words;
    return new Preamble(
        length[0], COST_PER_WORD * words, symbols, this::symbolName, this::write, this::place);
  }

  private int forEachWord(WordVisitor visitor) {
    int count = 0;
    visitor.visit(count++, SetBlocks.PAD, k - 1);
    for (int element = 0; element < sets.elementCount(); element++) {
      for (int skipped = 0; skipped < k; skipped++) {
        visitor.visit(count++, blocks.firstSymbol(element) + skipped, k - Math.max(1, skipped));
      }
    }
    for (int set = 0; set < sets.setCount(); set++) {
      for (int skipped = 1; skipped < blocks.size(set) - 1; skipped++) {
        visitor.visit(count++, blocks.firstMarker(set) + skipped, blocks.size(set) - skipped);
      }
    }
    return count;
  }

  private String symbolName(int index) {
    int kinds = OWN_SYMBOLS.length();
    return OWN_SYMBOLS.charAt(index % kinds) + Integer.toString(index / kinds + 1);
  }

  private void write(IntConsumer out) {
    forEachWord(
        (number, first, size) -> {
          int a = blocks.alphabetSize() + OWN_SYMBOLS.length() * number;
          IntStream.of(a, a, a + 1, a).forEachOrdered(out);
          if (first == SetBlocks.PAD) {
            blocks.pad(out);
          } else {
            SetBlocks.ascending(first, size, out);
          }
          out.accept(a + 2);
        });
  }

  private void place(IntConsumer out) {
    int[] start = {0};
    forEachWord(
        (number, first, size) -> {
          IntStream.of(0, 2, LEAD, LEAD + size).forEachOrdered(i -> out.accept(start[0] + i));
          start[0] += LEAD + size + 1;
        });
  }
}
