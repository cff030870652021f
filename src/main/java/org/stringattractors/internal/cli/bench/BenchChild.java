package org.stringattractors.internal.cli.bench;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.internal.process.ProcessTree;
import org.stringattractors.internal.support.Workers;

/**
 * The entry point of a benchmark's run: the command line, in a process that ends with its parent.
 */
public final class BenchChild {
  private static final long POLL_NANOS = 200_000_000;

  private BenchChild() {}

  /** Takes the id of the parent, then a command line. */
  public static void main(String[] args) {
    long parent = Long.parseLong(args[0]);
    Workers.startDaemon("attractor-orphan-watch", () -> endWhenOrphaned(parent));
    Main.main(Arrays.copyOfRange(args, 1, args.length));
  }

  /** A campaign that is killed cannot end its run, which would then disturb the resumed one. */
  private static void endWhenOrphaned(long parent) {
    do {
      LockSupport.parkNanos(POLL_NANOS);
    } while (ProcessHandle.current().parent().filter(found -> found.pid() == parent).isPresent());
    ProcessTree.killOwnDescendants();
    Runtime.getRuntime().halt(ExitCodes.FAILED);
  }
}
