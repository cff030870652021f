package org.stringattractors.internal.backend.ortools.child;

import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Native;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.backend.ortools.protocol.Reply;
import org.stringattractors.internal.backend.ortools.protocol.Request;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendException;

/**
 * The worker process. Its main thread only listens to standard input, so it notices at once when
 * the parent has gone, however that happened and whatever the engine is doing.
 */
final class WorkerMain {
  /** The engines recurse deeply, and native code gets only the stack of its Java thread. */
  private static final long STACK_BYTES = 256L << 20;

  private final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out));
  private final Path libraries;
  private @Nullable HighsLibrary highs;
  private @Nullable CbcLibrary cbc;

  private WorkerMain(Path libraries) {
    this.libraries = libraries;
  }

  /** Takes the directory of the native libraries. */
  public static void main(String[] args) {
    // Ctrl-C reaches the whole process group, and the parent may still want an answer. A hook that
    // never returns keeps the signal from ending this process.
    Runtime.getRuntime().addShutdownHook(new Thread(WorkerMain::parkForEver));
    WorkerMain worker = new WorkerMain(Path.of(args[0]));
    try {
      worker.serve();
    } catch (IOException | RuntimeException | Error e) {
      worker.fail(e);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static void parkForEver() {
    while (true) {
      LockSupport.park();
    }
  }

  private void serve() throws IOException {
    System.load(libraries.resolve(System.mapLibraryName("jniortools")).toString());
    // Loads the native part of JNA, so that a worker that greets can run every engine.
    Native.setLastError(0);
    new Reply(Reply.Kind.READY, OrToolsVersion.getVersionString()).printTo(out);
    Executor engine =
        Executors.newSingleThreadExecutor(work -> new Thread(null, work, "engine", STACK_BYTES));
    DataInputStream in = new DataInputStream(System.in);
    Call latest = null;
    while (true) {
      Optional<Request> request = Request.read(in);
      if (request.isPresent()) {
        Call call = new Call(request.get(), out);
        engine.execute(() -> answer(call));
        latest = call;
      } else if (latest != null) {
        // On a thread of its own, in case the engine blocks it.
        new Thread(latest::interrupt).start();
      }
    }
  }

  private void answer(Call call) {
    try {
      try {
        run(call);
      } catch (InputException e) {
        new Reply(Reply.Kind.REFUSED, String.valueOf(e.getMessage())).printTo(out);
      }
      Reply.of(Reply.Kind.DONE).printTo(out);
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private void run(Call call) throws IOException {
    if (call.request().goal() instanceof Request.Relaxation relaxation) {
      HighsSimplex.run(highs(), call, relaxation);
      return;
    }
    switch (call.request().engine()) {
      case HIGHS -> HighsSearch.run(highs(), call);
      case SCIP -> MipSearch.runScip(call);
      case CBC -> runCbc(call);
      case CP_SAT -> CpSatSearch.run(call);
    }
  }

  private void runCbc(Call call) throws IOException {
    cbc = cbc == null ? CbcLibrary.load(libraries).orElse(null) : cbc;
    if (cbc == null) {
      MipSearch.runCbc(call);
    } else {
      CbcSearch.run(cbc, call);
    }
  }

  private HighsLibrary highs() throws IOException {
    if (highs == null) {
      highs = HighsLibrary.load(libraries);
    }
    return highs;
  }

  private void fail(Throwable failure) {
    String why = failure.toString();
    if (failure instanceof UnsatisfiedLinkError) {
      why =
          "the native library of OR-Tools does not load: "
              + failure.getMessage()
              + "; if its folder is mounted noexec, set XDG_CACHE_HOME to one that is not";
    } else if (failure instanceof BackendException) {
      why = String.valueOf(failure.getMessage());
    }
    new Reply(Reply.Kind.FAILED, why).printTo(out);
  }
}
