package org.stringattractors.internal.backend.ortools;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.io.IoErrors;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/** The parent's end of one {@link WorkerMain} process. It serves one caller at a time. */
final class Worker {
  private static final long POLL_MILLIS = 10;
  private static final Duration START_LIMIT = Duration.ofSeconds(60);

  /** How long an engine gets to answer a stop. The solver itself waits a little longer. */
  private static final Duration GRACE = Duration.ofMillis(450);

  private final Process process;
  private final DataOutputStream requests;
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private String version = "";
  private volatile boolean isBusy = true;
  private volatile long lastUseNanos = System.nanoTime();

  /** The first line of other output in this call, which is what explains a crash. */
  private volatile String remark = "";

  private Worker(Process process) {
    this.process = process;
    requests = new DataOutputStream(new BufferedOutputStream(process.getOutputStream(), 1 << 16));
  }

  /** Starts a process and waits until it has loaded the native library. */
  static Worker start(Installation installation) throws IOException {
    try {
      return startOnce(installation);
    } catch (EOFException | InterruptedIOException e) {
      // Ctrl-C kills a JVM that is still starting, and that is no fault of the installation.
      return startOnce(installation);
    }
  }

  private static Worker startOnce(Installation installation) throws IOException {
    Worker worker = new Worker(installation.workerProcess().start());
    Workers.startDaemon("attractor-ortools-replies", worker::readReplies);
    try {
      worker.awaitGreeting();
      return worker;
    } catch (IOException e) {
      worker.kill();
      throw e;
    }
  }

  private void awaitGreeting() throws IOException {
    Reply reply = nextReply(START_LIMIT.toMillis());
    if (reply == null) {
      throw new IOException("its process did not start in " + START_LIMIT.toSeconds() + " s");
    }
    if (reply.kind() != Reply.Kind.READY) {
      throw failure(reply);
    }
    version = reply.text();
    isBusy = false;
  }

  /** Returns the engine's answer or, soon after a stop, the best that it has reported. */
  BackendResult solve(NativeEngine engine, SetCover instance, BackendContext context)
      throws IOException {
    return call(engine, instance, Optional.empty(), context).result();
  }

  /** Returns an optimal vertex from HiGHS, unless it ran out of steps or was stopped. */
  Optional<Simplex.Vertex> relax(Simplex.Program program, BackendContext context)
      throws IOException {
    Request.Relaxation relaxation =
        new Request.Relaxation(program.demands(), program.basis(), program.mostSteps());
    return Optional.ofNullable(
            call(NativeEngine.HIGHS, program.matrix(), Optional.of(relaxation), context).vertex)
        .map(encoded -> HighsSimplex.decode(encoded, program.matrix().columnCount()));
  }

  private Findings call(
      NativeEngine engine,
      SetCover instance,
      Optional<Request.Relaxation> relaxation,
      BackendContext context)
      throws IOException {
    isBusy = true;
    remark = "";
    Findings findings = new Findings();
    try {
      if (send(engine, instance, relaxation, context)) {
        collect(findings, context::shouldStop);
        if (isBusy && !engine.reportsAsItGoes) {
          Request.writeStop(requests);
          collect(findings, Stop.after(GRACE)::isDue);
        }
      }
    } catch (IOException e) {
      if (!stopsSoon(context)) {
        throw e;
      }
    }
    lastUseNanos = System.nanoTime();
    return findings;
  }

  private boolean send(
      NativeEngine engine,
      SetCover instance,
      Optional<Request.Relaxation> relaxation,
      BackendContext context)
      throws IOException {
    try {
      return Request.write(requests, engine, instance, relaxation, context);
    } catch (IOException brokenPipe) {
      // The worker's last words say more than the pipe does.
      collect(new Findings(), Stop.after(GRACE)::isDue);
      throw new IOException("its process ended before it had read the model", brokenPipe);
    }
  }

  /** Takes replies until the call is done, or time is up and none is waiting. */
  private void collect(Findings findings, BooleanSupplier isTimeUp) throws IOException {
    while (isBusy && !(replies.isEmpty() && isTimeUp.getAsBoolean())) {
      Reply reply = nextReply(POLL_MILLIS);
      if (reply != null) {
        switch (reply.kind()) {
          case COVER -> findings.cover = reply.numbers();
          case BOUND -> findings.lowerBound = reply.numbers()[0];
          case VERTEX -> findings.vertex = reply.numbers();
          case DONE -> isBusy = false;
          default -> throw failure(reply);
        }
      }
    }
  }

  /** A signal to the process group can upset an engine just before the caller hears of it. */
  private static boolean stopsSoon(BackendContext context) {
    for (Stop wait = Stop.after(GRACE); !wait.isDue() && !context.shouldStop(); ) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    return context.shouldStop();
  }

  private @Nullable Reply nextReply(long millis) throws IOException {
    try {
      return replies.poll(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("the calling thread was interrupted");
    }
  }

  private IOException failure(Reply reply) {
    if (reply.kind() != Reply.Kind.ENDED) {
      return new IOException(reply.text());
    }
    String code = awaitExit() ? " with exit code " + process.exitValue() : "";
    return new EOFException("its process ended" + code + (remark.isEmpty() ? "" : ": " + remark));
  }

  private void readReplies() {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      for (String line; (line = lines.readLine()) != null; ) {
        Optional<Reply> reply = Reply.parse(line);
        if (reply.isPresent()) {
          replies.add(reply.get());
        } else if (remark.isEmpty() && line.chars().anyMatch(Character::isLetter)) {
          remark = line.strip();
        }
      }
    } catch (IOException e) {
      remark = IoErrors.describe(e);
    } finally {
      replies.add(new Reply(Reply.Kind.ENDED, ""));
    }
  }

  /** Returns the version of OR-Tools. */
  String version() {
    return version;
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns whether it can take another call. */
  boolean isReady() {
    return !isBusy && process.isAlive();
  }

  Duration sinceLastUse() {
    return Duration.ofNanos(System.nanoTime() - lastUseNanos);
  }

  void kill() {
    process.destroyForcibly();
  }

  private boolean awaitExit() {
    try {
      return process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** The latest cover and bound of one call. */
  private static final class Findings {
    int @Nullable [] cover;
    int @Nullable [] vertex;
    int lowerBound;

    BackendResult result() {
      return cover == null
          ? BackendResult.unknown(lowerBound)
          : BackendResult.feasible(cover, lowerBound);
    }
  }
}
