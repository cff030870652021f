package org.stringattractors.internal.bench.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Samples the CPU time and resident memory of a process and all that it starts. Memory is known
 * only where there is a Linux /proc.
 */
final class ProcessMeter {
  /** The unit of /proc/PID/stat, which the Linux ABI fixes. */
  private static final double TICKS_PER_SECOND = 100;

  /** Where utime, stime, cutime and cstime start among the fields after the command's name. */
  private static final int FIRST_TIME_FIELD = 11;

  private static final Pattern MEMORY =
      Pattern.compile("VmHWM:\\s*(\\d+) kB\\s*VmRSS:\\s*(\\d+) kB");

  /** Each running process, parents first, with its own CPU time. */
  private final Map<ProcessHandle, Double> ownSeconds = new LinkedHashMap<>();

  private double endedSeconds;
  private double cpuSeconds;
  private long peakKilobytes;

  /**
   * The time of an ended process passes to its parent, but only if that waits for it. So the time
   * is added up both ways, and the larger sum counts.
   */
  void sample(List<ProcessHandle> processes) {
    processes.forEach(process -> ownSeconds.putIfAbsent(process, 0.0));
    double withChildren = 0;
    long resident = 0;
    for (ProcessHandle process : List.copyOf(ownSeconds.keySet())) {
      if (process.isAlive()) {
        withChildren += sampleTime(process);
        resident += sampleMemory(process);
      } else {
        endedSeconds += Objects.requireNonNull(ownSeconds.remove(process));
      }
    }
    double own = endedSeconds + ownSeconds.values().stream().mapToDouble(Double::doubleValue).sum();
    cpuSeconds = Math.max(cpuSeconds, Math.max(own, withChildren));
    peakKilobytes = Math.max(peakKilobytes, resident);
  }

  /** Notes a process's own time, and returns it with that of the children it has waited for. */
  private double sampleTime(ProcessHandle process) {
    String stat = read(process, "stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
    if (fields.length < FIRST_TIME_FIELD + 4) {
      double seconds = process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
      return ownSeconds.merge(process, seconds, Math::max);
    }
    double[] times =
        Arrays.stream(fields, FIRST_TIME_FIELD, FIRST_TIME_FIELD + 4)
            .mapToDouble(ticks -> Long.parseLong(ticks) / TICKS_PER_SECOND)
            .toArray();
    return ownSeconds.merge(process, times[0] + times[1], Math::max) + times[2] + times[3];
  }

  /**
   * Notes a process's own peak, which catches spikes between samples, and returns what it holds.
   */
  private long sampleMemory(ProcessHandle process) {
    Matcher memory = MEMORY.matcher(read(process, "status"));
    if (!memory.find()) {
      return 0;
    }
    peakKilobytes = Math.max(peakKilobytes, Long.parseLong(memory.group(1)));
    return Long.parseLong(memory.group(2));
  }

  private static String read(ProcessHandle process, String file) {
    try {
      return Files.readString(
          Path.of("/proc", Long.toString(process.pid()), file), StandardCharsets.ISO_8859_1);
    } catch (IOException endedOrNotLinux) {
      return "";
    }
  }

  double cpuSeconds() {
    return cpuSeconds;
  }

  /** Returns the most memory held at once, or 0 if that is not known. */
  double peakMegabytes() {
    return peakKilobytes / 1024.0;
  }
}
