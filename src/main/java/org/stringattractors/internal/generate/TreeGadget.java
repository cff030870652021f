package org.stringattractors.internal.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.problem.SetSystem;

/**
 * The tree of Lemma 6 in the paper "String Attractors". The root has a child for each set, under a
 * label of its own. That child has children under 0 and 1, each the root of the binary trie of the
 * set's elements. One more set pads the elements to a power of two, if they are not.
 *
 * <p>Edges are in preorder. With t elements in all sets together and u distinct ones, there are O(t
 * log u) of them.
 */
public final class TreeGadget extends AbstractGadget {
  /** The labels 0 and 1 are bits. The labels of the sets follow. */
  private static final int BITS = 2;

  private final int depth;
  private final boolean isPadded;
  private final IntArrayList parents = new IntArrayList();
  private final IntArrayList labels = new IntArrayList();

  /** For each set and then the padding, its edge from the root; at the end, the length. */
  private final int[] starts;

  public TreeGadget(SetSystem sets, int k) {
    super(Kind.TREE, sets, k);
    this.depth = Bits.widthOf(sets.elementCount() - 1);
    int[] padding = IntStream.range(sets.elementCount(), 1 << depth).toArray();
    this.isPadded = padding.length > 0;
    this.starts = new int[sets.setCount() + 2];
    for (int set = 0; set <= sets.setCount(); set++) {
      int[] elements = set < sets.setCount() ? sets.set(set) : padding;
      if (elements.length > 0) {
        int node = addEdge(0, BITS + set);
        addTrie(addEdge(node, 0), elements);
        addTrie(addEdge(node, 1), elements);
      }
      starts[set + 1] = checkLength(labels.size());
    }
  }

  /** Returns the new node. */
  private int addEdge(int parent, int label) {
    parents.add(parent);
    labels.add(label);
    return labels.size();
  }

  private void addTrie(int root, int[] elements) {
    int[] path = new int[depth + 1];
    path[0] = root;
    for (int i = 0; i < elements.length; i++) {
      int newBits = i == 0 ? depth : Bits.widthOf(elements[i - 1] ^ elements[i]);
      for (int level = depth - newBits; level < depth; level++) {
        path[level + 1] = addEdge(path[level], elements[i] >> (depth - 1 - level) & 1);
      }
    }
  }

  @Override
  public int offset() {
    return (int) branches().count() + (isPadded ? positionsPerSet() : 0);
  }

  @Override
  public int length() {
    return labels.size();
  }

  @Override
  public IntStream symbols() {
    return IntStream.range(0, length()).map(labels::getInt);
  }

  @Override
  public int parentOf(int position) {
    return parents.getInt(position);
  }

  @Override
  public int alphabetSize() {
    return BITS + sets().setCount() + (isPadded ? 1 : 0);
  }

  @Override
  public String symbolName(int symbol) {
    if (Objects.checkIndex(symbol, alphabetSize()) < BITS) {
      return Integer.toString(symbol);
    }
    return symbol - BITS < sets().setCount() ? "s" + (symbol - BITS + 1) : "padding";
  }

  @Override
  public int start(int set) {
    return starts[Objects.checkIndex(set, sets().setCount())];
  }

  @Override
  public int end(int set) {
    return starts[Objects.checkIndex(set, sets().setCount()) + 1];
  }

  /** Returns the sets that have a subtree, the padding among them. */
  private IntStream branches() {
    return IntStream.rangeClosed(0, sets().setCount()).filter(set -> starts[set] < starts[set + 1]);
  }

  /** Returns the first edge of a set's copy 0 or 1 of its trie, or for 2 the end of both. */
  private int copyStart(int set, int copy) {
    return starts[set] + 1 + copy * ((starts[set + 1] - starts[set] - 1) / 2);
  }

  @Override
  int[] place(BitSet cover) {
    return branches()
        .flatMap(
            set ->
                cover.get(set) || set == sets().setCount()
                    ? IntStream.of(starts[set], copyStart(set, 0), copyStart(set, 1))
                    : IntStream.of(starts[set]))
        .toArray();
  }

  /** The sets touched under 0 are a cover, and so are those under 1. The smaller is returned. */
  @Override
  int[] readOff(int[] attractor) {
    int[] underZero = touched(attractor, 0);
    int[] underOne = touched(attractor, 1);
    return underZero.length <= underOne.length ? underZero : underOne;
  }

  private int[] touched(int[] attractor, int copy) {
    return branches()
        .filter(set -> set < sets().setCount())
        .filter(set -> countIn(attractor, copyStart(set, copy), copyStart(set, copy + 1)) > 0)
        .toArray();
  }

  /** Each root edge is needed, and then the paths left are all bit strings of up to depth + 1. */
  @Override
  boolean accepts(int[] positions) {
    BitSet chosen = new BitSet(length());
    Arrays.stream(positions).forEach(chosen::set);
    BitSet crossed = new BitSet();
    for (int last = 0; last < length(); last++) {
      int bits = 0;
      boolean crosses = false;
      for (int edge = last, size = 0; labels.getInt(edge) < BITS; edge = parentOf(edge) - 1) {
        bits |= labels.getInt(edge) << size++;
        crosses |= chosen.get(edge);
        if (crosses) {
          crossed.set(1 << size | bits);
        }
      }
    }
    return crossed.cardinality() == (4L << depth) - 2
        && branches().allMatch(set -> chosen.get(starts[set]));
  }
}
