package org.stringattractors.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;

/** Suffix and LCP arrays made by plain sorting, and then perhaps spoilt. */
public final class ClaimedIndex {
  private final List<int[]> spellings;
  private final Random random;
  private final int count;
  private final int[] positions;
  private final int[] shared;

  /** Takes the string at each position. */
  public ClaimedIndex(List<int[]> spellings, Random random) {
    this.spellings = spellings;
    this.random = random;
    count = spellings.size();
    // Equal strings may come in any order.
    List<Integer> sorted = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(sorted, random);
    sorted.sort((a, b) -> Arrays.compare(spellings.get(a), spellings.get(b)));
    positions = sorted.stream().mapToInt(Integer::intValue).toArray();
    if (spoils(2)) {
      misplace();
    }
    // The prefixes fit the wrong order, or they would give it away.
    shared = IntStream.range(0, count).map(this::trulyShared).toArray();
    if (spoils(2)) {
      int rank = random.nextInt(count);
      shared[rank] =
          random.nextInt(3) == 0 ? stringAt(rank).length : shared[rank] + random.nextInt(3) - 1;
    }
    if (spoils(20)) {
      positions[random.nextInt(count)] = random.nextBoolean() ? -1 : count;
    }
  }

  private boolean spoils(int oneIn) {
    return count > 0 && random.nextInt(oneIn) == 0;
  }

  /** Swaps two ranks, or copies one over another. */
  private void misplace() {
    int rank = random.nextInt(count);
    int other = random.nextBoolean() ? Math.max(0, rank - 1) : random.nextInt(count);
    int displaced = positions[rank];
    positions[rank] = positions[other];
    if (random.nextInt(4) > 0) {
      positions[other] = displaced;
    }
  }

  private int[] stringAt(int rank) {
    return spellings.get(positions[rank]);
  }

  private int trulyShared(int rank) {
    int mismatch = rank == 0 ? 0 : Arrays.mismatch(stringAt(rank - 1), stringAt(rank));
    return mismatch < 0 ? stringAt(rank).length : mismatch;
  }

  /** Returns whether the arrays meet their definitions. */
  public boolean isRight() {
    return Arrays.stream(positions).filter(at -> at >= 0 && at < count).distinct().count() == count
        && IntStream.range(0, count).allMatch(rank -> shared[rank] == trulyShared(rank))
        && IntStream.range(1, count)
            .allMatch(rank -> Arrays.compare(stringAt(rank - 1), stringAt(rank)) <= 0);
  }

  /** Hands the arrays to the product's audit, which gets its slices cut at random. */
  public AuditedOrder audit(Text symbols, @Nullable Tree tree, boolean circular) {
    Strings strings = tree == null ? new TextStrings(symbols, circular) : new TreeStrings(tree);
    return new AuditedOrder(strings, rank -> positions[rank], rank -> shared[rank], this::slice);
  }

  private void slice(int size, Workers.RangeTask task) {
    int from = 0;
    while (from < size) {
      int to = Math.min(size, from + 1 + random.nextInt(size));
      task.run(from, to);
      from = to;
    }
  }

  @Override
  public String toString() {
    return Arrays.toString(positions) + " sharing " + Arrays.toString(shared);
  }
}
