package org.stringattractors.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.internal.bench.run.RunLimits;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Launched;
import org.stringattractors.testing.Outside;

class SlurmArrayTest {
  @ParameterizedTest
  @CsvSource({
    "--partition=long, echo '7;cluster', 0, submitted job 7: 1 runs",
    "--quiet, true, 0, submitted a job: 1 runs",
    "-Q, echo sbatch: a warning >&2, 0, submitted a job",
    "--quiet, echo no such partition; exit 1, 4, sbatch failed: no such partition",
    "--test-only, echo sbatch: Job 7 to start soon >&2, 2, submits nothing"
  })
  void theExitCodeOfSbatchSaysWhetherItFailed(
      String option, String sbatch, int exit, String says, @TempDir Path folder) throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("sbatch"), "#!/bin/" + Outside.program("sh") + "\n" + sbatch);
    assertThat(program.toFile().setExecutable(true)).isTrue();
    Path text = Files.writeString(folder.resolve("text"), "abc");
    ProcessBuilder bench =
        Launched.java(
            Launched.classPath(),
            Main.class,
            "bench",
            text,
            "--backends=bnb",
            "--out",
            folder.resolve("out"),
            "--slurm",
            "--slurm-option=" + option);
    bench.environment().put("PATH", folder.toString());
    Cli run = Launched.start(bench, folder).outcome();
    assertThat(run.out() + run.err()).contains(says);
    assertThat(run.exit()).isEqualTo(exit);
  }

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
