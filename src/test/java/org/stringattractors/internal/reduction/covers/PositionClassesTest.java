package org.stringattractors.internal.reduction.covers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;

class PositionClassesTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(24);
  }

  @Property(seed = Generators.SEED, tries = 2000)
  void eachWindowGetsItsLeftmostAllowedPosition(
      @ForAll("problems") Problem problem, @ForAll long seed) {
    int[] excluded = Generators.subset(new Random(seed), problem.text().length(), 0.3);
    int[] expected =
        positionsByWindow(problem).stream()
            .flatMap(
                members ->
                    members.stream().filter(at -> Arrays.binarySearch(excluded, at) < 0).limit(1))
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    assertThat(PositionClasses.of(TextIndex.of(problem, Workers.SERIAL)).candidates(excluded))
        .isEqualTo(expected);
  }

  private static List<List<Integer>> positionsByWindow(Problem problem) {
    Text text = problem.text();
    int k = problem.k().orElse(text.length());
    Map<List<Integer>, List<Integer>> byWindow = new LinkedHashMap<>();
    for (int record = 0; record < text.recordCount(); record++) {
      for (int position = text.recordStart(record); position < text.recordEnd(record); position++) {
        List<Integer> window = new ArrayList<>();
        for (int i = position - k + 1; i < position + k; i++) {
          boolean isInside = i >= text.recordStart(record) && i < text.recordEnd(record);
          window.add(
              isInside || problem.isCircular()
                  ? text.symbolAt(Math.floorMod(i, text.length()))
                  : -1);
        }
        byWindow.computeIfAbsent(window, key -> new ArrayList<>()).add(position);
      }
    }
    return List.copyOf(byWindow.values());
  }
}
