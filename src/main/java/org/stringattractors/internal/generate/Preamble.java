package org.stringattractors.internal.generate;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a string gadget holds before its blocks. Its own symbols follow those of the blocks.
 *
 * @param cost the number of positions that every attractor spends on it
 * @param alphabetSize the number of symbols of its own
 * @param names gives the name of one of those, counted from 0
 * @param positions gives the attractor's positions in it, ascending
 */
record Preamble(
    double length,
    int cost,
    int alphabetSize,
    IntFunction<String> names,
    Consumer<IntConsumer> symbols,
    Consumer<IntConsumer> positions) {
  /** Returns the start of the sharp gadget, #^k r1 r2 P, which pays for the substring #^k. */
  static Preamble sharp(SetBlocks blocks, int k) {
    Consumer<IntConsumer> symbols =
        out -> {
          blocks.pad(out);
          out.accept(SetBlocks.PAD);
          SetBlocks.ascending(blocks.alphabetSize(), 2, out);
          blocks.pad(out);
        };
    Consumer<IntConsumer> positions = out -> IntStream.of(k - 1, k + 1).forEachOrdered(out);
    return new Preamble(2.0 * k + 1, 2, 2, index -> "r" + (index + 1), symbols, positions);
  }
}
