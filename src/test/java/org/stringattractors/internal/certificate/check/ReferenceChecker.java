package org.stringattractors.internal.certificate.check;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.testing.Oracle;

/** The rules of docs/certificates.md on bit masks, with no regard for speed. */
final class ReferenceChecker {
  private static final long LARGEST = Integer.MAX_VALUE;
  private static final Pattern WORD = Pattern.compile("[!-~]{1,200}");
  private static final Pattern SPACE = Pattern.compile("[ \t]+");

  /** A certificate that breaks no rule, unless it claims more than it proves. */
  record Reading(int size, int claimed, long proved) {
    boolean isAccepted() {
      return claimed <= proved;
    }
  }

  private record Result(long cover, long bound) {}

  private static final class Broken extends RuntimeException {
    private static final long serialVersionUID = 1;

    Broken() {
      super(null, null, false, false);
    }
  }

  private final SmallInput input;
  private final Deque<List<String>> lines = new ArrayDeque<>();
  private final List<Long> joined = new ArrayList<>();
  private Problem problem;
  private int format;
  private int folds;
  private long pivots;
  private long named;

  private ReferenceChecker(SmallInput input, String certificate) {
    this.input = input;
    problem = Problem.of(input.symbols);
    for (String line : certificate.split("[\r\n]", -1)) {
      List<String> words = SPACE.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
      require(words.stream().allMatch(WORD.asMatchPredicate()));
      if (!words.isEmpty()) {
        lines.add(words);
      }
    }
  }

  static Optional<Reading> read(SmallInput input, String certificate) {
    try {
      return Optional.of(new ReferenceChecker(input, certificate).readAll());
    } catch (Broken e) {
      return Optional.empty();
    }
  }

  private static void require(boolean rule) {
    if (!rule) {
      throw new Broken();
    }
  }

  private String nextKeyword() {
    require(!lines.isEmpty());
    return lines.element().get(0);
  }

  private List<String> take(String keyword) {
    require(nextKeyword().equals(keyword));
    List<String> words = lines.remove();
    return words.subList(1, words.size());
  }

  private String word(String keyword) {
    List<String> words = take(keyword);
    require(words.size() == 1);
    return words.get(0);
  }

  private static int number(String word) {
    require(word.chars().allMatch(Character::isDigit) && new BigInteger(word).bitLength() < 32);
    return new BigInteger(word).intValue();
  }

  private int[] numbers(String keyword, int count) {
    List<String> words = take(keyword);
    require(words.size() == count);
    return words.stream().mapToInt(ReferenceChecker::number).toArray();
  }

  private boolean flag(String keyword) {
    String word = word(keyword);
    require(word.equals("yes") || word.equals("no"));
    return word.equals("yes");
  }

  private int[] positions(String keyword) {
    int[] all = take(keyword).stream().mapToInt(ReferenceChecker::number).toArray();
    require(all.length > 0 && all[0] == all.length - 1);
    for (int i = 1; i < all.length; i++) {
      require(all[i] > (i == 1 ? 0 : all[i - 1]) && all[i] <= input.size());
    }
    return Arrays.stream(all).skip(1).map(at -> at - 1).toArray();
  }

  private Reading readAll() {
    readHeader();
    long chosen = Oracle.mask(positions("attractor"));
    long included = Oracle.mask(problem.included());
    require((included & ~chosen) == 0 && (Oracle.mask(problem.excluded()) & chosen) == 0);
    for (Substring row : input.required(problem)) {
      require((input.cover(row.position(), row.length(), problem.isCircular()) & chosen) != 0);
    }
    int claimed = numbers("lower-bound", 1)[0];
    require(claimed <= Long.bitCount(chosen));
    while (format == 2 && nextKeyword().equals("fold")) {
      fold();
    }
    long bound = step(0).bound;
    require(take("end").isEmpty() && lines.isEmpty());
    return new Reading(
        Long.bitCount(chosen), claimed, bound + folds + Long.bitCount(included & ~named));
  }

  private void readHeader() {
    boolean isTree = input.tree != null;
    String version = word("attractor-certificate");
    require(version.equals("2") || (version.equals("1") && !isTree));
    format = number(version);
    take("input");
    require(numbers(isTree ? "edges" : "length", 1)[0] == input.size());
    require(word("sha256").equals(input.hash()));
    String k = word("k");
    boolean sharp = flag("sharp");
    boolean circular = flag("circular");
    require(k.equals("none") ? !sharp : number(k) > 0);
    require(!(isTree && (sharp || circular)) && !(circular && input.symbols.recordCount() > 1));
    if (!k.equals("none")) {
      problem = sharp ? problem.withSharpK(number(k)) : problem.withK(number(k));
    }
    problem =
        problem
            .withCircular(circular)
            .withIncluded(positions("include"))
            .withExcluded(positions("exclude"));
  }

