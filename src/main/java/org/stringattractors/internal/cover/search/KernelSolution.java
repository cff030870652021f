package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.UnfoldedGroups;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.support.IntSets;

/**
 * A folded kernel with a search for each of its components. Any thread may ask what they have found
 * so far, in the numbers of the instance that the kernel came from.
 */
public record KernelSolution(Folding folding, List<CoverSearch> searches) {
  public static final KernelSolution NONE =
      new KernelSolution(Folding.none(new Kernel(new int[0], new int[0], List.of())), List.of());

  /** Returns the best cover. */
  public int[] cover() {
    IntArrayList chosen = new IntArrayList();
    for (int i = 0; i < searches.size(); i++) {
      int[] columnIds = folding.components().get(i).columnIds();
      for (int column : searches.get(i).state().cover()) {
        chosen.add(columnIds[column]);
      }
    }
    return folding.unfold(chosen.toIntArray());
  }

  public int coverSize() {
    int size = folding.offset();
    for (CoverSearch search : searches) {
      size += search.state().cover().length;
    }
    return size;
  }

  public int lowerBound() {
    int bound = folding.offset();
    for (CoverSearch search : searches) {
      bound += search.state().lowerBound();
    }
    return bound;
  }

  /** Returns about how many entries the searches have looked at. */
  public long work() {
    return searches.stream().distinct().mapToLong(CoverSearch::work).sum();
  }

  /** Returns the components whose cover is above their bound. */
  public List<CoverSearch> open() {
    return searches.stream().filter(search -> !search.state().isSolved()).toList();
  }

  /** Returns the proof for a kernel that was not folded. */
  Proof proof() {
    List<Proof> proofs = new ArrayList<>();
    for (int i = 0; i < searches.size(); i++) {
      int[] rowIds = folding.components().get(i).rowIds();
      proofs.add(new Proof.Renumbered(searches.get(i).state().proof(), rowIds));
    }
    return Proof.split(folding.firstForcingRows(), proofs);
  }

  /** Returns the lower bound as groups, as small as their proofs allow. */
  public Groups groups() {
    IntArrayList singleRows = new IntArrayList(folding.laterForcingRows());
    List<Group> larger = new ArrayList<>();
    for (int i = 0; i < searches.size(); i++) {
      CoverSearch.State state = searches.get(i).state();
      int[] rowIds = folding.components().get(i).rowIds();
      Proof proof = new Proof.Renumbered(state.proof(), rowIds);
      if (proof.bound() < state.lowerBound()) {
        larger.add(new Group(state.lowerBound(), rowIds, List.of(), proof));
      } else {
        proof.takeApart(singleRows::add, piece -> larger.add(Group.of(piece)));
      }
    }
    Groups rest = UnfoldedGroups.of(new Groups(singleRows.toIntArray(), larger), folding.folds());
    return new Groups(IntSets.concat(folding.firstForcingRows(), rest.singleRows()), rest.larger());
  }
}
