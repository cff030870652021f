package org.stringattractors.internal.certificate.check;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.certificate.check.ReferenceWords.Stop;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.testing.Oracle;

/**
 * The rules of docs/certificates.md on bit masks, with no regard for speed. It gives the line and
 * the reason of a rejection too, since only these show a rule that others imply.
 */
final class ReferenceChecker {
  private static final int LARGEST = Integer.MAX_VALUE;

  /** A checker may count this many bytes ahead of the word that it is at. */
  private static final int READ_AHEAD = 8192;

  private record Result(long cover, long bound) {}

  private final SmallInput input;
  private final Limits limits;
  private final ReferenceWords words;
  private final List<Long> joined = new ArrayList<>();
  private final Set<Long> covers = new HashSet<>();

  /** The conditions of folds and steps that do not hold. A checker may report any one. */
  private final List<Expected> faults = new ArrayList<>();

  private Problem problem;
  private OptionalLong shown = OptionalLong.empty();
  private int format;
  private int folds;
  private int mentions;
  private int deepest;
  private long pivots;

  /** The line of the fold or the outermost step that is being read. */
  private int outermostLine;

  private ReferenceChecker(SmallInput input, String certificate, Limits limits) {
    this.input = input;
    this.limits = limits;
    words = new ReferenceWords(certificate);
    problem = Problem.of(input.symbols);
  }

  /** Returns the ways in which a check may end, given a right index. */
  static List<Expected> outcomes(
      SmallInput input, String certificate, @Nullable Problem asked, Limits limits) {
    Expected tooLong = Expected.refusal("longer than " + limits.bytes() + " bytes");
    int bytes = certificate.getBytes(StandardCharsets.UTF_8).length;
    try {
      List<Expected> outcomes = new ReferenceChecker(input, certificate, limits).read(asked);
      return bytes > limits.bytes() ? List.of(tooLong) : outcomes;
    } catch (Stop stop) {
      if (bytes <= limits.bytes()) {
        return List.of(stop.expected);
      }
      return bytes <= READ_AHEAD ? List.of(tooLong) : List.of(tooLong, stop.expected);
    }
  }

  /** Returns what the proof shows, if no rule is broken but perhaps by claiming more. */
  static OptionalLong shownBy(SmallInput input, String certificate) {
    try {
      ReferenceChecker checker = new ReferenceChecker(input, certificate, Limits.STANDARD);
      checker.read(null);
      return checker.shown;
    } catch (Stop stop) {
      return OptionalLong.empty();
    }
  }

  private List<Expected> read(@Nullable Problem asked) {
    readIdentity();
    readProblem();
    if (asked != null) {
      requireAbout(asked);
    }
    int size = readAttractor();
    int claimed = words.after("lower-bound").number(0, size);
    int claimLine = words.line();
    long proved = readProof();
    words.require(!words.after("end").fileHasMore(), "text after the end");
    if (!faults.isEmpty()) {
      return withinWork(faults);
    }
    shown = OptionalLong.of(proved);
    return withinWork(
        List.of(
            claimed <= proved
                ? Expected.acceptance(problem, claimed, size)
                : Expected.rejection(claimLine, "bound of " + proved + ", not " + claimed)));
  }

  private void requireAbout(Problem asked) {
    for (int i = 0; i < settings(asked).size(); i++) {
      if (!settings(problem).get(i).equals(settings(asked).get(i))) {
        throw new Stop(Expected.anotherProblem(settings(problem).get(i), settings(asked).get(i)));
      }
    }
    requireSame("included", problem.included(), asked.included());
    requireSame("excluded", problem.excluded(), asked.excluded());
  }

  private static List<String> settings(Problem problem) {
    return List.of(
        "k " + (problem.k().isPresent() ? problem.k().getAsInt() : "none"),
        problem.isSharp() ? "sharp yes" : "sharp no",
        problem.isCircular() ? "circular yes" : "circular no");
  }

  private static void requireSame(String how, int[] stated, int[] asked) {
    if (Oracle.mask(stated) != Oracle.mask(asked)) {
      throw new Stop(
          Expected.anotherProblem(
              "%d %s position%s".formatted(stated.length, how, stated.length == 1 ? "" : "s"),
              stated.length == asked.length ? "another choice" : String.valueOf(asked.length)));
    }
  }

