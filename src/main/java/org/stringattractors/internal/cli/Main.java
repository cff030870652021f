package org.stringattractors.internal.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.stringattractors.internal.process.ProcessTree;
import org.stringattractors.internal.support.Version;
import org.stringattractors.internal.support.Workers;
import picocli.CommandLine;

/** The command line's entry point. It turns every failure into one line and an exit code. */
public final class Main {
  /** How long a command may take to print what it has after Ctrl-C. */
  private static final long WIND_UP_SECONDS = 30;

  private Main() {}

  public static void main(String[] args) {
    // Spares picocli from looking for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    lookForTerminalIfAsked();
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    // Whatever a plugin prints must not end up among the results.
    System.setOut(err);
    Console console = new Console(System.in, out, err);
    AtomicInteger exitCode = new AtomicInteger(ExitCodes.FAILED);
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(console, finished, exitCode)));
    Workers.startDaemon("attractor-heap-watch", () -> ThrashWatch.run(console));
    try {
      exitCode.set(run(console, args));
    } finally {
      finished.countDown();
    }
    System.exit(exitCode.get());
  }

  /**
   * The Windows launcher cannot look itself. It picks the console that is null without a terminal.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static void lookForTerminalIfAsked() {
    if ("console".equals(System.getProperty("attractor.terminal"))) {
      System.setProperty("attractor.terminal", String.valueOf(System.console() != null));
      System.setProperty("attractor.terminalOutput", String.valueOf(System.console() != null));
    }
  }

  /** On Ctrl-C or a polite kill, lets a search print its answer and exit with its own code. */
  private static void windUp(Console console, CountDownLatch finished, AtomicInteger exitCode) {
    try {
      if (finished.getCount() > 0) {
        boolean hasAnswered =
            console.interrupt() && finished.await(WIND_UP_SECONDS, TimeUnit.SECONDS);
        ProcessTree.killOwnDescendants();
        if (hasAnswered) {
          Runtime.getRuntime().halt(exitCode.get());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs a command line on these streams and returns its exit code. */
  public static int run(InputStream in, OutputStream out, PrintStream err, String... args) {
    return run(new Console(in, out, err), args);
  }

  private static int run(Console console, String... args) {
    try {
      return runAndReport(console, args);
    } catch (OutOfMemoryError e) {
      console.tellOutOfMemory();
      return ExitCodes.BAD_INPUT;
    }
  }

  private static int runAndReport(Console console, String... args) {
    try {
      int exitCode = dispatch(console, args);
      console.out.flush();
      return exitCode;
    } catch (IOException | RuntimeException | Error e) {
      return FailureReport.report(e, console);
    }
  }

  private static int dispatch(Console console, String... args) throws IOException {
    boolean isHelp = args.length > 0 && args[0].equals("help");
    String[] words =
        isHelp
            ? Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help")).toArray(String[]::new)
            : args;
    List<CommandLine> path = Commands.parserFor(words).parseArgs(words).asCommandLineList();
    CommandLine command = path.get(path.size() - 1);
    if (path.get(0).isVersionHelpRequested()) {
      console.out.write(("attractor " + Version.current() + "\n").getBytes(StandardCharsets.UTF_8));
      return ExitCodes.DONE;
    }
    // A reference to a method of CommandLine would keep that class out of the class-data archive.
    for (CommandLine step : path) {
      if (step.isUsageHelpRequested()) {
        console.out.write(usage(command).getBytes(StandardCharsets.UTF_8));
        return ExitCodes.DONE;
      }
    }
    if (command.getCommandSpec().userObject() instanceof Subcommand action) {
      console.isQuiet = command.getParseResult().matchedOptionValue("--quiet", false);
      return action.run(console);
    }
    console.err.print(usage(command));
    return ExitCodes.BAD_INPUT;
  }

  private static String usage(CommandLine command) {
    return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }
}
