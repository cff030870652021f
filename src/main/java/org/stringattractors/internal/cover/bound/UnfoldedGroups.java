package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Fold;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;

/**
 * Turns groups of a folded instance into groups of the instance itself, by undoing the folds from
 * the last to the first. Each fold adds one to the bound, in the plainest of three ways:
 *
 * <ul>
 *   <li>None of its joined rows is used: the pivot row is a group.
 *   <li>One is a group alone, and is made of two rows that share no column: each is a group.
 *   <li>Otherwise the groups that use its rows become one, which keeps the fold as a step.
 * </ul>
 */
public final class UnfoldedGroups {
  private static final int UNUSED = -1;
  private static final int ALONE = -2;

  private final IntArrayList singleRows = new IntArrayList();

  /** For each joined row: unused, alone, or the draft that uses it. */
  private final int[] use;

  private final List<Draft> drafts = new ArrayList<>();
  private final int[] parents;

  /** What one folded group, or one fold, brings to the group that it ends up in. */
  private static final class Draft {
    int bound;
    final IntArrayList rows = new IntArrayList(2);
    final IntArrayList aloneRows = new IntArrayList(0);
    final List<Group.Pivot> pivots = new ArrayList<>(0);
    final List<Proof> proofs = new ArrayList<>(0);
  }

  private UnfoldedGroups(List<Fold> folds, int groupCount) {
    use = new int[folds.get(folds.size() - 1).joinedCount()];
    Arrays.fill(use, UNUSED);
    parents = IntSets.range(groupCount + folds.size());
  }

  /** Takes groups that have no pivots yet. */
  public static Groups of(Groups folded, List<Fold> folds) {
    if (folds.isEmpty()) {
      return folded;
    }
    UnfoldedGroups unfolded = new UnfoldedGroups(folds, folded.larger().size());
    for (int row : folded.singleRows()) {
      unfolded.useAlone(row);
    }
    for (Group group : folded.larger()) {
      Draft draft = unfolded.newDraft(group.bound());
      draft.proofs.add(group.proof());
      for (int row : group.rows()) {
        unfolded.useInLatest(row);
      }
    }
    for (int i = folds.size() - 1; i >= 0; i--) {
      unfolded.undo(folds.get(i));
    }
    return unfolded.collect();
  }

  private Draft newDraft(int bound) {
    Draft draft = new Draft();
    draft.bound = bound;
    drafts.add(draft);
    return draft;
  }

  private void useAlone(int row) {
    if (row >= 0) {
      singleRows.add(row);
    } else {
      use[~row] = ALONE;
    }
  }

  private void useInLatest(int row) {
    if (row >= 0) {
      drafts.get(drafts.size() - 1).rows.add(row);
    } else {
      use[~row] = drafts.size() - 1;
    }
  }

  private void undo(Fold fold) {
    int usedCount = 0;
    int used = 0;
    for (int i = 0; i < fold.others().length; i++) {
      if (use[~fold.joined(i)] != UNUSED) {
        usedCount++;
        used = i;
      }
    }
    if (usedCount == 0) {
      useAlone(fold.pivot());
    } else if (usedCount == 1 && use[~fold.joined(used)] == ALONE && !fold.overlaps(used)) {
      useAlone(fold.shared());
      useAlone(fold.others()[used]);
    } else {
      keepAsStep(fold, usedCount);
    }
  }

  private void keepAsStep(Fold fold, int usedCount) {
    Draft draft = newDraft(1);
    int[] others = new int[usedCount];
    int[] joined = new int[usedCount];
    for (int i = 0, kept = 0; i < fold.others().length; i++) {
      int user = use[~fold.joined(i)];
      if (user == ALONE) {
        draft.aloneRows.add(fold.joined(i));
        draft.bound++;
      } else if (user != UNUSED) {
        parents[DisjointSets.rootOf(parents, user)] = drafts.size() - 1;
      }
      if (user != UNUSED) {
        useInLatest(fold.others()[i]);
        others[kept] = fold.others()[i];
        joined[kept++] = fold.joined(i);
      }
    }
    useInLatest(fold.pivot());
    useInLatest(fold.shared());
    draft.pivots.add(new Group.Pivot(fold.pivot(), fold.shared(), others, joined));
  }

  /** A root is the latest draft of its set, so going backwards puts the folds in order again. */
  private Groups collect() {
    List<Draft> roots = new ArrayList<>();
    for (int i = drafts.size() - 1; i >= 0; i--) {
      Draft draft = drafts.get(i);
      Draft root = drafts.get(DisjointSets.rootOf(parents, i));
      if (parents[i] == i) {
        roots.add(root);
      } else {
        root.bound += draft.bound;
        root.rows.addAll(draft.rows);
        root.aloneRows.addAll(draft.aloneRows);
        root.pivots.addAll(draft.pivots);
        root.proofs.addAll(draft.proofs);
      }
    }
    List<Group> groups = new ArrayList<>();
    for (Draft root : roots) {
      Proof proof = Proof.split(root.aloneRows.toIntArray(), root.proofs);
      groups.add(new Group(root.bound, root.rows.toIntArray(), root.pivots, proof));
    }
    return new Groups(singleRows.toIntArray(), groups);
  }
}