  /**
   * What a step of work is, is the checker's business. But it must list each cover, and needs only
   * a few steps for each position of each named row at each level.
   */
  private List<Expected> withinWork(List<Expected> verdicts) {
    long allowed =
        limits.work() + limits.workPerSymbol() * input.size() + limits.workPerMention() * mentions;
    List<Expected> outcomes = new ArrayList<>();
    if (allowed >= covers.stream().mapToLong(Long::bitCount).sum()) {
      outcomes.addAll(verdicts);
    }
    if (allowed < (long) (input.size() + folds + 1) * mentions * (40 + 2 * deepest)) {
      outcomes.add(Expected.refusal("more than " + allowed + " steps"));
    }
    return outcomes;
  }

  private void readIdentity() {
    boolean isTree = input.tree != null;
    String version = words.after("attractor-certificate").word();
    words.require(version.matches("[123]"), "cannot read format");
    format = Integer.parseInt(version);
    words.require(format == 2 || !isTree, "format " + format + " is for texts");
    words.after("input");
    while (words.lineHasMore()) {
      words.word();
    }
    String kind = words.keyword();
    words.require(kind.equals("edges") || kind.equals("length"), "'length' or 'edges'");
    String noun = isTree ? "tree" : "text";
    words.require(kind.equals("edges") == isTree, "this input is a " + noun);
    int size = words.number(0, LARGEST);
    String stated = noun + " of " + size + (isTree ? " edges" : " symbols");
    words.require(size == input.size(), stated + ", and this one has " + input.size());
    words.require(words.after("sha256").word().equals(input.hash()), "another " + noun);
  }

  private void readProblem() {
    String k = words.after("k").word();
    if (!k.equals("none")) {
      problem = problem.withK(words.number(k, 1, LARGEST));
    }
    if (words.after("sharp").flag()) {
      words.require(input.tree == null, "cannot be sharp");
      words.require(problem.k().isPresent(), "sharp needs a k");
      problem = problem.withSharpK(problem.k().getAsInt());
    }
    if (words.after("circular").flag()) {
      words.require(input.tree == null, "a tree cannot be circular");
      words.require(input.symbols.recordCount() == 1, "a collection cannot be circular");
      problem = problem.withCircular(true);
    }
    if (format == 3) {
      problem =
          problem
              .withAcgt(words.after("acgt").flag())
              .withBothStrands(words.after("both-strands").flag());
    }
    problem =
        problem
            .withIncluded(Oracle.positions(words.after("include").positions(input.size())))
            .withExcluded(Oracle.positions(words.after("exclude").positions(input.size())));
  }

  /** Returns its size. */
  private int readAttractor() {
    long chosen = words.after("attractor").positions(input.size());
    words.require((Oracle.mask(problem.included()) & ~chosen) == 0, "lacks an included");
    words.require((Oracle.mask(problem.excluded()) & chosen) == 0, "has an excluded");
    String missed =
        input.tree == null
            ? "substring of length %d at position %d"
            : "path of length %d that ends with edge %d";
    input.required(problem).stream()
        .filter(row -> (cover(row.position(), row.length()) & chosen) == 0)
        .min(Comparator.comparingInt(Substring::length).thenComparingInt(Substring::position))
        .ifPresent(row -> words.require(false, missed.formatted(row.length(), row.position() + 1)));
    return Long.bitCount(chosen);
  }

  private long cover(int position, int length) {
    return input.cover(position, length, problem.isCircular()) & ~Oracle.mask(problem.excluded());
  }

  private long readProof() {
    String keyword = words.keyword();
    for (; format >= 2 && keyword.equals("fold"); keyword = words.keyword()) {
      outermostLine = words.line();
      fold();
    }
    outermostLine = words.line();
    long bound = step(keyword, 0, 0).bound;
    long named = covers.stream().reduce(0L, (a, b) -> a | b);
    return bound + folds + Long.bitCount(Oracle.mask(problem.included()) & ~named);
  }

  private void condition(boolean holds, int line, String reason) {
    if (!holds) {
      faults.add(Expected.rejection(line, reason));
    }
  }

