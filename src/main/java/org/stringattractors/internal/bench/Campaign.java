package org.stringattractors.internal.bench;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stringattractors.internal.bench.report.CampaignResults;
import org.stringattractors.internal.bench.report.HtmlReport;
import org.stringattractors.internal.bench.report.Plots;
import org.stringattractors.internal.bench.report.Ranking;
import org.stringattractors.internal.bench.run.PlannedRun;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.bench.run.Runner;
import org.stringattractors.internal.bench.run.SolverUnderTest;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.internal.io.IoErrors;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.problem.InputException;

/**
 * A directory of results. Each shard appends to a {@link ShardJournal} of its own; all other files
 * are made from the journals, and can be made again at any time.
 */
public final class Campaign {
  /** The name of the page. */
  public static final String REPORT = "report.html";

  private static final String CSV = "results.csv";
  private static final String SUMMARY = "summary.md";
  private static final String CACTUS = "cactus.svg";

  private final Path directory;

  /** Opens the directory, which is created if need be. */
  public Campaign(Path directory) {
    this.directory = directory;
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new InputException("cannot write to " + directory + ": it is not a directory");
    }
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw new InputException("cannot create " + directory + ": " + IoErrors.describe(e), e);
    }
  }

  /** Returns the jobs of a shard that no shard has a record of. */
  public List<PlannedRun> pending(List<PlannedRun> jobs, Shard shard) throws IOException {
    List<RunRecord> recorded = runsIn(directory);
    Comparability.require(
        Stream.concat(recorded.stream(), jobs.stream().map(PlannedRun::blankRun)).toList());
    Set<List<Object>> done = recorded.stream().map(RunRecord::key).collect(Collectors.toSet());
    return shard.partOf(jobs).stream().filter(job -> !done.contains(job.blankRun().key())).toList();
  }

  /** Makes the pending runs of a shard. Returns whether all were made before a cancellation. */
  public boolean run(
      List<PlannedRun> jobs,
      Shard shard,
      SolverUnderTest program,
      BooleanSupplier isCancelled,
      Consumer<String> progress)
      throws IOException {
    try (FileChannel lock = lockFile(shard.fileName());
        ShardJournal journal = openJournal(shard, lock)) {
      List<PlannedRun> pending = pending(jobs, shard);
      int total = shard.partOf(jobs).size();
      int done = total - pending.size();
      if (done > 0) {
        progress.accept(done + " of " + total + " runs are already recorded");
      }
      Runner runner = new Runner(program, directory.resolve("." + shard.fileName()), isCancelled);
      for (PlannedRun job : pending) {
        Optional<RunRecord> run = runner.run(job);
        if (run.isEmpty()) {
          return false;
        }
        journal.append(run.get());
        done++;
        progress.accept("[" + done + "/" + total + "] " + run.get().describe());
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Copies in the records of other directories, but for those that it has already. */
  public void merge(List<Path> others) throws IOException {
    List<RunRecord> incoming = new ArrayList<>();
    for (Path other : others) {
      incoming.addAll(requireRunsIn(other));
    }
    try (FileChannel lock = lockFile(Shard.WHOLE.fileName());
        ShardJournal journal = openJournal(Shard.WHOLE, lock)) {
      List<RunRecord> recorded = runsIn(directory);
      Comparability.require(Stream.concat(recorded.stream(), incoming.stream()).toList());
      // A second record of a run is kept if its answer differs: that may be a contradiction.
      Set<List<Object>> known = new HashSet<>();
      recorded.forEach(run -> known.add(List.of(run.key(), run.verdict())));
      for (RunRecord run : incoming) {
        if (known.add(List.of(run.key(), run.verdict()))) {
          journal.append(run);
        }
      }
    }
  }

  /**
   * Writes the reports on all shards. Shards take turns, so the last one leaves them complete.
   *
   * @param otherOutputs gets the results even if a report cannot be written
   */
  public CampaignResults report(Consumer<CampaignResults> otherOutputs) throws IOException {
    try (FileChannel lock = lockFile("report")) {
      takeLock(lock, true);
      List<RunRecord> runs = runsIn(directory);
      Comparability.require(runs);
      CampaignResults results = new CampaignResults(runs);
      Ranking summary = new Ranking(results);
      Outputs.writeEach(
          () -> AtomicFile.writeString(directory.resolve(CSV), results.csv()),
          () -> AtomicFile.writeString(directory.resolve(SUMMARY), summary.markdown()),
          () -> AtomicFile.writeString(directory.resolve(CACTUS), Plots.cactus(results)),
          () -> AtomicFile.writeString(directory.resolve(REPORT), HtmlReport.of(results)),
          () -> otherOutputs.accept(results));
      return results;
    }
  }

  /** Returns whether a file is named as one that holds records. */
  private static boolean isJournal(Path file) {
    return file.getFileName().toString().matches("results(-\\d+-of-\\d+)?\\.jsonl");
  }

  /** Returns whether a file is named as one that a campaign writes. */
  public static boolean isOwnFile(Path file) {
    return isJournal(file)
        || List.of(CSV, SUMMARY, CACTUS, REPORT).contains(file.getFileName().toString());
  }

  /** Refuses a directory that holds no records. */
  public static List<RunRecord> requireRunsIn(Path directory) throws IOException {
    List<RunRecord> runs = Files.isDirectory(directory) ? runsIn(directory) : List.of();
    if (runs.isEmpty()) {
      throw new InputException(directory + " is not a directory that holds results of bench");
    }
    return runs;
  }

  private static List<RunRecord> runsIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(Campaign::isJournal)
          .sorted()
          .flatMap(file -> ShardJournal.read(file).stream())
          .toList();
    }
  }

  private ShardJournal openJournal(Shard shard, FileChannel lock) throws IOException {
    Path file = directory.resolve(shard.fileName() + ".jsonl");
    if (!takeLock(lock, false)) {
      throw new InputException("another bench is writing " + file);
    }
    return new ShardJournal(file);
  }

  /** Locks have files of their own, since closing any channel to a file drops its lock. */
  private FileChannel lockFile(String name) throws IOException {
    return FileChannel.open(
        directory.resolve("." + name + ".lock"),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE);
  }

  /** Returns false if another process holds it. Some cluster file systems have no locks at all. */
  private static boolean takeLock(FileChannel file, boolean waits) {
    try {
      return (waits ? file.lock() : file.tryLock()) != null;
    } catch (IOException unsupported) {
      return true;
    }
  }
}
