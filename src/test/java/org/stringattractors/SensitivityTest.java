package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Sensitivity;
import org.stringattractors.problem.Sensitivity.Edit;
import org.stringattractors.problem.Sensitivity.Kind;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Oracle;

class SensitivityTest {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  private static Text textOf(List<Integer> symbols) {
    return Text.of(symbols.stream().mapToInt(symbol -> symbol).toArray());
  }

  /** Tries every edit from left to right, and keeps the first of the worst. */
  private static Optional<Edit> bruteForce(
      List<Integer> word, Kind kind, int[] alphabet, Function<Text, Problem> variant) {
    Edit worst = null;
    for (int at = 0; at < word.size() + (kind == Kind.INSERTION ? 1 : 0); at++) {
      for (int symbol : kind == Kind.DELETION ? new int[] {word.get(at)} : alphabet) {
        List<Integer> edited = new ArrayList<>(word);
        if (kind != Kind.INSERTION) {
          edited.remove(at);
        }
        if (kind != Kind.DELETION) {
          edited.add(at, symbol);
        }
        int size = Oracle.minimum(variant.apply(textOf(edited))).orElseThrow();
        if (!edited.equals(word) && (worst == null || size > worst.size())) {
          worst = new Edit(at, symbol, textOf(edited), size);
        }
      }
    }
    return Optional.ofNullable(worst);
  }

  @Property(seed = SEED, tries = 120)
  void matchesBruteForce(
      @ForAll @Size(max = 9) List<@IntRange(max = 2) Integer> word,
      @ForAll @IntRange(max = 3) int shape,
      @ForAll boolean hasNewSymbol,
      @ForAll @IntRange(min = 1, max = 3) int threads) {
    Function<Text, Problem> variant =
        text ->
            switch (shape) {
              case 0 -> Problem.of(text);
              case 1 -> Problem.of(text).withCircular(true);
              case 2 -> Problem.of(text).withK(2);
              default -> Problem.of(text).withSharpK(3);
            };
    int[] own = word.stream().mapToInt(symbol -> symbol).distinct().sorted().toArray();
    int fresh = word.isEmpty() ? 'a' : own[own.length - 1] + 1;
    int[] alphabet =
        hasNewSymbol ? IntStream.concat(Arrays.stream(own), IntStream.of(fresh)).toArray() : own;
    Problem problem = variant.apply(textOf(word));
    SolveOptions options = DEFAULTS.withThreads(threads);

    Sensitivity result =
        hasNewSymbol
            ? Attractors.sensitivityWithNewSymbol(problem, options)
            : Attractors.sensitivity(problem, options);
    assertThat(result.stopReason()).isEmpty();
    assertThat(result.size()).isEqualTo(Oracle.minimum(problem));
    for (Kind kind : Kind.values()) {
      assertThat(result.worst(kind)).isEqualTo(bruteForce(word, kind, alphabet, variant));
    }
  }

  @Test
  void aStopKeepsTheEditsSoFar() {
    AtomicInteger looks = new AtomicInteger();
    Sensitivity result =
        Attractors.sensitivity(
            Problem.of(Text.of("mississippi")),
            DEFAULTS.withThreads(1).withCancellation(() -> looks.incrementAndGet() > 12));
    assertThat(result.stopReason()).contains(StopReason.CANCELLED);
    assertThat(result.size()).hasValue(4);
    Edit edit = result.worst(Kind.INSERTION).orElseThrow();
    assertThat(Oracle.minimum(Problem.of(edit.text()))).hasValue(edit.size());
  }

  @Test
  void refusesWhatItCannotDo() {
    Text ab = Text.of("ab");
    assertThatThrownBy(
            () -> Attractors.sensitivity(Problem.of(Text.collection(List.of(ab, ab))), DEFAULTS))
        .hasMessageContaining("collection");
    assertThatThrownBy(() -> Attractors.sensitivity(Problem.of(ab).withExcluded(0), DEFAULTS))
        .hasMessageContaining("conditions");
    Cli.run("sensitivity", "--text", "a".repeat(10_001)).assertRefused("limit", "10000");
    Cli.run("sensitivity", "--text", "ACGT", "--acgt", "--new-symbol").assertRefused("no base");
  }

  @Test
  void theCommandNamesTheEditOrTheStop() {
    Cli run = Cli.run("sensitivity", "--text", "aaa", "--new-symbol", "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.field("substitution"))
        .isEqualTo("{\"size\":2,\"position\":1,\"symbol\":\"b\",\"word\":\"baa\"}");
    Cli stopped = Cli.run("sensitivity", "--text", "aaa", "--time-limit", 0, "--json");
    assertThat(stopped.exit()).isEqualTo(3);
    assertThat(stopped.field("status")).isEqualTo("unknown");
    assertThat(stopped.field("stopped")).isEqualTo("time-limit");
    assertThat(stopped.out()).doesNotContain("size");
  }
}
