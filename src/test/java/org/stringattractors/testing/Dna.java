package org.stringattractors.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/** Related strains, and the variants for DNA straight from their definitions. */
public final class Dna {
  private Dna() {}

  /** Returns copies of a random genome, some flipped, with one symbol in so many changed. */
  public static List<String> strains(Random random, int count, int length, int oneIn) {
    String bases = List.of("ACGT", "ACGT", "AT", "AACG").get(length > 50 ? 0 : random.nextInt(4));
    String changes = "ACGTACGTNNRYau";
    int[] genome = random.ints(length, 0, bases.length()).map(bases::charAt).toArray();
    List<String> strains = new ArrayList<>();
    while (strains.size() < count) {
      StringBuilder strain = new StringBuilder();
      for (int base : genome) {
        strain.append(
            random.nextInt(oneIn) == 0
                ? changes.charAt(random.nextInt(changes.length()))
                : (char) base);
      }
      strains.add(random.nextBoolean() ? flipped(strain.toString()) : strain.toString());
    }
    return strains;
  }

  public static Text text(List<String> records) {
    return Text.collection(records.stream().map(Text::of).toList());
  }

  /** Returns a problem with one of the variants, or both. */
  public static Problem variant(List<String> records, Random random) {
    int which = random.nextInt(3);
    return Problem.of(text(records)).withAcgt(which != 0).withBothStrands(which != 1);
  }

  public static String flipped(String bases) {
    StringBuilder other = new StringBuilder();
    normal(bases).chars().forEach(base -> other.append("TGCANYR".charAt("ACGTNRY".indexOf(base))));
    return other.reverse().toString();
  }

  private static String normal(String bases) {
    return bases.toUpperCase(Locale.ROOT).replace('U', 'T');
  }

  /** Returns what all spellings of a substring share, or an empty list if it is not required. */
  public static List<Integer> key(Problem problem, List<Integer> symbols) {
    if (!problem.isAboutDna()) {
      return symbols;
    }
    String word = normal(symbols.stream().map(Character::toString).collect(Collectors.joining()));
    if (problem.isAcgt() && !word.matches("[ACGT]*")) {
      return List.of();
    }
    boolean isTurned = problem.isBothStrands() && flipped(word).compareTo(word) < 0;
    return (isTurned ? flipped(word) : word).chars().boxed().toList();
  }
}
