package org.stringattractors.internal.exact.answer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.problem.PhaseReport;
import org.stringattractors.problem.RoundReport;

/** The timers, counters, notices and round reports of a search. Any thread may use it. */
public final class Journal {
  private final Deadline clock;
  private final Map<Phase, PhaseReport> phases = new EnumMap<>(Phase.class);
  private final Set<String> notices = new LinkedHashSet<>();
  private final Map<String, Long> statistics = new HashMap<>();
  private final Queue<RoundReport> unreported = new ConcurrentLinkedQueue<>();
  private Phase phase = Phase.INDEX;
  private long enteredNanos = System.nanoTime();
  private int rounds;

  public Journal(Deadline clock) {
    this.clock = clock;
  }

  /** Ends the search's phase, and begins another. */
  public synchronized void enter(Phase next) {
    long now = System.nanoTime();
    add(phase, now - enteredNanos, 0);
    phase = next;
    enteredNanos = now;
  }

  /** Counts work for the phase that the search is in. */
  public synchronized void count(long work) {
    add(phase, 0, work);
  }

  private void add(Phase to, long nanos, long work) {
    PhaseReport old = phases.getOrDefault(to, new PhaseReport(to.label(), Duration.ZERO, 0));
    phases.put(to, new PhaseReport(old.name(), old.elapsed().plusNanos(nanos), old.work() + work));
  }

  public synchronized void notice(String text) {
    notices.add(text);
  }

  public synchronized void beginRound() {
    statistics.put("rounds", (long) ++rounds);
  }

  /** Notes the size of the components of all active rows. */
  public synchronized void noteModel(KernelSolution solution) {
    long rows = 0;
    long columns = 0;
    long entries = 0;
    for (CoverSearch search : solution.searches()) {
      rows += search.matrix().rowCount();
      columns += search.matrix().columnCount();
      entries += search.matrix().entryCount();
    }
    statistics.put("modelRows", rows);
    statistics.put("modelColumns", columns);
    statistics.put("modelEntries", entries);
  }

  public void endRound(BestKnown best, int activeRows, KernelSolution solution) {
    List<CoverSearch> open = solution.open();
    int largest = open.stream().mapToInt(search -> search.matrix().rowCount()).max().orElse(0);
    unreported.add(
        new RoundReport(
            rounds(),
            clock.elapsed(),
            best.lowerBound(),
            best.upperBound(),
            activeRows,
            open.size(),
            largest));
  }

  private synchronized int rounds() {
    return rounds;
  }

  /** Hands on the rounds that have ended since the last call. */
  public void reportRounds(Consumer<RoundReport> listener) {
    for (RoundReport round; (round = unreported.poll()) != null; ) {
      listener.accept(round);
    }
  }

  /** Returns what the search is doing, for people. */
  public synchronized String activity() {
    return rounds == 0 ? phase.label() : "round " + rounds + ", " + phase.label();
  }

  /** Returns a result with the notices and figures so far. */
  public synchronized SearchResult addTo(SearchResult result) {
    enter(phase);
    return result.withReport(
        new ArrayList<>(notices), statistics, new ArrayList<>(phases.values()));
  }
}