  /** Returns a row's cover, with its weight in place of a bound. */
  private Result row(boolean isWeighted) {
    boolean isJoined = nextKeyword().equals("joined");
    int[] numbers = numbers(isJoined ? "joined" : "row", (isJoined ? 1 : 2) + (isWeighted ? 1 : 0));
    require(numbers[0] >= 1 && numbers[0] <= (isJoined ? joined.size() : input.size()));
    long cover = isJoined ? joined.get(numbers[0] - 1) : cover(numbers[0] - 1, numbers[1]);
    require((cover & pivots) == 0);
    named |= cover;
    return new Result(cover, isWeighted ? numbers[numbers.length - 1] : 1);
  }

  private long cover(int position, int length) {
    int k = problem.k().orElse(length);
    require(length >= 1 && length <= input.longestAt(position, problem.isCircular()));
    require(problem.isSharp() ? length == k : length <= k);
    return input.cover(position, length, problem.isCircular()) & ~Oracle.mask(problem.excluded());
  }

  private void fold() {
    int count = numbers("fold", 1)[0];
    long pivot = row(false).cover;
    long shared = row(false).cover;
    long second = 1L << input.size() + folds++;
    List<Long> made = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long other = row(false).cover;
      require((pivot & shared & other) == 0);
      made.add((shared | other) & ~pivot | second);
    }
    joined.addAll(made);
    pivots |= pivot;
  }

  private Result step(long barred) {
    return switch (nextKeyword()) {
      case "weights" -> sum("weights", barred, new long[Long.SIZE]).result();
      case "blend" -> sum("blend", barred, new long[Long.SIZE]).result();
      case "split" -> split(barred);
      case "branch" -> branch(barred);
      case "prune" -> prune(barred);
      default -> row(false);
    };
  }

  private record Sum(long cover, BigInteger total, int scale, long cap) {
    Result result() {
      BigInteger bound = total.add(BigInteger.valueOf(scale - 1)).divide(BigInteger.valueOf(scale));
      return new Result(cover, bound.min(BigInteger.valueOf(cap)).longValue());
    }
  }

  /** Reads weights or a blend, and fills in the loads. */
  private Sum sum(String keyword, long barred, long[] loads) {
    boolean isBlend = keyword.equals("blend");
    int[] countAndScale = numbers(keyword, 2);
    require(countAndScale[1] >= 1 && (format == 2 || !isBlend));
    BigInteger total = BigInteger.ZERO;
    long cover = 0;
    for (int i = 0; i < countAndScale[0]; i++) {
      long times = isBlend ? numbers("times", 1)[0] : 1;
      Result part = isBlend ? step(barred) : row(true);
      total = total.add(BigInteger.valueOf(times * Math.min(LARGEST, part.bound)));
      cover |= part.cover;
      for (int at : Oracle.positions(part.cover & ~barred)) {
        loads[at] += isBlend ? times : part.bound;
        require(loads[at] <= countAndScale[1]);
      }
    }
    return new Sum(cover, total, countAndScale[1], isBlend ? LARGEST : Long.MAX_VALUE);
  }

  private Result split(long barred) {
    Result all = new Result(0, 0);
    for (int count = numbers("split", 1)[0]; count > 0; count--) {
      Result part = step(barred);
      require((all.cover & part.cover & ~barred) == 0);
      all = new Result(all.cover | part.cover, all.bound + part.bound);
    }
    return all;
  }

  private Result branch(long barred) {
    numbers("branch", 0);
    Result first = step(barred);
    Result second = step(barred | ~first.cover);
    return new Result(first.cover | second.cover, Math.min(1 + first.bound, second.bound));
  }

  private Result prune(long barred) {
    int target = numbers("prune", 1)[0];
    long[] loads = new long[Long.SIZE];
    Sum weights = sum("weights", barred, loads);
    long wasteful = 0;
    for (int at = 0; at < Long.SIZE; at++) {
      long rest = -Math.floorDiv(loads[at] - weights.total.longValue(), weights.scale);
      wasteful |= 1 + rest >= target ? 1L << at : 0;
    }
    Result rest = step(barred | wasteful);
    return new Result(weights.cover | rest.cover, Math.min(target, rest.bound));
  }
}
