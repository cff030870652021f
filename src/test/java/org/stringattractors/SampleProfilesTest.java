package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Profile;
import org.stringattractors.problem.ProfileRange;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Oracle;

class SampleProfilesTest {
  @Test
  void everyPointKeepsTheVariants() {
    Text text = Text.collection(List.of(Text.of("NN"), Text.of("AC"), Text.of("GTN")));
    Problem problem = Problem.of(text).withAcgt(true).withBothStrands(true);
    ProfileRange range =
        ProfileRange.over(ProfileRange.Axis.SAMPLES).withSamples(List.of("gap", "one", "flipped"));
    assertThat(Profiles.of(problem, range, SolveOptions.defaults()).points())
        .extracting(Profile.Point::size)
        .containsExactly(0, 2, 2);
  }

  @Property(tries = 100)
  void eachPointIsTheMinimumOfTheSamplesSoFar(@ForAll long seed) {
    Random random = new Random(seed);
    List<Text> records = new ArrayList<>();
    List<String> samples = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      records.add(Text.of(random.ints(random.nextInt(5), 0, 4).map("ACGT"::charAt).toArray()));
      samples.add("s" + random.nextInt(3));
    }
    int k = 1 + random.nextInt(4);
    List<String> names = samples.stream().distinct().toList();
    List<Profile.Point> expected = new ArrayList<>();
    for (int at = 1; at <= names.size(); at++) {
      List<String> added = names.subList(0, at);
      List<Text> theirs =
          IntStream.range(0, records.size())
              .filter(record -> added.contains(samples.get(record)))
              .mapToObj(records::get)
              .toList();
      int minimum = Oracle.minimum(Problem.of(Text.collection(theirs)).withK(k)).orElseThrow();
      expected.add(new Profile.Point(at, minimum, minimum, Optional.of(names.get(at - 1))));
    }
    Problem problem = Problem.of(Text.collection(records)).withK(k);
    ProfileRange range = ProfileRange.over(ProfileRange.Axis.SAMPLES).withSamples(samples);
    assertThat(Profiles.of(problem, range, SolveOptions.defaults()).points()).isEqualTo(expected);
  }
}
