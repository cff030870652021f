package org.stringattractors.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stringattractors.internal.bench.run.RunLimits;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.problem.InputException;

/**
 * A campaign as a Slurm job array with a task for each shard. The nodes must see this program, the
 * instances and the results under the same paths.
 *
 * @param command the command of a task, but for its --shard
 * @param sbatchOptions the user's options, which override those in the script
 */
public record SlurmArray(
    List<String> command, int tasks, int runs, RunLimits limits, List<String> sbatchOptions) {
  private static final int LEAST_HEAP_MEGABYTES = 256;
  private static final int JVM_MEGABYTES = 128;

  /** With these sbatch succeeds and starts no job. It takes abbreviations too. */
  private static final Pattern NO_SUBMISSION = Pattern.compile("--(te|hel|usa|vers)[a-z-]*|-[hV]");

  /** For verifying each answer, and once more for starting and reporting. */
  private static final int SPARE_SECONDS = 30;

  /** Returns the heap of a task, which verifies the answers of its runs. */
  public static int heapMegabytes(RunLimits limits) {
    return Math.max(LEAST_HEAP_MEGABYTES, limits.megabytes() / 2);
  }

  /**
   * Writes the script into a directory, which gets the logs too. Returns the id of the job, unless
   * sbatch keeps it to itself, as with --quiet.
   */
  public Optional<String> submit(Path directory) throws IOException {
    Files.createDirectories(directory);
    Path script = directory.resolve("array.sh").toAbsolutePath();
    AtomicFile.writeString(script, script());
    List<String> sbatch = new ArrayList<>(List.of("sbatch", "--parsable"));
    sbatch.addAll(sbatchOptions);
    sbatch.add(script.toString());
    Process process;
    try {
      process =
          new ProcessBuilder(sbatch)
              .directory(directory.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      throw new InputException(
          "cannot run sbatch; is Slurm on the PATH? The script is " + script, e);
    }
    process.getOutputStream().close();
    String reply =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(reply);
    if (process.onExit().join().exitValue() != 0) {
      throw new UncheckedIOException(
          "sbatch failed: " + reply.replace("\n", "; "), new IOException(reply));
    }
    if (sbatchOptions.stream().anyMatch(NO_SUBMISSION.asMatchPredicate())) {
      throw new InputException(
          "with these options sbatch submits nothing; it says: " + reply.replace("\n", "; "));
    }
    return id.find() ? Optional.of(id.group(1)) : Optional.empty();
  }

  public String script() {
    double runsPerTask = Math.ceil(runs / (double) tasks);
    double seconds = runsPerTask * (limits.killSeconds() + SPARE_SECONDS) + SPARE_SECONDS;
    String locale = System.getenv("LC_ALL");
    return String.format(
        Locale.ROOT,
        """
        #!/bin/sh
        #SBATCH --job-name=attractor-bench
        #SBATCH --array=1-%d
        #SBATCH --cpus-per-task=%d
        %s#SBATCH --time=%.0f
        #SBATCH --output=task-%%A-%%a.log
        %scd %s || exit 4
        exec %s --shard="$SLURM_ARRAY_TASK_ID/%d"
        """,
        tasks,
        limits.threads(),
        memoryLine(),
        Math.ceil(seconds / 60),
        locale == null ? "" : "export LC_ALL=" + quote(locale) + "\n",
        quote(Path.of("").toAbsolutePath().toString()),
        command.stream().map(SlurmArray::quote).collect(Collectors.joining(" ")),
        tasks);
  }

  /** In sbatch, --mem, --mem-per-cpu and --mem-per-gpu exclude each other and do not override. */
  private String memoryLine() {
    boolean isGiven =
        sbatchOptions.stream().anyMatch(option -> option.startsWith("--mem-p"))
            || Stream.of("SBATCH_MEM_PER_CPU", "SBATCH_MEM_PER_GPU")
                .anyMatch(System.getenv()::containsKey);
    long megabytes = (long) limits.megabytes() + heapMegabytes(limits) + JVM_MEGABYTES;
    return isGiven ? "" : "#SBATCH --mem=" + megabytes + "M\n";
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
