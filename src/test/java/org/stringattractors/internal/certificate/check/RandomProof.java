package org.stringattractors.internal.certificate.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.testing.Oracle;

/** Builds proofs at random. They keep to the rules but for a slip now and then, so many go deep. */
final class RandomProof {
  private static final double[] SLIP_RATES = {0, 0.03, 0.1, 0.3};
  private static final int[] EXTREMES = {1, 1 << 30, Integer.MAX_VALUE, Integer.MAX_VALUE};

  private record Row(String name, long cover) {}

  private final SmallInput input;
  private final Random random;
  private final double slipRate;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> joined = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  private RandomProof(SmallInput input, Problem problem, Random random) {
    this.input = input;
    this.random = random;
    slipRate = SLIP_RATES[random.nextInt(SLIP_RATES.length)];
    // A slip may be to take the rows of a wider problem.
    Problem source =
        slips()
            ? Problem.of(input.symbols)
                .withCircular(
                    input.tree == null && random.nextBoolean() && input.symbols.recordCount() == 1)
            : problem;
    long excluded = Oracle.mask(problem.excluded());
    for (Substring row : input.required(source)) {
      long cover = input.cover(row.position(), row.length(), source.isCircular());
      rows.add(new Row("row " + (row.position() + 1) + " " + row.length(), cover & ~excluded));
    }
  }

  /** Returns some folds, perhaps, and a step. */
  static List<String> of(SmallInput input, Problem problem, Random random) {
    RandomProof proof = new RandomProof(input, problem, random);
    long pivots = 0;
    for (int fold = 0, count = random.nextInt(7) - 3; fold < count; fold++) {
      pivots |= proof.fold(pivots, 1L << input.size() + fold);
    }
    proof.nest();
    proof.step(0, pivots, random.nextInt(4));
    return proof.lines;
  }

  static List<String> step(SmallInput input, Problem problem, Random random) {
    RandomProof proof = new RandomProof(input, problem, random);
    proof.step(0, 0, random.nextInt(3));
    return proof.lines;
  }

  /** Now and then goes as deep as where the checker changes its stack, or as its limit. */
  private void nest() {
    int levels = random.nextInt(20) == 0 ? 45 + random.nextInt(15) : 0;
    lines.addAll(
        Collections.nCopies(
            random.nextInt(400) == 0 ? 1997 + random.nextInt(5) : levels, "split 1"));
  }

  private boolean slips() {
    return random.nextDouble() < slipRate;
  }

  /** Picks a row that avoids some positions. One slip is to think that barred ones do no harm. */
  private Optional<Row> pick(long barred, long avoided) {
    long kept = slips() ? 0 : slips() ? avoided & ~barred : avoided;
    List<Row> from = !joined.isEmpty() && random.nextBoolean() ? joined : rows;
    return from.isEmpty()
        ? Optional.empty()
        : random
            .ints(12, 0, from.size())
            .mapToObj(from::get)
            .filter(row -> (row.cover & kept) == 0)
            .limit(1 + random.nextInt(4))
            .min(Comparator.comparingInt(row -> Long.bitCount(row.cover & ~barred)));
  }

  private long fold(long pivots, long second) {
    Optional<Row> pivot = pick(0, pivots);
    // With no shared position left, joined rows have only the new one in common.
    Optional<Row> shared = random.nextInt(4) == 0 ? pivot : pick(0, pivots);
    if (pivot.isEmpty() || shared.isEmpty()) {
      return 0;
    }
    long spent = pivot.get().cover;
    List<Row> others = new ArrayList<>();
    for (int tries = random.nextInt(4); tries > 0; tries--) {
      pick(0, pivots | spent & shared.get().cover).ifPresent(others::add);
    }
    lines.addAll(List.of("fold " + others.size(), pivot.get().name, shared.get().name));
    for (Row other : others) {
      lines.add(other.name);
      long cover = (shared.get().cover | other.cover) & ~spent | (slips() ? 0 : second);
      joined.add(new Row("joined " + (joined.size() + 1), cover));
    }
    return spent;
  }

