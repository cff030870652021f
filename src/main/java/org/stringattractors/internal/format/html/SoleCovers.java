package org.stringattractors.internal.format.html;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stringattractors.problem.Nucleotides;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * For each position of an attractor, the required substrings that no other position covers. It goes
 * through all substrings, a length at a time, so it takes O(n²) time and is for short inputs.
 */
final class SoleCovers {
  private static final int MOST_LISTED = 30;
  private static final int UNCOVERED = -1;
  private static final int SHARED = -2;

  private final BitSet chosen;
  private final int[] counts;
  private final List<List<Piece>> listed = new ArrayList<>();

  /** An occurrence that crosses the position. */
  record Piece(int last, int length) {}

  /** An occurrence as it grows backwards, with the one chosen position in it, if there is one. */
  private record Walk(int last, int next, int substring, int coverer) {}

  SoleCovers(PageSubject subject, Problem problem, BitSet chosen) {
    this.chosen = chosen;
    int size = problem.text().length();
    counts = new int[size];
    List<Walk> walks = new ArrayList<>();
    for (int position = 0; position < size; position++) {
      listed.add(new ArrayList<>());
      walks.add(new Walk(position, position, 0, UNCOVERED));
    }
    int k = problem.k().orElse(size);
    for (int length = 1; length <= Math.min(k, size); length++) {
      walks = extend(walks, subject, problem.text());
      if (length == k || !problem.isSharp()) {
        collect(problem.isAboutDna() ? asDna(walks, length, problem) : walks, length);
      }
    }
  }

  private List<Walk> extend(List<Walk> walks, PageSubject subject, Text text) {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    List<Walk> longer = new ArrayList<>();
    for (Walk walk : walks) {
      if (walk.next != PageSubject.NONE) {
        long key = (long) walk.substring << 32 | text.symbolAt(walk.next);
        numbers.putIfAbsent(key, numbers.size());
        int coverer = chosen.get(walk.next) ? together(walk.coverer, walk.next) : walk.coverer;
        longer.add(new Walk(walk.last, subject.before(walk.next), numbers.get(key), coverer));
      }
    }
    return longer;
  }

  /** Leaves out the walks that are not required, and numbers alike those that are one substring. */
  private static List<Walk> asDna(List<Walk> walks, int length, Problem problem) {
    Map<String, Integer> numbers = new HashMap<>();
    List<Walk> required = new ArrayList<>();
    for (Walk walk : walks) {
      StringBuilder forward = new StringBuilder();
      StringBuilder reverse = new StringBuilder();
      for (int i = 0; i < length; i++) {
        forward.append(
            (char) Nucleotides.normal(problem.text().symbolAt(walk.last - length + 1 + i)));
        reverse.append((char) Nucleotides.complement(problem.text().symbolAt(walk.last - i)));
      }
      if (!problem.isAcgt() || forward.chars().allMatch(Nucleotides::isKnown)) {
        boolean isTurned = problem.isBothStrands() && reverse.compareTo(forward) < 0;
        String key = (isTurned ? reverse : forward).toString();
        numbers.putIfAbsent(key, numbers.size());
        required.add(new Walk(walk.last, walk.next, numbers.getOrDefault(key, 0), walk.coverer));
      }
    }
    return required;
  }

  private void collect(List<Walk> walks, int length) {
    int[] coverers = new int[walks.size()];
    Arrays.fill(coverers, UNCOVERED);
    for (Walk walk : walks) {
      coverers[walk.substring] = together(coverers[walk.substring], walk.coverer);
    }
    for (Walk walk : walks) {
      if (walk.coverer >= 0 && coverers[walk.substring] == walk.coverer) {
        coverers[walk.substring] = SHARED;
        if (++counts[walk.coverer] <= MOST_LISTED) {
          listed.get(walk.coverer).add(new Piece(walk.last, length));
        }
      }
    }
  }

  private static int together(int first, int second) {
    return first == UNCOVERED ? second : second == UNCOVERED || second == first ? first : SHARED;
  }

  int countOf(int position) {
    return counts[position];
  }

  /** Returns the shortest few. */
  List<Piece> shortestOf(int position) {
    return listed.get(position);
  }
}
