package org.stringattractors.internal.bench.run;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Says in a record where it was made. */
final class MachineFacts {
  private MachineFacts() {}

  static void describe(RunRecord run) {
    run.set(RunField.HOST, host())
        .set(RunField.MACHINE, description())
        .set(RunField.JAVA, System.getProperty("java.vm.name") + " " + Runtime.version());
  }

  /** Asks no name service, which can hang on a machine with no network. */
  private static String host() {
    return firstLine("/proc/sys/kernel/hostname", "")
        .or(() -> Optional.ofNullable(System.getenv("HOSTNAME")))
        .or(() -> Optional.ofNullable(System.getenv("COMPUTERNAME")))
        .orElse("unknown");
  }

  private static String description() {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return String.format(
        Locale.ROOT,
        "%s, %d cores, %.0f GiB, %s %s",
        firstLine("/proc/cpuinfo", "model name")
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .orElse(System.getProperty("os.arch")),
        Runtime.getRuntime().availableProcessors(),
        memory / (double) (1L << 30),
        System.getProperty("os.name"),
        System.getProperty("os.version"));
  }

  private static Optional<String> firstLine(String file, String prefix) {
    try (Stream<String> lines = Files.lines(Path.of(file), StandardCharsets.ISO_8859_1)) {
      return lines.filter(line -> line.startsWith(prefix)).findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