  /** Adds a step, and returns its cover. */
  private long step(long barred, long avoided, int depth) {
    if (barred != 0 && random.nextInt(6) == 0) {
      Optional<Row> impossible = pick(barred, avoided | ~barred);
      if (impossible.isPresent()) {
        return extremeBlend(impossible.get());
      }
    }
    return switch (depth == 0 ? random.nextInt(2) : 1 + random.nextInt(6)) {
      case 0 -> {
        Optional<Row> row = pick(barred, avoided);
        lines.add(row.map(Row::name).orElse("split 0"));
        yield row.map(Row::cover).orElse(0L);
      }
      case 1 -> weights(barred, avoided, new Loads());
      case 2 -> blend(barred, avoided, depth);
      case 3 -> {
        lines.add("branch");
        long first = step(barred, avoided, depth - 1);
        yield first | step(barred | (slips() ? first : ~first), avoided, depth - 1);
      }
      case 4 -> prune(barred, avoided, depth);
      default -> split(barred, avoided, depth);
    };
  }

  private long split(long barred, long avoided, int depth) {
    int count = 1 + random.nextInt(3);
    lines.add("split " + count);
    long cover = 0;
    for (int i = 0; i < count; i++) {
      cover |= step(barred, avoided | cover & ~barred, depth - 1);
    }
    return cover;
  }

  /** The weights of a step so far. */
  private final class Loads {
    final long[] at = new long[Long.SIZE];

    /** Large weights test the arithmetic. */
    final int unit = random.nextInt(12) == 0 ? Integer.MAX_VALUE / 16 : 1;

    long total;
    long scale;

    int add(long open) {
      int weight = unit * (open == 0 ? random.nextInt(16) : (1 + random.nextInt(9)) / 3);
      total += weight;
      for (int position : Oracle.positions(open)) {
        at[position] += weight;
      }
      return weight;
    }

    String close(String keyword, int count) {
      scale = Math.max(1, Arrays.stream(at).max().orElseThrow() - (slips() ? 1 : 0));
      return keyword + " " + count + " " + scale;
    }
  }

  private long weights(long barred, long avoided, Loads loads) {
    int head = lines.size();
    long cover = 0;
    for (int tries = random.nextInt(6); tries > 0; tries--) {
      for (Row row : pick(barred, avoided).stream().toList()) {
        lines.add(row.name + " " + loads.add(row.cover & ~barred));
        cover |= row.cover;
      }
    }
    lines.add(head, loads.close("weights", lines.size() - head));
    return cover;
  }

  private long blend(long barred, long avoided, int depth) {
    int head = lines.size();
    int count = random.nextInt(5);
    Loads loads = new Loads();
    long cover = 0;
    for (int i = 0; i < count; i++) {
      int start = lines.size();
      long part = step(barred, avoided, depth - 1);
      lines.add(start, "times " + loads.add(part & ~barred));
      cover |= part;
    }
    lines.add(head, loads.close("blend", count));
    return cover;
  }

  /** A row that is wholly barred takes any weights, so sums can pass 2^31 and 2^63. */
  private long extremeBlend(Row impossible) {
    int parts = 1 + random.nextInt(5);
    lines.add("blend " + parts + " " + extreme());
    for (int part = 0; part < parts; part++) {
      int count = 1 + random.nextInt(3);
      lines.addAll(List.of("times " + extreme(), "weights " + count + " 1"));
      for (int i = 0; i < count; i++) {
        lines.add(impossible.name + " " + extreme());
      }
    }
    return impossible.cover;
  }

  private int extreme() {
    return EXTREMES[random.nextInt(EXTREMES.length)];
  }

  private long prune(long barred, long avoided, int depth) {
    int head = lines.size();
    Loads loads = new Loads();
    long cover = weights(barred, avoided, loads);
    long target = Math.min(20, loads.total / loads.scale) + random.nextInt(3);
    lines.add(head, "prune " + target);
    long reached = slips() ? target - 1 : target;
    long wasteful = 0;
    for (int at = 0; at < Long.SIZE; at++) {
      long rest = (loads.total - loads.at[at] + loads.scale - 1) / loads.scale;
      wasteful |= 1 + rest >= reached ? 1L << at : 0;
    }
    return cover | step(barred | wasteful, avoided, depth - 1);
  }
}
