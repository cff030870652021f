package org.stringattractors.internal.bench.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.process.JavaCommand;

/** Stands in for solve, and misbehaves in the way that the name of its backend says. */
public final class FakeSolver {
  private FakeSolver() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String backend = args.length > 3 ? args[3].substring("--backend=".length()) : args[0];
    switch (backend) {
      case "crash" -> Runtime.getRuntime().halt(139);
      case "refuse" -> System.err.println("attractor: backend refuse: not today");
      case "liar" -> System.out.println("{\"status\":\"optimal\",\"size\":1,\"lowerBound\":1}");
      case "hog", "spin" -> {
        List<String> command = new ArrayList<>(JavaCommand.of(FakeSolver.class, 1000));
        command.add(backend + "-child");
        Process child = new ProcessBuilder(command).start();
        Files.writeString(Path.of(args[args.length - 1]), Long.toString(child.pid()));
        child.waitFor();
      }
      case "hog-child" -> hang(new byte[500 << 20]);
      case "spin-child" -> {
        while (ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() < 1000) {
          Thread.onSpinWait();
        }
      }
      default -> hang(new byte[1]);
    }
  }

  private static void hang(byte[] memory) throws InterruptedException {
    Arrays.fill(memory, (byte) 1);
    Thread.sleep(60_000);
    System.exit(memory[0]);
  }
}
