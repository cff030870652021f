package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Clauses in one array, with unit propagation by two watched literals (Moskewicz et al., 2001). A
 * clause is known by the index of its first literal, before which stands its header.
 */
final class Clauses {
  private static final int SIZE = -1;

  /** How many levels a learnt clause spans (Audemard and Simon, 2009); 0 for a given one. */
  private static final int GLUE = -2;

  /** The conflict in which it last took part. */
  private static final int USED = -3;

  private static final int HEADER = 3;

  int[] arena = new int[1 << 10];

  /** About how many watches and literals it has looked at. */
  long work;

  private final Trail trail;
  private int end;
  private int learntCount;

  /** For each literal, pairs of a clause and a literal that satisfies it; negated for a binary. */
  private int[][] watches = {};

  private int[] watchEnd = {};

  Clauses(Trail trail) {
    this.trail = trail;
  }

  void grow(int variables) {
    int old = watches.length;
    watches = Arrays.copyOf(watches, 2 * variables);
    Arrays.fill(watches, old, watches.length, IntArrays.EMPTY_ARRAY);
    watchEnd = Arrays.copyOf(watchEnd, 2 * variables);
  }

  int sizeOf(int clause) {
    return arena[clause + SIZE];
  }

  int learntCount() {
    return learntCount;
  }

  void noteUse(int clause, int conflict) {
    arena[clause + USED] = conflict;
  }

  /** Adds a clause of at least two literals, of which the first two are watched. */
  int add(IntArrayList literals, int glue) {
    int clause = end + HEADER;
    end = clause + literals.size();
    arena = IntArrays.grow(arena, end);
    arena[clause + SIZE] = literals.size();
    arena[clause + GLUE] = glue;
    arena[clause + USED] = 0;
    literals.getElements(0, arena, clause, literals.size());
    attach(clause);
    return clause;
  }

  private void attach(int clause) {
    int name = sizeOf(clause) == 2 ? -clause : clause;
    watch(arena[clause], name, arena[clause + 1]);
    watch(arena[clause + 1], name, arena[clause]);
    learntCount += arena[clause + GLUE] > 0 ? 1 : 0;
  }

  private void watch(int literal, int clause, int blocker) {
    int at = watchEnd[literal];
    if (at == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], 2 * at + 4);
    }
    watches[literal][at] = clause;
    watches[literal][at + 1] = blocker;
    watchEnd[literal] = at + 2;
  }

  /** Draws all consequences of the trail. Returns a clause that is false, or 0. */
  int propagate() {
    int conflict = 0;
    while (conflict == 0 && trail.propagated < trail.size) {
      conflict = visitWatches(trail.literals[trail.propagated++] ^ 1);
    }
    return conflict;
  }

  private int visitWatches(int falsified) {
    byte[] value = trail.value;
    int[] list = watches[falsified];
    int last = watchEnd[falsified];
    int kept = 0;
    int next = 0;
    int conflict = 0;
    while (next < last && conflict == 0) {
      int clause = list[next++];
      int other = list[next++];
      if (value[other] <= 0) {
        if (clause > 0) {
          other = arena[clause] ^ arena[clause + 1] ^ falsified;
          if (value[other] <= 0 && movesWatch(clause, falsified, other)) {
            continue;
          }
        }
        if (value[other] == 0) {
          trail.assign(other, Math.abs(clause));
        } else if (value[other] < 0) {
          conflict = Math.abs(clause);
        }
      }
      list[kept++] = clause;
      list[kept++] = other;
    }
    System.arraycopy(list, next, list, kept, last - next);
    watchEnd[falsified] = kept + last - next;
    work += 2 + next;
    return conflict;
  }

  private boolean movesWatch(int clause, int falsified, int other) {
    int[] literals = arena;
    byte[] value = trail.value;
    int last = clause + literals[clause + SIZE];
    int at = clause + 2;
    while (at < last && value[literals[at]] < 0) {
      at++;
    }
    work += at - clause;
    if (at == last) {
      return false;
    }
    literals[clause] = other;
    literals[clause + 1] = literals[at];
    literals[at] = falsified;
    watch(literals[clause + 1], clause, other);
    return true;
  }

  /** Drops the half of the learnt clauses that were used longest ago. No level may be open. */
  void forgetHalf() {
    IntArrayList uses = new IntArrayList();
    for (int clause = HEADER; clause < end; clause += sizeOf(clause) + HEADER) {
      if (arena[clause + GLUE] > 0) {
        uses.add(worthOf(clause));
      }
    }
    uses.unstableSort(null);
    int median = uses.getInt(uses.size() / 2);
    Arrays.fill(watchEnd, 0);
    learntCount = 0;
    int oldEnd = end;
    end = 0;
    for (int clause = HEADER; clause < oldEnd; ) {
      int length = sizeOf(clause) + HEADER;
      if (arena[clause + GLUE] == 0 || worthOf(clause) > median) {
        System.arraycopy(arena, clause - HEADER, arena, end, length);
        attach(end + HEADER);
        end += length;
      }
      clause += length;
    }
    work += oldEnd;
  }

  private int worthOf(int clause) {
    return arena[clause + USED] - Tuning.CONFLICTS_PER_GLUE * arena[clause + GLUE];
  }
}
