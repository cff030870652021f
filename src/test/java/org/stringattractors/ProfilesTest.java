package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Profile;
import org.stringattractors.problem.ProfileRange;
import org.stringattractors.problem.ProfileRange.Axis;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Oracle;

class ProfilesTest {
  private static final SolveOptions AUTO = SolveOptions.defaults();
  private static final Problem MISSISSIPPI = Problem.of(Text.of("mississippi"));

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(26);
  }

  @Provide
  Arbitrary<Problem> conditioned() {
    return Generators.conditionedProblems(30);
  }

  /** Long enough for searches that solve a region and keep the rest. */
  @Provide
  Arbitrary<Text> collections() {
    return Arbitraries.randomValue(
        random ->
            Generators.recombined(
                random, 1500 + random.nextInt(2500), 1 + random.nextInt(4), 0.02));
  }

  /** Builds the problem of one point from the definition. */
  /** Samples need names, and have a test of their own. */
  @Provide
  Arbitrary<Axis> axes() {
    return Arbitraries.of(Axis.PREFIXES, Axis.K, Axis.RECORDS);
  }

  private static Problem problemAt(Problem whole, Axis axis, int at) {
    Text text = whole.text();
    List<Text> records = new ArrayList<>();
    for (int record = 0; record < (axis == Axis.RECORDS ? at : text.recordCount()); record++) {
      int end = Math.min(text.recordEnd(record), axis == Axis.PREFIXES ? at : text.length());
      int start = Math.min(end, text.recordStart(record));
      records.add(Text.of(Arrays.copyOfRange(text.toArray(), start, end)));
    }
    Problem part = Problem.of(Text.collection(records)).withCircular(whole.isCircular());
    int k = axis == Axis.K ? at : whole.k().orElse(Integer.MAX_VALUE);
    return whole.isSharp() ? part.withSharpK(k) : part.withK(k);
  }

  private static List<Integer> stations(ProfileRange range) {
    return Profiles.of(MISSISSIPPI, range, AUTO).points().stream().map(Profile.Point::at).toList();
  }

  @Property(seed = SEED, tries = 600)
  void eachPointMatchesBruteForce(
      @ForAll("problems") Problem problem,
      @ForAll("axes") Axis axis,
      @ForAll ModelKind model,
      @ForAll @IntRange(min = 1, max = 3) int step) {
    List<Profile.Point> expected = new ArrayList<>();
    Profile profile =
        Profiles.of(
            problem,
            ProfileRange.over(axis).withStep(step),
            AUTO.withModel(model),
            (solution, at) -> {
              Problem part = problemAt(problem, axis, at);
              int minimum = Oracle.minimum(part).orElseThrow();
              assertThat(Oracle.isAttractor(part, solution.positions())).isTrue();
              expected.add(new Profile.Point(at, minimum, minimum));
            });
    assertThat(profile.points()).isEqualTo(expected);
    assertThat(profile.stopReason()).isEmpty();
    if (problem.text().length() > 0 && !problem.isSharp()) {
      Problem whole = axis == Axis.K ? problem.withK(Integer.MAX_VALUE) : problem;
      assertThat(expected.get(expected.size() - 1).size())
          .isEqualTo(Oracle.minimum(whole).orElseThrow());
    }
  }

  @Property(seed = SEED, tries = 8)
  void aBoundThatIsCarriedOverGivesWhatSeparateSearchesDo(@ForAll("collections") Text text) {
    Problem problem = Problem.of(text);
    ProfileRange range = ProfileRange.over(Axis.K).withFrom(8).withTo(26).withStep(2);
    List<Profile.Point> points = Profiles.of(problem, range, AUTO).points();
    assertThat(points).hasSize(10);
    for (Profile.Point point : points) {
      int minimum = Attractors.solve(problem.withK(point.at()), AUTO).size();
      assertThat(point).isEqualTo(new Profile.Point(point.at(), minimum, minimum));
    }
  }

  @Property(seed = SEED, tries = 300)
  void openPointsEncloseTheMinimum(
      @ForAll("problems") Problem problem, @ForAll("axes") Axis axis, @ForAll boolean isTimed) {
    SolveOptions options = isTimed ? AUTO.withTimeLimit(Duration.ZERO) : AUTO.withGap(60);
    Profile profile = Profiles.of(problem, ProfileRange.over(axis), options.withBackend("bnb"));
    assertThat(profile.stopReason()).isEmpty();
    for (Profile.Point point : profile.points()) {
      assertThat(Oracle.minimum(problemAt(problem, axis, point.at())).orElseThrow())
          .isBetween(point.lowerBound(), point.size());
    }
  }

  /** Schaeffer and Shallit give these values. */
  @Test
  void theThueMorseProfileIsNotMonotone() {
    Text word = Text.of(IntStream.range(0, 200).map(i -> Integer.bitCount(i) % 2).toArray());
    Profile profile = Profiles.of(Problem.of(word), ProfileRange.over(Axis.PREFIXES), AUTO);
    assertThat(profile.points()).hasSize(200);
    for (Profile.Point point : profile.points()) {
      int n = point.at();
      int gamma = n == 1 ? 1 : n <= 6 ? 2 : n <= 14 || (n >= 17 && n <= 24) ? 3 : 4;
      assertThat(point).isEqualTo(new Profile.Point(n, gamma, gamma));
    }
  }

  @Test
  void aRangeEndsWithItsAxisUnlessItSaysWhere() {
    ProfileRange prefixes = ProfileRange.over(Axis.PREFIXES).withStep(4);
    assertThat(stations(prefixes)).containsExactly(4, 8, 11);
    assertThat(stations(prefixes.withFrom(3))).containsExactly(3, 7, 11);
    assertThat(stations(prefixes.withFrom(1).withTo(11))).containsExactly(1, 5, 9);
    assertThat(stations(prefixes.withStep(Integer.MAX_VALUE))).containsExactly(11);
    ProfileRange lengths = ProfileRange.over(Axis.K);
    assertThat(stations(lengths)).as("issi is the longest repeat").containsExactly(1, 2, 3, 4, 5);
    assertThat(stations(lengths.withFrom(20))).containsExactly(20);
    assertThat(stations(lengths.withFrom(Integer.MAX_VALUE - 1).withTo(Integer.MAX_VALUE)))
        .hasSize(2);
    assertThatThrownBy(() -> stations(prefixes.withFrom(12))).hasMessageContaining("no point 12");
    assertThatThrownBy(() -> stations(prefixes.withFrom(3).withTo(2)))
        .hasMessageContaining("past the last");
    assertThatThrownBy(() -> Profiles.of(MISSISSIPPI.withAtMost(3), prefixes, AUTO))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aCancellationKeepsTheFinishedPointsAndDropsTheOneItCuts() {
    Problem random = Problem.of(Text.of(HardCases.randomText(3000, 4, 1)));
    List<String> phases = new CopyOnWriteArrayList<>();
    SolveOptions options =
        AUTO.withProgress(progress -> phases.add(progress.phase()))
            .withCancellation(
                () -> phases.stream().anyMatch(phase -> phase.startsWith("point 2 of 3")));
    Profile profile =
        Profiles.of(random, ProfileRange.over(Axis.K).withFrom(1).withStep(4).withTo(9), options);
    assertThat(profile.points()).containsExactly(new Profile.Point(1, 4, 4));
    assertThat(profile.stopReason()).contains(StopReason.CANCELLED);
  }

  @Test
  void anInterruptEndsItAndStaysSet() {
    Profile profile =
        Profiles.of(
            MISSISSIPPI,
            ProfileRange.over(Axis.PREFIXES),
            AUTO,
            (solution, at) -> Thread.currentThread().interrupt());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(profile.points()).hasSize(1);
    assertThat(profile.stopReason()).contains(StopReason.CANCELLED);
  }

  @Property(seed = SEED, tries = 500)
  void oneIndexServesAnyProblemOnItsText(
      @ForAll("conditioned") Problem problem, @ForAll long seed) {
    IndexedText index =
        IndexedText.of(Problem.of(problem.text()).withCircular(problem.isCircular()).withSharpK(2));
    Solution solution = index.solve(problem, AUTO);
    assertThat(solution.status() == Status.INFEASIBLE ? -1 : solution.size())
        .isEqualTo(Oracle.minimum(problem).orElse(-1));
    int[] positions = Generators.subset(new Random(seed), problem.text().length(), 0.5);
    assertThat(index.verify(problem, positions).isValid())
        .isEqualTo(Oracle.isAttractor(problem, positions));
  }

  @Test
  void anIndexRefusesAnotherTextOrCircularity() {
    IndexedText index = IndexedText.of(MISSISSIPPI);
    assertThatThrownBy(() -> index.solve(Problem.of(Text.of("mississippa")), AUTO))
        .hasMessageContaining("another text");
    assertThatThrownBy(() -> index.verify(MISSISSIPPI.withCircular(true)))
        .hasMessageContaining("circular");
  }
}
