package org.stringattractors.internal.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.internal.backend.ortools.protocol.NativeEngine;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.solve.BackendCall;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.testing.HardCases;

@Timeout(value = 3, unit = TimeUnit.MINUTES)
class WorkerPoolTest {
  private static final ClassLoader LOADER = WorkerPoolTest.class.getClassLoader();
  private static final Matrix TRIANGLE =
      Matrix.ofRows(List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {0, 2}), 3);

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"HIGHS, 1", "HIGHS, 2", "SCIP, 1", "SCIP, 2", "CBC, 1", "CP_SAT, 1", "CP_SAT, 2"})
  void aStoppedEngineHandsBackItsIncumbentAndBound(NativeEngine engine, int threads) {
    Matrix instance = HardCases.steinerTriples();
    int[] all = IntSets.range(instance.columnCount());
    BackendResult result = BackendResult.unknown(0);
    // The limit grows until it is enough for the root relaxation, however busy the machine is.
    for (long millis = 800;
        result.lowerBound() < 27 || result.cover().orElseThrow().length == all.length;
        millis *= 2) {
      BackendContext context =
          BackendContext.builder()
              .timeLimit(Duration.ofMillis(millis))
              .threads(threads)
              .knownCover(all)
              .build();
      result = new OrToolsBackend(engine) {}.solve(instance, context);
    }
    assertThat(instance.isCoveredBy(result.cover().orElseThrow())).isTrue();
    assertThat(result.lowerBound()).isLessThan(HardCases.STEINER_MINIMUM);
  }

  @Test
  void aWorkerIsReusedAndACrashSpoilsOnlyItsOwnCall() throws IOException {
    WorkerPool pool = WorkerPool.shared();
    Worker worker = pool.borrow();
    assertSolves(worker);
    pool.giveBack(worker);
    assertThat(pool.borrow()).isSameAs(worker);

    worker.handle().destroyForcibly();
    assertThatThrownBy(() -> assertSolves(worker)).hasMessageContaining("its process ended");
    pool.giveBack(worker);
    Worker next = pool.borrow();
    assertSolves(next);
    pool.giveBack(next);
  }

  @Test
  void concurrentUnpackingAndRepairLeaveAWorkingCacheWhoseIdleWorkerEnds() throws Exception {
    NativeFiles files = NativeFiles.find(LOADER);
    List<Path> results = new CopyOnWriteArrayList<>();
    new Workers(2).forEach(2, i -> results.add(unpack(files)));
    assertThat(results.get(0)).isEqualTo(results.get(1));
    Files.writeString(results.get(0).resolve(System.mapLibraryName("jniortools")), "cut short");

    Installation installation = new Installation(Installation.classPath(LOADER), unpack(files));
    WorkerPool pool = new WorkerPool(installation, Duration.ofMillis(200));
    Worker worker = pool.borrow();
    assertSolves(worker);
    pool.giveBack(worker);
    worker.handle().onExit().get();
    assertThat(worker.handle().isAlive()).isFalse();
  }

  @Test
  void aCacheThatCannotBeWrittenGivesWayToATemporaryDirectory() throws IOException {
    Path notADirectory = Files.createFile(directory.resolve("cache"));
    WorkerPool pool = WorkerPool.open(LOADER, Optional.of(notADirectory));
    assertThat(pool.version()).startsWith("9.");
    pool.endIdleWorkers();
  }

  @Test
  void aNativeLibraryThatDoesNotLoadIsReported() throws IOException {
    Path jar = directory.resolve("broken.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(NativeFiles.entryPoint()));
      zip.write(new byte[100]);
    }
    URL broken = new URL("jar:" + jar.toUri() + "!/" + NativeFiles.entryPoint());
    ClassLoader loader =
        new ClassLoader(LOADER) {
          @Override
          public URL getResource(String name) {
            return name.equals(NativeFiles.entryPoint()) ? broken : super.getResource(name);
          }
        };
    assertThatThrownBy(() -> WorkerPool.open(loader, Optional.of(directory)))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("the native library of OR-Tools does not load");
  }

  private Path unpack(NativeFiles files) {
    try {
      return files.unpack(directory);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertSolves(Worker worker) throws IOException {
    BackendResult result =
        worker.solve(NativeEngine.HIGHS, TRIANGLE, new int[] {0, 1, 2}, BackendCall.onThisThread());
    assertThat(result.lowerBound()).isEqualTo(2);
  }
}
