package org.stringattractors.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.internal.bench.run.RunLimits;

class SlurmArrayTest {
  @ParameterizedTest
  @CsvSource({
    "--partition=long, true",
    "--mem-bind=local, true",
    "--mem-per-cpu=4G, false",
    "--mem-per-gpu, false"
  })
  void memoryIsAskedForOnlyIfThatCannotClash(String option, boolean isAskedFor) {
    String script =
        new SlurmArray(
                List.of("true"), 2, 4, new RunLimits(10, 1024, 1, 0, Map.of()), List.of(option))
            .script();
    assertThat(script.contains("\n#SBATCH --mem=1664M\n")).isEqualTo(isAskedFor);
    assertThat(script).contains("\n#SBATCH --time=");
  }
}
