package org.stringattractors.internal.backend.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.SetCovers;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.solve.BackendCall;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.testing.Calls;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Outside;

@Timeout(60)
class ExternalBackendTest {
  private static final Matrix TRIANGLE =
      Matrix.ofRows(List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {0, 2}), 3);

  @TempDir Path directory;

  /** Returns a command that runs a script in the temporary directory. */
  private String script(String body) throws IOException {
    Path file =
        Files.writeString(directory.resolve("fake solver"), "cd \"${0%/*}\"\n" + body + "\n");
    return Outside.program("sh") + " '" + file + "'";
  }

  private static BackendResult solve(String command, BooleanSupplier shouldStop) {
    BackendCall context =
        Calls.until(shouldStop, Deadline.none(), 3, 7, Map.of("command", command, "format", "hgr"));
    return new ExternalBackend().solve(TRIANGLE, context);
  }

  private static BackendResult solve(String command) {
    return solve(command, () -> false);
  }

  private String noted(String name) throws IOException {
    return Files.readString(directory.resolve(name)).strip();
  }

  private boolean isReady() {
    return Files.exists(directory.resolve("ready"));
  }

  @Test
  void aCoverIsMinimumOnlyIfTheSolverSaysSo() throws IOException {
    assertThat(solve(script("echo v 110; echo s OPTIMUM FOUND; exit 30")).lowerBound())
        .isEqualTo(2);
    BackendResult modest = solve(script("echo v 110; echo s SATISFIABLE"));
    assertThat(modest.cover().orElseThrow()).containsExactly(0, 1);
    assertThat(modest.lowerBound()).isZero();
  }

  @Test
  void theModelIsTheLastArgumentAndStandardInputUnlessPlaced() throws IOException {
    solve(script("cat > input; cp \"$1\" argument; echo \"$1\" > path; echo v 110"));

    assertThat(List.of(noted("input"), noted("argument"))).containsOnly("p hs 3 3\n1 2\n2 3\n1 3");
    assertThat(Path.of(noted("path")).getParent()).doesNotExist();
  }

  @Test
  void argumentsReachTheSolverAsTyped() throws IOException {
    String solver = script("printf '%s\\n' \"$@\" > arguments; echo v 011 > \"$1\"; echo v 111");
    BackendResult result =
        solve(
            solver
                + " {solution} {model}  -t{threads} {seed} {other} $HOME *;| a\\b \"it's  one\" ''x");

    assertThat(noted("arguments").lines().skip(2))
        .containsExactly("-t3", "7", "{other}", "$HOME", "*;|", "a\\b", "it's  one", "x");
    assertThat(result.cover().orElseThrow()).containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "echo v 100; echo s OPTIMUM FOUND, not a cover",
    "echo s UNSATISFIABLE, UNSATISFIABLE",
    "echo v 1111, another model",
    "echo no licence >&2; exit 3, exit code 3",
    "echo no licence >&2; exit 3, no licence"
  })
  void aBadAnswerIsAClearError(String body, String message) {
    assertThatThrownBy(() -> solve(script(body)))
        .isInstanceOf(BackendException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aStoppedSolverHandsInItsBestAnswer() throws IOException {
    BackendResult result = solve(script("echo v 111; touch ready; exec sleep 600"), this::isReady);

    assertThat(result.cover().orElseThrow()).containsExactly(0, 1, 2);
    assertThat(result.lowerBound()).isZero();
  }

  @Test
  void aStubbornSolverIsKilledWithItsChildren() throws Exception {
    String body =
        "trap '' TERM; sleep 600 & echo $! > child; echo $$ > parent; echo \"$1\" > path; echo v -1; touch ready; wait";
    BackendResult result = solve(script(body), this::isReady);

    assertThat(result.cover()).isEmpty();
    assertThat(result.notice().orElseThrow()).contains("was killed and left no answer");
    assertThat(Path.of(noted("path")).getParent()).doesNotExist();
    for (String name : List.of("parent", "child")) {
      Optional<ProcessHandle> process = ProcessHandle.of(Long.parseLong(noted(name)));
      // A dead process that nobody has collected yet counts as alive, but has no command.
      assertThat(process.flatMap(handle -> handle.info().command())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"200, 1", "2500, 1", "7400, 6", "60000, 54", "3600000, 3590"})
  void theSecondsLeaveRoomToAnswer(long millisLeft, long told) {
    TimeShare share = TimeShare.of(Optional.of(Duration.ofMillis(millisLeft)));
    assertThat(share.seconds()).isEqualTo(told);
    assertThat(share.overdue().orElseThrow()).isLessThan(Duration.ofMillis(millisLeft));
  }

  @Test
  void aSolverThatOverrunsIsInterruptedAndStillAnswers() throws IOException {
    // A shell cannot catch a signal that was ignored when it started, as in a background job.
    String solver =
        Outside.program("perl")
            + " -e '$SIG{INT} = sub { open F, q(>), shift @ARGV; print F q(v 110); exit }; sleep 600'";
    Map<String, String> settings =
        Map.of("command", solver + " {solution} {seconds}", "format", "hgr");
    BackendResult result = new ExternalBackend().solve(TRIANGLE, new Unhurried(settings));
    assertThat(result.cover().orElseThrow()).containsExactly(0, 1);
    assertThat(result.notice().orElseThrow()).contains("stopped by a signal");
  }

  /** Its time never runs out, so that a slow machine changes nothing. */
  private record Unhurried(Map<String, String> settings) implements BackendContext {
    @Override
    public boolean shouldStop() {
      return false;
    }

    @Override
    public Optional<Duration> remainingTime() {
      return Optional.of(Duration.ofSeconds(2));
    }

    @Override
    public int threads() {
      return 1;
    }

    @Override
    public long seed() {
      return 0;
    }

    @Override
    public Optional<int[]> knownCover() {
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Lower bound:                    1.500|2",
        "Lower bound:                    1.0001|1",
        "+  2787: mip =     not found yet >=   1.500000000e+00        (13; 0)|2",
        "c Bounds         : [2;*]|2",
        "Dual Bound         : +1.50000000000000e+00|2",
        "Dual Bound         : +1.00000000000000e+20|0",
        "Dual bound        1|1",
        "Best objective 3.0e+00, best bound 2.0e+00, gap 33.3%|2",
        "Current MIP best bound =  1.5e+00 (gap = 1.5, 50.00%)|2",
        "c lower bound 2|2",
        "c the upper bound 2|0"
      })
  void aBoundInTheLogIsTaken(String line, int bound) throws IOException {
    String solver = script("echo '" + line + "'; echo v 111 > \"$1\"") + " {solution}";
    assertThat(solve(solver).lowerBound()).isEqualTo(bound);
  }

  @Test
  void aKilledSolverKeepsItsBoundAndTheUserIsTold() throws IOException {
    SolveOptions options =
        SolveOptions.defaults()
            .withBackend("external")
            .withBackendSetting("format", "hgr")
            .withBackendSetting(
                "command", script("echo c lower bound 8; touch ready; exec sleep 600"))
            .withCancellation(this::isReady);
    Solution solution = SetCovers.solve(SetCovers.steinerTriples(15), options);
    assertThat(solution.lowerBound()).isEqualTo(8);
    assertThat(solution.notices()).singleElement().asString().contains("left no answer");
  }

  @Test
  void theSolverIsToldTheSizeToBeat() throws IOException {
    BackendContext context =
        BackendContext.builder()
            .knownCover(2, 0)
            .setting("format", "hgr")
            .setting("command", script("echo $1 > size; echo v 110") + " {upper}")
            .build();
    new ExternalBackend().solve(TRIANGLE, context);
    assertThat(noted("size")).isEqualTo("2");
  }

  @Test
  void theCommandLineNamesWhatIsWrong() {
    solveBanana("--backend", "external").assertRefused("--external-command");
    solveBanana("--external-command", "clasp").assertRefused("--backend external");
    solveBanana("--backend=external", "--external-command", "a 'b", "--external-format=lp")
        .assertRefused("never closed");
    solveBanana("--backend=external", "--external-command", " ", "--external-format=lp")
        .assertRefused("empty");
    solveBanana("--backend=external", "--external-command=a", "--external-format=xml")
        .assertRefused("'xml'");

    Cli missing =
        solveBanana(
            "--backend=external",
            "--external-command",
            directory.resolve("none"),
            "--external-format=lp");
    assertThat(missing.exit()).isEqualTo(4);
    assertThat(missing.err()).hasLineCount(1).contains("cannot be started");
  }

  private static Cli solveBanana(Object... options) {
    return Cli.run("solve", "--text", "banana", options);
  }
}