  /** Returns the cover of the row that a line names. */
  private long row(String keyword) {
    long cover;
    if (keyword.equals("joined") && !joined.isEmpty()) {
      cover = joined.get(words.number(1, joined.size()) - 1);
    } else {
      words.require(keyword.equals("row"), "expected 'row'");
      int position = words.number(1, input.size()) - 1;
      int k = problem.k().orElse(LARGEST);
      int longest = Math.min(k, input.longestAt(position, problem.isCircular()));
      cover = cover(position, words.number(problem.isSharp() ? k : 1, longest));
      covers.add(cover);
    }
    mentions++;
    condition((cover & pivots) == 0, outermostLine, "earlier pivot");
    return cover;
  }

  private void fold() {
    int count = words.number(0, limits.parts() - joined.size());
    long pivot = row(words.keyword());
    long shared = row(words.keyword());
    long second = 1L << input.size() + folds++;
    List<Long> made = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long other = row(words.keyword());
      condition((pivot & shared & other) == 0, outermostLine, "both rows of a join");
      made.add((shared | other) & ~pivot | second);
    }
    joined.addAll(made);
    pivots |= pivot;
  }

  private Result step(String keyword, long barred, int depth) {
    if (depth > limits.nesting()) {
      throw new Stop(Expected.refusal("deeper than " + limits.nesting()));
    }
    deepest = Math.max(deepest, depth);
    return switch (keyword) {
      case "row", "joined" -> new Result(row(keyword), 1);
      case "weights", "blend" -> sum(keyword.equals("blend"), barred, depth).result();
      case "split" -> split(barred, depth);
      case "branch" -> branch(barred, depth);
      case "prune" -> prune(barred, depth);
      default -> throw new Stop(Expected.rejection(words.line(), "expected a step"));
    };
  }

  private record Sum(long cover, BigInteger total, int scale, long cap, List<Long> loads) {
    Result result() {
      BigInteger bound = total.add(BigInteger.valueOf(scale - 1)).divide(BigInteger.valueOf(scale));
      return new Result(cover, bound.min(BigInteger.valueOf(cap)).longValue());
    }
  }

  /** Reads weights or a blend. */
  private Sum sum(boolean isBlend, long barred, int depth) {
    words.require(format >= 2 || !isBlend, "format 1 has no 'blend'");
    int line = words.line();
    int count = words.number(0, limits.parts());
    int scale = words.number(1, LARGEST);
    long[] loads = new long[Long.SIZE];
    BigInteger total = BigInteger.ZERO;
    long cover = 0;
    for (int i = 0; i < count; i++) {
      long weight;
      Result part;
      if (isBlend) {
        weight = words.after("times").number(0, LARGEST);
        part = step(words.keyword(), barred, depth + 1);
      } else {
        part = new Result(row(words.keyword()), 1);
        weight = words.number(0, LARGEST);
      }
      total = total.add(BigInteger.valueOf(weight * Math.min(LARGEST, part.bound)));
      cover |= part.cover;
      for (int at : Oracle.positions(part.cover & ~barred)) {
        loads[at] += weight;
        condition(loads[at] <= scale, line, "more than the scale");
      }
    }
    long cap = isBlend ? LARGEST : Long.MAX_VALUE;
    return new Sum(cover, total, scale, cap, Arrays.stream(loads).boxed().toList());
  }

  private Result split(long barred, int depth) {
    Result all = new Result(0, 0);
    for (int count = words.number(0, limits.parts()); count > 0; count--) {
      String keyword = words.keyword();
      int line = words.line();
      Result part = step(keyword, barred, depth + 1);
      condition((all.cover & part.cover & ~barred) == 0, line, "of its split");
      all = new Result(all.cover | part.cover, all.bound + part.bound);
    }
    return all;
  }

  private Result branch(long barred, int depth) {
    Result first = step(words.keyword(), barred, depth + 1);
    Result second = step(words.keyword(), barred | ~first.cover, depth + 1);
    return new Result(first.cover | second.cover, Math.min(1 + first.bound, second.bound));
  }

  private Result prune(long barred, int depth) {
    int target = words.number(0, LARGEST);
    words.after("weights");
    Sum weights = sum(false, barred, depth);
    long wasteful = 0;
    for (int at = 0; at < Long.SIZE; at++) {
      long rest = -Math.floorDiv(weights.loads.get(at) - weights.total.longValue(), weights.scale);
      wasteful |= 1 + rest >= target ? 1L << at : 0;
    }
    Result rest = step(words.keyword(), barred | wasteful, depth + 1);
    return new Result(weights.cover | rest.cover, Math.min(target, rest.bound));
  }
}
