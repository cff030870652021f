package org.stringattractors.internal.process;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The command that starts another JVM like this one. */
public final class JavaCommand {
  /** Options that size the heap, or that concern this process alone. */
  private static final Pattern NOT_INHERITED =
      Pattern.compile(
          "-Xm[sx]|-XX:(Max|Initial)HeapSize|-XX:ArchiveClassesAtExit|-agent|-javaagent"
              + "|-Dattractor\\.terminal");

  private JavaCommand() {}

  /** Returns the java program of this JVM. */
  public static String program() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  public static List<String> of(Class<?> main, int heapMegabytes) {
    List<String> command =
        new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.removeIf(option -> NOT_INHERITED.matcher(option).lookingAt());
    command.add(0, program());
    command.add("-Xmx" + heapMegabytes + "m");
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return command;
  }
}
