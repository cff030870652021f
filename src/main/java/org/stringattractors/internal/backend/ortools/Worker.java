package org.stringattractors.internal.backend.ortools;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.backend.ortools.protocol.NativeEngine;
import org.stringattractors.internal.backend.ortools.protocol.Reply;
import org.stringattractors.internal.backend.ortools.protocol.Request;
import org.stringattractors.internal.backend.ortools.protocol.Vertices;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/** The parent's end of one worker process. It serves one caller at a time. */
final class Worker {
  private static final long POLL_MILLIS = 10;
  private static final Duration START_LIMIT = Duration.ofSeconds(60);

  /** How long an engine gets to answer a stop. The solver itself waits a little longer. */
  private static final Duration GRACE = Duration.ofMillis(450);

  /** A killed process needs time to free its memory, and one stuck in a disk read may never go. */
  private static final Duration DYING = Duration.ofSeconds(5);

  /** CBC has no other way to refuse a setting than to print one of these. */
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(No|Short|Multiple) match(es)? for \\S+|Possible options for [^;]*|String of .* is illegal for .* parameter|\\S+ was provided for .*");

  private final Process process;
  private final DataOutputStream requests;
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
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
    } catch (EOFException e) {
      // Ctrl-C kills a JVM that is still starting, and that is no fault of the installation.
      return startOnce(installation);
    }
  }

  private static Worker startOnce(Installation installation) throws IOException {
    Worker worker = new Worker(installation.workerProcess().start());
    worker.threads.add(Workers.startDaemon("attractor-ortools-replies", worker::readReplies));
    try {
      worker.awaitGreeting();
      return worker;
    } catch (IOException | CancellationException e) {
      worker.kill();
      throw e;
    }
  }

  private void awaitGreeting() throws IOException {
    Reply reply = null;
    for (Deadline limit = Deadline.after(START_LIMIT); reply == null && !limit.isPast(); ) {
      Cancellation.check();
      reply = nextReply();
    }
    if (reply == null) {
      throw new IOException("its process did not start in " + START_LIMIT.toSeconds() + " s");
    }
    if (reply.kind() != Reply.Kind.READY) {
      throw failure(reply);
    }
    version = reply.text();
    isBusy = false;
  }

  /**
   * Returns the engine's answer or, soon after a stop, the best that it has reported.
   *
   * @throws InputException if the engine does not take a setting
   */
  BackendResult solve(NativeEngine engine, SetCover instance, int[] start, BackendContext context)
      throws IOException {
    Findings findings = call(engine, instance, new Request.Search(start), context);
    if (findings.refusal != null) {
      throw new InputException(findings.refusal);
    }
    return BackendResult.feasible(
        findings.cover == null ? start : findings.cover, findings.lowerBound);
  }

  /** Returns an optimal vertex from HiGHS, unless it ran out of steps or was stopped. */
  Optional<Simplex.Vertex> relax(Simplex.Program program, BackendContext context)
      throws IOException {
    Request.Relaxation relaxation =
        new Request.Relaxation(program.demands(), program.basis(), program.mostSteps());
    return Optional.ofNullable(
            call(NativeEngine.HIGHS, program.matrix(), relaxation, context).vertex)
        .map(encoded -> Vertices.decode(encoded, program.matrix().columnCount()));
  }

  private Findings call(
      NativeEngine engine, SetCover instance, Request.Goal goal, BackendContext context)
      throws IOException {
    isBusy = true;
    remark = "";
    Findings findings = new Findings();
    try {
      if (send(engine, instance, goal, context)) {
        collect(findings, context::shouldStop);
        if (isBusy && !engine.reportsAsItGoes) {
          Request.writeStop(requests);
          collect(findings, Deadline.after(GRACE)::isPast);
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
      NativeEngine engine, SetCover instance, Request.Goal goal, BackendContext context)
      throws IOException {
    try {
      return Request.write(requests, engine, instance, goal, context);
    } catch (IOException brokenPipe) {
      // The worker's last words say more than the pipe does.
      collect(new Findings(), Deadline.after(GRACE)::isPast);
      throw new IOException("its process ended before it had read the model", brokenPipe);
    }
  }

  /** Takes replies until the call is done, or time is up and none is waiting. */
  private void collect(Findings findings, BooleanSupplier isTimeUp) throws IOException {
    while (isBusy && !(replies.isEmpty() && isTimeUp.getAsBoolean())) {
      Reply reply = nextReply();
      if (reply != null) {
        switch (reply.kind()) {
          case COVER -> findings.cover = reply.numbers();
          case BOUND -> findings.lowerBound = reply.numbers()[0];
          case VERTEX -> findings.vertex = reply.numbers();
          case REFUSED ->
              findings.refusal = findings.refusal == null ? reply.text() : findings.refusal;
          case DONE -> isBusy = false;
          default -> throw failure(reply);
        }
      }
    }
  }

  /** A signal to the process group can upset an engine just before the caller hears of it. */
  private static boolean stopsSoon(BackendContext context) {
    for (Deadline wait = Deadline.after(GRACE); !wait.isPast() && !context.shouldStop(); ) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    return context.shouldStop();
  }

  /** Waits a moment. An interrupt is kept for the caller's test of cancellation. */
  private @Nullable Reply nextReply() {
    boolean wasInterrupted = Thread.interrupted();
    try {
      return replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      wasInterrupted = true;
      return null;
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private IOException failure(Reply reply) {
    if (reply.kind() != Reply.Kind.ENDED) {
      return new IOException(reply.text());
    }
    String code = endsWithin(GRACE) ? " with exit code " + process.exitValue() : "";
    return new EOFException("its process ended" + code + (remark.isEmpty() ? "" : ": " + remark));
  }

  private void readReplies() {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      for (String line; (line = lines.readLine()) != null; ) {
        Optional<Reply> reply = Reply.parse(line);
        Matcher complaint = COMPLAINT.matcher(line);
        if (reply.isPresent()) {
          replies.add(reply.get());
        } else if (complaint.find()) {
          replies.add(new Reply(Reply.Kind.REFUSED, "CBC says: " + complaint.group()));
        } else if (remark.isEmpty() && line.chars().anyMatch(Character::isLetter)) {
          remark = line.strip();
        }
      }
    } catch (IOException e) {
      remark = e.toString();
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

  /** Starts a thread, which must end when the process does. */
  void watchWith(Runnable watch) {
    threads.add(Workers.startDaemon("attractor-ortools-idle", watch));
  }

  /** Returns whether it can take another call. */
  boolean isReady() {
    return !isBusy && process.isAlive();
  }

  Duration sinceLastUse() {
    return Duration.ofNanos(System.nanoTime() - lastUseNanos);
  }

  /**
   * Returns once the process and the threads that serve it have gone. It loads no class of this
   * program, since a host may have closed the class loader by the time that the JVM exits.
   */
  void kill() {
    process.destroyForcibly();
    boolean wasInterrupted = false;
    for (long start = System.nanoTime();
        process.isAlive() && System.nanoTime() - start < DYING.toNanos(); ) {
      endsWithin(GRACE);
      wasInterrupted |= Thread.interrupted();
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
    if (!process.isAlive()) {
      threads.stream()
          .filter(thread -> !thread.equals(Thread.currentThread()))
          .forEach(Workers::joinUninterruptibly);
    }
  }

  boolean endsWithin(Duration time) {
    try {
      return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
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

    @Nullable String refusal;
  }
}
