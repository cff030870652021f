package org.stringattractors.internal.cli.solve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;

/** Solves many short texts on all cores and writes a line for each, in order. */
final class LineSolver {
  private static final int LINES_PER_BATCH = 1 << 14;
  private static final int LINES_PER_TASK = 16;

  private final SolveOptions options;
  private final Workers workers;
  private final InputKind kind;
  private final OutputOptions output;
  private final AtomicInteger exitCode = new AtomicInteger(ExitCodes.DONE);
  private final Set<String> notices = ConcurrentHashMap.newKeySet();

  LineSolver(SolveOptions options, InputKind kind, OutputOptions output) {
    this.options = options.withThreads(1);
    this.workers = new Workers(options.threads());
    this.kind = kind;
    this.output = output;
  }

  /** After a cancellation the lines not yet begun get no output. */
  void solveAll(List<Problem> problems, OutputStream out) throws IOException {
    for (int from = 0; from < problems.size(); from += LINES_PER_BATCH) {
      List<Problem> batch =
          problems.subList(from, Math.min(problems.size(), from + LINES_PER_BATCH));
      byte[][] results = new byte[(batch.size() - 1) / LINES_PER_TASK + 1][];
      workers.forEach(
          results.length,
          task -> {
            if (!options.cancellation().getAsBoolean()) {
              int first = task * LINES_PER_TASK;
              results[task] =
                  solve(batch.subList(first, Math.min(batch.size(), first + LINES_PER_TASK)));
            }
          });
      for (byte[] result : results) {
        if (result == null) {
          exitCode.set(ExitCodes.STOPPED);
          return;
        }
        out.write(result);
      }
    }
  }

  private byte[] solve(List<Problem> problems) {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    try {
      for (Problem problem : problems) {
        Solution solution = Attractors.solve(problem, options);
        SolutionWriter writer = new SolutionWriter(problem, kind, output.base());
        if (output.json) {
          writer.json(solution).writeLine(lines);
        } else {
          lines.write((writer.row(solution) + '\n').getBytes(StandardCharsets.UTF_8));
        }
        notices.addAll(solution.notices());
        if (solution.status() != Status.OPTIMAL) {
          exitCode.accumulateAndGet(ExitCodes.of(solution.status()), Math::max);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines.toByteArray();
  }

  /** Returns the highest exit code of any line. */
  int exitCode() {
    return exitCode.get();
  }

  Set<String> notices() {
    return notices;
  }
}
