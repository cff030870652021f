package org.stringattractors.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.stringattractors.internal.backend.bnb.BnbBackend;
import org.stringattractors.problem.InputException;

class BackendWithoutSolverTest {
  private static final SetCover TRIANGLE =
      SetCover.of(3, new int[] {1, 0, 1}, new int[] {1, 2}, new int[] {2, 0});

  @Test
  void aBackendSolvesABuiltInstance() {
    BackendResult result = new BnbBackend().solve(TRIANGLE, BackendContext.builder().build());
    assertThat(result.cover().orElseThrow()).hasSize(2);
    assertThat(result.lowerBound()).isEqualTo(2);
  }

  @Test
  void anInstanceIsSortedAndImmutable() {
    TRIANGLE.columnsOf(0)[0] = 2;
    assertThat(TRIANGLE.columnsOf(0)).containsExactly(0, 1);
    assertThat(TRIANGLE.rowsOf(0)).containsExactly(0, 2);
    for (int[] row : new int[][] {{}, {-1}, {0, 3}}) {
      assertThatThrownBy(() -> SetCover.of(3, row)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aContextHasWhatItWasGiven() {
    AtomicBoolean cancelled = new AtomicBoolean();
    BackendContext context =
        BackendContext.builder()
            .threads(3)
            .seed(7)
            .knownCover(2, 0, 2)
            .setting("a", "b")
            .timeLimit(Duration.ofHours(2))
            .cancellation(cancelled::get)
            .build();
    assertThat(context.threads()).isEqualTo(3);
    assertThat(context.seed()).isEqualTo(7);
    context.knownCover().orElseThrow()[0] = 1;
    assertThat(context.knownCover().orElseThrow()).containsExactly(0, 2);
    assertThat(BackendContext.builder().build().knownCover()).isEmpty();
    assertThat(context.settings()).isEqualTo(Map.of("a", "b"));
    assertThat(context.remainingTime().orElseThrow())
        .isBetween(Duration.ofHours(1), Duration.ofHours(2));
    assertThat(context.shouldStop()).isFalse();
    cancelled.set(true);
    assertThat(context.shouldStop()).isTrue();
    assertThat(BackendContext.builder().timeLimit(Duration.ZERO).build().shouldStop()).isTrue();
  }
}
