package org.stringattractors.testing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/** Random texts, problems and set covers for properties. */
public final class Generators {
  /** The seed of every property, so that runs repeat. */
  public static final String SEED = "20180717";

  private static final int[][] ALPHABETS = {
    {0, 255, 1, 128, 97, 10},
    {97, 98, 99, 100, 101, 102},
    {Integer.MAX_VALUE, 0, 256, 70_000, 7, 255}
  };

  private Generators() {}

  /** Texts of one record, from the empty one up: unary, random, repetitive or all distinct. */
  public static Arbitrary<Text> texts(int maxLength) {
    return Arbitraries.randomValue(random -> text(random, random.nextInt(maxLength + 1)));
  }

  /** Problems of every variant, with no conditions. */
  public static Arbitrary<Problem> problems(int maxLength) {
    return Arbitraries.randomValue(random -> problem(random, maxLength));
  }

  /** Problems of every variant, most with included or excluded positions or a largest size. */
  public static Arbitrary<Problem> conditionedProblems(int maxLength) {
    return Arbitraries.randomValue(
        random -> {
          Problem problem = problem(random, maxLength);
          int n = problem.text().length();
          problem = problem.withIncluded(subset(random, n, random.nextInt(2) * 0.08));
          problem = problem.withExcluded(subset(random, n, random.nextInt(3) * 0.12));
          return random.nextInt(4) == 0 ? problem.withAtMost(random.nextInt(n / 2 + 2)) : problem;
        });
  }

  /** Several hundred symbols of one page, copied a few times with edits, in every shape. */
  public static Arbitrary<Problem> revisions() {
    return Arbitraries.randomValue(
        random -> {
          int[] page = random.ints(80 + random.nextInt(120), 0, 3 + random.nextInt(8)).toArray();
          IntArrayList history = new IntArrayList();
          for (int copies = 3 + random.nextInt(6); copies > 0; copies--) {
            history.addElements(history.size(), page);
            page[random.nextInt(page.length)] = random.nextInt(4);
          }
          Text text = Text.of(history.toIntArray());
          int shape = random.nextInt(3);
          Problem problem =
              Problem.of(shape == 0 ? cut(random, text) : text).withCircular(shape == 1);
          return random.nextInt(4) == 0 ? problem.withK(20 + random.nextInt(100)) : problem;
        });
  }

  /**
   * Returns genomes that are mosaics of a few variants of one ancestor. Their relaxations are
   * fractional in many separate places.
   */
  public static Text recombined(Random random, int length, int records, double variantRate) {
    int[] ancestor = random.ints(length, 0, 4).toArray();
    int[][] founders = new int[4][];
    Arrays.setAll(
        founders,
        i ->
            Arrays.stream(ancestor)
                .map(base -> random.nextDouble() < variantRate ? random.nextInt(4) : base)
                .toArray());
    List<Text> genomes = new ArrayList<>();
    while (genomes.size() < records) {
      int[] genome = new int[length];
      for (int at = 0, founder = 0; at < length; at++) {
        founder = random.nextInt(12) == 0 ? random.nextInt(founders.length) : founder;
        genome[at] = founders[founder][at];
      }
      genomes.add(Text.of(genome));
    }
    return Text.collection(genomes);
  }

  /** Set covers in which every row has a column. */
  public static Arbitrary<Matrix> matrices(int maxRows, int maxColumns) {
    return Arbitraries.randomValue(
        random -> {
          int columns = 1 + random.nextInt(maxColumns);
          int width = 2 + random.nextInt(4);
          List<int[]> rows = new ArrayList<>();
          for (int count = random.nextInt(maxRows + 1); rows.size() < count; ) {
            rows.add(random.ints(width, 0, columns).sorted().distinct().toArray());
          }
          return Matrix.ofRows(rows, columns);
        });
  }

  /** Returns each number below a bound with some probability. */
  public static int[] subset(Random random, int bound, double probability) {
    return IntStream.range(0, bound).filter(i -> random.nextDouble() < probability).toArray();
  }

  public static Text text(Random random, int length) {
    if (random.nextInt(25) == 0) {
      return Text.of(IntStream.range(0, length).map(i -> 7 * (length - i)).toArray());
    }
    int[] alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
    int sigma = random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(1 + random.nextInt(5));
    double copyRate = random.nextInt(3) * 0.2;
    int[] symbols = new int[length];
    for (int i = 0; i < length; ) {
      if (i > 0 && random.nextDouble() < copyRate) {
        int from = random.nextInt(i);
        for (int end = Math.min(length, i + 1 + random.nextInt(length / 3 + 1)); i < end; ) {
          symbols[i++] = symbols[from++];
        }
      } else {
        symbols[i++] = alphabet[random.nextInt(sigma)];
      }
    }
    return Text.of(symbols);
  }

  private static Problem problem(Random random, int maxLength) {
    Text text = text(random, random.nextInt(maxLength + 1));
    int shape = random.nextInt(4);
    Problem problem = Problem.of(shape == 0 ? cut(random, text) : text).withCircular(shape == 1);
    int k = random.nextInt(8) == 0 ? text.length() + 1 + random.nextInt(2) : 1 + random.nextInt(5);
    return switch (random.nextInt(4)) {
      case 0 -> problem.withK(k);
      case 1 -> problem.withSharpK(k);
      default -> problem;
    };
  }

  /** Returns the same symbols in a few records, some of which may be empty. */
  public static Text cut(Random random, Text text) {
    int[] symbols = text.toArray();
    List<Text> records = new ArrayList<>();
    int from = 0;
    for (int to : random.ints(1 + random.nextInt(3), 0, symbols.length + 1).sorted().toArray()) {
      records.add(Text.of(Arrays.copyOfRange(symbols, from, to)));
      from = to;
    }
    records.add(Text.of(Arrays.copyOfRange(symbols, from, symbols.length)));
    return Text.collection(records);
  }
}
