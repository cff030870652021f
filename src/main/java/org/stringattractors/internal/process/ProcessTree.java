package org.stringattractors.internal.process;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A running program and the processes that it starts. Closing it kills them all. */
public final class ProcessTree implements AutoCloseable {
  private static final long POLL_MILLIS = 10;

  /** Listing the descendants reads the whole process table, so it is done less often. */
  private static final int POLLS_PER_LISTING = 10;

  /** Time for a solver to print its best answer: less than the search waits for a backend. */
  private static final long WIND_UP_MILLIS = 300;

  /** A killed process needs time to free its memory, and one stuck in a disk read may never go. */
  private static final long DYING_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Process process;

  /** Remembered, because a process whose parent has ended is no longer found as a descendant. */
  private final Set<ProcessHandle> descendants = new LinkedHashSet<>();

  private int polls;

  public ProcessTree(ProcessBuilder builder) throws IOException {
    process = builder.start();
    process.getOutputStream().close();
  }

  /** Kills all that this JVM has started, as it is about to end. */
  public static void killOwnDescendants() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  /** Waits a moment, and returns whether the program has ended. */
  public boolean poll() throws InterruptedException {
    boolean hasEnded = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
    if (!hasEnded && ++polls % POLLS_PER_LISTING == 1) {
      listDescendants();
    }
    return hasEnded;
  }

  /** Returns the exit code, or nothing if the program had to be asked to end. */
  public OptionalInt await(BooleanSupplier shouldStop) throws InterruptedException {
    while (!poll()) {
      if (shouldStop.getAsBoolean()) {
        askToEnd();
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(process.exitValue());
  }

  /**
   * Sends SIGINT, as Ctrl-C would, but spares a wrapper script that waits for the real program.
   * Java has no call for that signal, so where there is no shell nothing is sent.
   */
  public void interrupt() throws InterruptedException {
    listDescendants();
    List<String> kill = new ArrayList<>(List.of("sh", "-c", "kill -s INT \"$@\"", "sh"));
    members().stream()
        .filter(member -> member.isAlive() && member.children().findAny().isEmpty())
        .forEach(member -> kill.add(Long.toString(member.pid())));
    try {
      new ProcessBuilder(kill).redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor();
    } catch (IOException noShell) {
      // The program is still ended at its limit.
    }
  }

  /** Returns the program and the descendants seen so far, parents first. Some may have ended. */
  public List<ProcessHandle> members() {
    return Stream.concat(Stream.of(process.toHandle()), descendants.stream()).toList();
  }

  /** Kills whatever still runs, and returns the program's exit code. */
  public int end() throws InterruptedException {
    close();
    return process.waitFor();
  }

  private void askToEnd() throws InterruptedException {
    listDescendants();
    process.destroy();
    descendants.forEach(ProcessHandle::destroy);
    for (long waited = 0; waited < WIND_UP_MILLIS && isAlive(); waited += POLL_MILLIS) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  private boolean isAlive() {
    return process.isAlive() || descendants.stream().anyMatch(ProcessHandle::isAlive);
  }

  private void listDescendants() {
    descendants.removeIf(handle -> !handle.isAlive());
    Set<ProcessHandle> found = new LinkedHashSet<>();
    if (process.isAlive()) {
      process.descendants().forEach(found::add);
    }
    for (ProcessHandle known : descendants) {
      if (!found.contains(known)) {
        known.descendants().forEach(found::add);
      }
    }
    descendants.addAll(found);
  }

  @Override
  public void close() {
    listDescendants();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    awaitEnd(members());
  }

  /** Waits a while for killed processes to go. An interrupt is kept for later. */
  public static void awaitEnd(List<ProcessHandle> killed) {
    long start = System.nanoTime();
    boolean wasInterrupted = Thread.interrupted();
    // One that nobody has reaped counts as alive, but has no command any more.
    while (killed.stream()
            .anyMatch(
                handle ->
                    handle.isAlive() && (isOwnChild(handle) || handle.info().command().isPresent()))
        && System.nanoTime() - start < DYING_NANOS) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean isOwnChild(ProcessHandle handle) {
    return handle.parent().equals(Optional.of(ProcessHandle.current()));
  }
}
