package org.stringattractors.internal.certificate.check;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Certificates;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.testing.Oracle;
import org.stringattractors.testing.TreeOracle;

/** A text or tree so small that a set of its positions is a bit mask, with all by brute force. */
final class SmallInput {
  final Text symbols;
  final @Nullable Tree tree;
  private final Map<String, OptionalInt> minima = new HashMap<>();
  private final Map<Boolean, long[][]> covers = new HashMap<>();
  private final String hash;

  SmallInput(Text symbols, @Nullable Tree tree) {
    this.symbols = symbols;
    this.tree = tree;
    hash = sha256(tree == null ? wordsOf(symbols) : wordsOf(tree));
  }

  int size() {
    return symbols.length();
  }

  /** Returns the length of the longest substring at a position. */
  int longestAt(int position, boolean circular) {
    return covers.computeIfAbsent(circular, this::allCovers)[position].length;
  }

  /** Returns the positions in all occurrences of a substring, excluded or not. */
  long cover(int position, int length, boolean circular) {
    return covers.computeIfAbsent(circular, this::allCovers)[position][length - 1];
  }

  private long[][] allCovers(boolean circular) {
    Map<List<Integer>, Long> bySpelling = new HashMap<>();
    List<List<List<Integer>>> spellings = new ArrayList<>();
    for (int start = 0; start < size(); start++) {
      spellings.add(new ArrayList<>());
      List<Integer> spelling = new ArrayList<>();
      long mask = 0;
      for (int at : positionsFrom(start, circular)) {
        spelling.add(symbols.symbolAt(at));
        mask |= 1L << at;
        bySpelling.merge(List.copyOf(spelling), mask, (a, b) -> a | b);
        spellings.get(start).add(List.copyOf(spelling));
      }
    }
    return spellings.stream()
        .map(all -> all.stream().mapToLong(bySpelling::get).toArray())
        .toArray(long[][]::new);
  }

  /** Returns the symbols of the longest substring at each position. */
  List<int[]> spellings(boolean circular) {
    return IntStream.range(0, size())
        .mapToObj(at -> Arrays.stream(positionsFrom(at, circular)).map(symbols::symbolAt).toArray())
        .toList();
  }

  private int[] positionsFrom(int start, boolean circular) {
    if (tree != null) {
      return IntStream.iterate(start, edge -> edge != Tree.ROOT, tree::parentOf).toArray();
    }
    int end =
        IntStream.range(0, symbols.recordCount())
            .map(symbols::recordEnd)
            .filter(at -> at > start)
            .findFirst()
            .orElseThrow();
    return IntStream.range(start, circular ? start + size() : end).map(at -> at % size()).toArray();
  }

  /** Returns each substring that a problem requires, at each of its occurrences. */
  List<Substring> required(Problem problem) {
    List<Substring> all = new ArrayList<>();
    int k = problem.k().orElse(size());
    for (int position = 0; position < size(); position++) {
      int longest = Math.min(k, longestAt(position, problem.isCircular()));
      for (int length = problem.isSharp() ? k : 1; length <= longest; length++) {
        all.add(new Substring(position, length));
      }
    }
    return all;
  }

  /** Asks the oracles of the solver's tests, which share nothing with the covers above. */
  OptionalInt minimum(Problem problem) {
    return minima.computeIfAbsent(
        problem.toString(),
        key ->
            tree == null
                ? Oracle.minimum(problem)
                : new TreeOracle(TreeProblem.of(tree, problem)).conditionedMinimum());
  }

  String hash() {
    return hash;
  }

  private static IntStream wordsOf(Text text) {
    return IntStream.range(0, text.recordCount())
        .flatMap(
            record ->
                IntStream.concat(
                    IntStream.of(text.recordEnd(record) - text.recordStart(record)),
                    IntStream.range(text.recordStart(record), text.recordEnd(record))
                        .map(text::symbolAt)));
  }

  private static IntStream wordsOf(Tree tree) {
    List<Integer> labels = Arrays.stream(tree.labels().toArray()).boxed().distinct().toList();
    return IntStream.concat(
        IntStream.of(tree.edgeCount()),
        IntStream.range(0, tree.edgeCount())
            .flatMap(
                edge ->
                    IntStream.of(
                        tree.parentOf(edge) + 1, labels.indexOf(tree.labels().symbolAt(edge)))));
  }

  private static String sha256(IntStream words) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      words.forEach(word -> digest.update(ByteBuffer.allocate(4).putInt(word).array()));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Returns the lines of a certificate up to its claim. Its attractor is every allowed position.
   */
  List<String> header(Problem problem, int claim) {
    return List.of(
        "attractor-certificate 2",
        tree == null ? "input ints" : "input tree",
        (tree == null ? "length " : "edges ") + size(),
        "sha256 " + hash,
        "k " + (problem.k().isPresent() ? problem.k().getAsInt() : "none"),
        "sharp " + (problem.isSharp() ? "yes" : "no"),
        "circular " + (problem.isCircular() ? "yes" : "no"),
        line("include", Oracle.mask(problem.included())),
        line("exclude", Oracle.mask(problem.excluded())),
        line("attractor", (1L << size()) - 1 & ~Oracle.mask(problem.excluded())),
        "lower-bound " + claim);
  }

  static String line(String keyword, long positions) {
    return keyword
        + " "
        + Long.bitCount(positions)
        + Arrays.stream(Oracle.positions(positions))
            .mapToObj(at -> " " + (at + 1))
            .collect(Collectors.joining());
  }

  /** Runs the product's checker. */
  CertificateCheck check(String certificate) throws IOException {
    return check(certificate, null);
  }

  CertificateCheck check(String certificate, @Nullable Problem asked) throws IOException {
    InputStream in = new ByteArrayInputStream(certificate.getBytes(StandardCharsets.UTF_8));
    if (asked == null) {
      return tree == null ? Certificates.check(symbols, in) : Certificates.check(tree, in);
    }
    return tree == null
        ? Certificates.checkExactly(asked, in)
        : Certificates.checkExactly(TreeProblem.of(tree, asked), in);
  }

  @Override
  public String toString() {
    return tree != null
        ? tree.toString()
        : symbols
            + " with ends "
            + IntStream.range(0, symbols.recordCount()).mapToObj(symbols::recordEnd).toList();
  }
}
