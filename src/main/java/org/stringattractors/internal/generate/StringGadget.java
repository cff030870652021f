package org.stringattractors.internal.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.Text;

/**
 * The sharp and the plain gadget: a {@link Preamble}, then the {@linkplain SetBlocks block} of each
 * non-empty set. In the plain one a new symbol follows each block, so that no long substring needs
 * a position. Only the layout is held, in O(sets) space; the text is made when it is asked for.
 */
public final class StringGadget extends AbstractGadget {
  private final boolean isSharp;
  private final SetBlocks blocks;
  private final Preamble preamble;
  private final int[] nonEmptySets;

  /** For each set, where its block starts; at the end, the length. */
  private final int[] starts;

  public StringGadget(SetSystem sets, int k, boolean isSharp) {
    super(isSharp ? Kind.SHARP : Kind.PLAIN, sets, k);
    this.isSharp = isSharp;
    this.blocks = new SetBlocks(sets, k);
    this.preamble =
        isSharp ? Preamble.sharp(blocks, k) : new PlainPreamble(blocks, sets, k).build();
    this.nonEmptySets =
        IntStream.range(0, sets.setCount()).filter(i -> blocks.size(i) > 0).toArray();
    this.starts = new int[sets.setCount() + 1];
    starts[0] = checkLength(preamble.length());
    for (int set = 0; set < sets.setCount(); set++) {
      double length = blocks.length(set);
      starts[set + 1] = checkLength(starts[set] + length + (length > 0 ? separators() : 0));
    }
  }

  /** Returns the number of symbols after each block. */
  private int separators() {
    return isSharp ? 0 : 1;
  }

  private int firstSeparator() {
    return blocks.alphabetSize() + preamble.alphabetSize();
  }

  @Override
  public int offset() {
    return preamble.cost()
        + Arrays.stream(nonEmptySets).map(set -> blocks.baseCost(set) + separators()).sum();
  }

  @Override
  public int length() {
    return starts[starts.length - 1];
  }

  @Override
  public IntStream symbols() {
    return IntStream.range(-1, nonEmptySets.length).mapMulti(this::writePart);
  }

  /** Writes a block, or for -1 the preamble. */
  private void writePart(int block, IntConsumer out) {
    if (block < 0) {
      preamble.symbols().accept(out);
    } else {
      blocks.write(nonEmptySets[block], out);
      SetBlocks.ascending(firstSeparator() + block, separators(), out);
    }
  }

  @Override
  public int parentOf(int position) {
    return Objects.checkIndex(position, length());
  }

  @Override
  public int alphabetSize() {
    return firstSeparator() + separators() * nonEmptySets.length;
  }

  @Override
  public String symbolName(int symbol) {
    if (Objects.checkIndex(symbol, alphabetSize()) < blocks.alphabetSize()) {
      return blocks.symbolName(symbol);
    }
    return symbol < firstSeparator()
        ? preamble.names().apply(symbol - blocks.alphabetSize())
        : "|" + (nonEmptySets[symbol - firstSeparator()] + 1);
  }

  @Override
  public int start(int set) {
    return starts[Objects.checkIndex(set, sets().setCount())];
  }

  @Override
  public int end(int set) {
    return start(set) + (int) blocks.length(set);
  }

  @Override
  int[] place(BitSet cover) {
    IntArrayList positions = new IntArrayList();
    preamble.positions().accept(positions::add);
    for (int set : nonEmptySets) {
      blocks.place(set, cover.get(set), start(set), positions::add);
      SetBlocks.ascending(end(set), separators(), positions::add);
    }
    return positions.toIntArray();
  }

  @Override
  int[] readOff(int[] attractor) {
    return Arrays.stream(nonEmptySets)
        .filter(set -> countIn(attractor, start(set), end(set)) > blocks.baseCost(set))
        .toArray();
  }

  /** For the plain gadget a k-attractor is enough, and every attractor is one. */
  @Override
  boolean accepts(int[] positions) {
    Problem problem = Problem.of(Text.of(symbols().toArray()));
    Workers workers = Workers.onAllCores();
    TextIndex index = TextIndex.of(isSharp ? problem.withSharpK(k()) : problem.withK(k()), workers);
    return Verifier.verify(index, positions, workers).isValid();
  }
}
