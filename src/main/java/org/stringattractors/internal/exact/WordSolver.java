package org.stringattractors.internal.exact;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.RoundReport;
import org.stringattractors.problem.SolveOptions;

/** Solves texts of up to 64 symbols in microseconds, with each row's cover in one machine word. */
final class WordSolver {

  private int nodes;

  private WordSolver() {}

  static boolean suits(Problem problem, SolveOptions options) {
    return problem.text().length() <= Long.SIZE
        && options.backend().equals(Backends.AUTO)
        && options.model() == ModelKind.KERNEL
        && options.start().isEmpty()
        && options.backendSettings().isEmpty()
        && !TextCovers.hasConditions(problem)
        && Tuning.WORD_SOLVER.isOn();
  }

  /** Returns a minimum and tells the listeners, unless the text turns out to be hard. */
  static Optional<SearchResult> solve(Problem problem, SolveOptions options) {
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);
    Rows rows = Rows.minimal(index, Workers.SERIAL);
    return minimumOf(rows)
        .map(
            minimum -> {
              int size = minimum.length;
              Verifier.require(index, minimum, Workers.SERIAL);
              SearchResult answer = SearchResult.of(minimum, size);
              options
                  .roundListener()
                  .accept(new RoundReport(1, Duration.ZERO, size, size, rows.count(), 0, 0));
              options.attractorListener().ifPresent(listener -> listener.accept(answer));
              options.progress().accept(new Progress("done", size, size, Duration.ZERO));
              return answer;
            });
  }

  /** Each smaller size is refuted by an exhaustive search, so there are no groups to check. */
  private static Optional<int[]> minimumOf(Rows rows) {
    long[] covers = essentialCovers(rows);
    WordSolver solver = new WordSolver();
    for (int size = 0; solver.nodes <= Tuning.WORD_NODES; size++) {
      long[] found = {0};
      if (solver.search(covers, covers.length, size, found)) {
        return Optional.of(BitSet.valueOf(found).stream().toArray());
      }
    }
    return Optional.empty();
  }

  /** Returns the covers that contain no other, the smallest first. */
  private static long[] essentialCovers(Rows rows) {
    long[] covers = new long[rows.count()];
    int[] bySize = new int[covers.length];
    for (int row = 0; row < covers.length; row++) {
      covers[row] = coverOf(rows, row);
      bySize[row] = Long.bitCount(covers[row]) << 16 | row;
    }
    Arrays.sort(bySize);
    long[] essential = new long[covers.length];
    int count = 0;
    for (int entry : bySize) {
      long cover = covers[entry & 0xffff];
      int i = 0;
      while (i < count && (essential[i] & ~cover) != 0) {
        i++;
      }
      if (i == count) {
        essential[count++] = cover;
      }
    }
    return Arrays.copyOf(essential, count);
  }

  private static long coverOf(Rows rows, int row) {
    int n = rows.index().positionCount();
    long occurrence = -1L >>> (Long.SIZE - rows.length(row));
    long cover = 0;
    for (int rank = rows.first(row); rank <= rows.last(row); rank++) {
      int start = rows.index().start(rank, rows.length(row));
      long wrapped = start == 0 ? 0 : occurrence >>> (n - start);
      cover |= occurrence << start | wrapped;
    }
    return cover & -1L >>> (Long.SIZE - n);
  }

  /** Tries each position of the smallest cover, and bars it from the later tries. */
  private boolean search(long[] covers, int count, int size, long[] found) {
    if (count == 0) {
      return true;
    }
    if (++nodes > Tuning.WORD_NODES || disjointCovers(covers, count) > size) {
      return false;
    }
    long smallest = covers[0];
    for (int i = 1; i < count; i++) {
      smallest = Long.bitCount(covers[i]) < Long.bitCount(smallest) ? covers[i] : smallest;
    }
    long[] rest = new long[count];
    long barred = 0;
    for (long choices = smallest; choices != 0; choices &= choices - 1) {
      long position = Long.lowestOneBit(choices);
      int left = 0;
      for (int i = 0; i < count; i++) {
        rest[left] = covers[i] & ~barred;
        left += (covers[i] & position) == 0 ? 1 : 0;
      }
      if (search(rest, left, size - 1, found)) {
        found[0] |= position;
        return true;
      }
      barred |= position;
    }
    return false;
  }

  private static int disjointCovers(long[] covers, int count) {
    long used = 0;
    int disjoint = 0;
    for (int i = 0; i < count; i++) {
      if ((covers[i] & used) == 0) {
        used |= covers[i];
        disjoint++;
      }
    }
    return disjoint;
  }
}
