package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;

/** Traces a conflict back along the trail: to a clause to learn, or to the assumptions. */
final class Analysis {
  private static final byte SEEN = 1;
  private static final byte NEEDED = 2;
  private static final int DEEPEST_REASON = 50;

  /** The latest clause learnt. Its first literal is implied at the level of its second. */
  final IntArrayList learnt = new IntArrayList();

  private final Trail trail;
  private final Clauses clauses;
  private final VariableOrder order;
  private final IntArrayList marked = new IntArrayList();
  private final BitSet levels = new BitSet();
  private byte[] mark = {};

  Analysis(Trail trail, Clauses clauses, VariableOrder order) {
    this.trail = trail;
    this.clauses = clauses;
    this.order = order;
  }

  void grow(int variables) {
    mark = Arrays.copyOf(mark, variables);
  }

  /** Learns at the first unique implication point. Returns how many levels the clause spans. */
  int learn(int conflict, int conflictCount) {
    learnt.size(1);
    int open = 0;
    int at = trail.size;
    int clause = conflict;
    do {
      clauses.noteUse(clause, conflictCount);
      open += resolve(clause);
      do {
        at--;
      } while (mark[trail.literals[at] >> 1] == 0);
      clause = trail.reason[trail.literals[at] >> 1];
    } while (--open > 0);
    learnt.set(0, trail.literals[at] ^ 1);
    minimise();
    clearMarks();
    return 1 + levels.cardinality();
  }

  /** Returns how many literals of the last level are new. */
  private int resolve(int clause) {
    int found = 0;
    for (int at = clause, end = clause + clauses.sizeOf(clause); at < end; at++) {
      int variable = clauses.arena[at] >> 1;
      if (mark[variable] == 0 && trail.level[variable] > 0) {
        setMark(variable, SEEN);
        order.bump(variable);
        if (trail.level[variable] == trail.depth()) {
          found++;
        } else {
          learnt.add(clauses.arena[at]);
        }
      }
    }
    clauses.work += 2L * clauses.sizeOf(clause);
    return found;
  }

  /** Drops the literals that the others imply, and puts the latest of the rest second. */
  private void minimise() {
    int[] literals = learnt.elements();
    levels.clear();
    for (int i = 1; i < learnt.size(); i++) {
      levels.set(trail.level[literals[i] >> 1]);
    }
    int kept = 1;
    for (int i = 1; i < learnt.size(); i++) {
      if (!isImplied(literals[i] >> 1, 0)) {
        literals[kept] = literals[i];
        if (trail.level[literals[kept] >> 1] > trail.level[literals[1] >> 1]) {
          IntArrays.swap(literals, 1, kept);
        }
        kept++;
      }
    }
    learnt.size(kept);
  }

  private boolean isImplied(int variable, int depth) {
    int clause = trail.reason[variable];
    if (clause == Trail.NO_REASON || depth > DEEPEST_REASON || !levels.get(trail.level[variable])) {
      return false;
    }
    for (int at = clause, end = clause + clauses.sizeOf(clause); at < end; at++) {
      int other = clauses.arena[at] >> 1;
      clauses.work++;
      if (other != variable && trail.level[other] > 0) {
        if (mark[other] == 0) {
          setMark(other, isImplied(other, depth + 1) ? SEEN : NEEDED);
        }
        if (mark[other] == NEEDED) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the assumed variables that make a clause false, or leave it one literal. */
  int[] assumptionsBehind(int clause) {
    IntArrayList assumed = new IntArrayList();
    markAll(clause);
    for (int i = 0; i < marked.size(); i++) {
      int variable = marked.getInt(i);
      if (trail.reason[variable] == Trail.NO_REASON) {
        assumed.add(variable);
      } else {
        markAll(trail.reason[variable]);
      }
    }
    clearMarks();
    return assumed.toIntArray();
  }

  private void markAll(int clause) {
    for (int at = clause, end = clause + clauses.sizeOf(clause); at < end; at++) {
      int variable = clauses.arena[at] >> 1;
      if (mark[variable] == 0 && trail.level[variable] > 0) {
        setMark(variable, SEEN);
      }
    }
  }

  private void setMark(int variable, byte kind) {
    mark[variable] = kind;
    marked.add(variable);
  }

  private void clearMarks() {
    for (int i = 0; i < marked.size(); i++) {
      mark[marked.getInt(i)] = 0;
    }
    marked.clear();
  }
}
