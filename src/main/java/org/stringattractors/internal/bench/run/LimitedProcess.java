package org.stringattractors.internal.bench.run;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.stringattractors.internal.process.ProcessTree;

/**
 * A process that was run under limits, and what it used together with its descendants.
 *
 * @param killedFor the limit that it was killed for, if any
 * @param peakMegabytes 0 if not known
 */
record LimitedProcess(
    int exitCode,
    Optional<RunOutcome> killedFor,
    double wallSeconds,
    double cpuSeconds,
    double peakMegabytes) {

  /** Runs a process until it ends, passes a limit or is cancelled. It leaves no descendant. */
  static LimitedProcess of(ProcessBuilder builder, RunLimits limits, BooleanSupplier isCancelled)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    ProcessMeter meter = new ProcessMeter();
    RunOutcome killedFor = null;
    double wall = 0;
    try (ProcessTree tree = new ProcessTree(builder)) {
      boolean hasEnded = false;
      while (!hasEnded && killedFor == null && !isCancelled.getAsBoolean()) {
        hasEnded = tree.poll();
        wall = (System.nanoTime() - start) / 1e9;
        meter.sample(tree.members());
        if (meter.peakMegabytes() > limits.megabytes()) {
          killedFor = RunOutcome.MEMORY;
        } else if (!hasEnded && wall > limits.killSeconds()) {
          killedFor = RunOutcome.TIMEOUT;
        }
      }
      return new LimitedProcess(
          tree.end(),
          Optional.ofNullable(killedFor),
          wall,
          meter.cpuSeconds(),
          meter.peakMegabytes());
    }
  }
}
