package org.stringattractors.internal.profile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Profile;
import org.stringattractors.problem.ProfileRange;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;

/** Walks along the points of one profile, and keeps those that are finished when it is stopped. */
public final class Profiler {
  /** A point this quick loses more by starting threads than it gains. */
  private static final long QUICK_NANOS = 30_000_000;

  private final Problem problem;
  private final ProfileRange range;
  private final SolveOptions options;
  private final ObjIntConsumer<Solution> listener;
  private final BooleanSupplier isCancelled;
  private final Deadline clock = Deadline.none();
  private final List<Profile.Point> points = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();

  private record Result(List<Point> points, Optional<StopReason> stopReason, List<String> notices)
      implements Profile {}

  public Profiler(
      Problem problem,
      ProfileRange range,
      SolveOptions options,
      ObjIntConsumer<Solution> listener) {
    if (TextCovers.hasConditions(problem) || options.start().isPresent()) {
      throw new InputException(
          "a profile takes no included or excluded positions, no largest size and no start");
    }
    this.problem = problem;
    this.range = range;
    this.options = options;
    this.listener = listener;
    BooleanSupplier outer = Cancellation.current();
    isCancelled = () -> options.cancellation().getAsBoolean() || outer.getAsBoolean();
  }

  public Profile run() {
    Optional<StopReason> reason;
    try {
      reason = Cancellation.under(isCancelled, this::walk);
    } catch (CancellationException e) {
      reason = Optional.of(StopReason.CANCELLED);
    } catch (OutOfMemoryError e) {
      if (points.isEmpty()) {
        throw e;
      }
      reason = Optional.of(StopReason.OUT_OF_MEMORY);
    }
    return new Result(List.copyOf(points), reason, List.copyOf(notices));
  }

  private Series series() {
    Text text = problem.text();
    return switch (range.axis()) {
      case PREFIXES -> prefixes(text.length(), "symbols", length -> length);
      case RECORDS -> prefixes(text.recordCount(), "records", count -> text.recordEnd(count - 1));
      case SAMPLES -> {
        Samples samples = Samples.of(text, range.samples());
        int[] ends = samples.ends();
        Stations.check(range, ends.length, "samples");
        yield new PrefixSeries(
            problem, samples.text(), ends.length, count -> ends[count - 1], samples.names());
      }
      case K -> {
        Stations.check(range, Integer.MAX_VALUE, "lengths");
        yield new KSeries(problem, Workers.upTo(options.threads()));
      }
    };
  }

  private Series prefixes(int end, String unit, IntUnaryOperator lengthAt) {
    Stations.check(range, end, unit);
    return new PrefixSeries(problem, problem.text(), end, lengthAt, List.of());
  }

  private Optional<StopReason> walk() {
    Series series = series();
    Stations stations = Stations.of(range, series.end());
    int[] last = {};
    // Only with the kernel are the positions the same at any thread count.
    boolean mayGoAlone = options.model() == ModelKind.KERNEL && range.axis() != ProfileRange.Axis.K;
    boolean wasQuick = false;
    for (int number = 0; number < stations.count(); number++) {
      Cancellation.check();
      int at = stations.at(number);
      String place = "point " + (number + 1) + " of " + stations.count() + ", ";
      SolveOptions forPoint = mayGoAlone && wasQuick ? options.withThreads(1) : options;
      long start = System.nanoTime();
      Solution solution =
          series.solve(at, last, forPoint.withProgress(progress -> report(place, progress)));
      wasQuick = System.nanoTime() - start < QUICK_NANOS;
      Optional<StopReason> end =
          solution
              .stopReason()
              .filter(why -> why == StopReason.CANCELLED || why == StopReason.OUT_OF_MEMORY);
      if (end.isPresent()) {
        return end;
      }
      points.add(new Profile.Point(at, solution.size(), solution.lowerBound(), series.nameAt(at)));
      notices.addAll(solution.notices());
      listener.accept(solution, at);
      // A search that was stopped before its first round may hold every position.
      last =
          solution.statistics().containsKey("rounds") || solution.stopReason().isEmpty()
              ? solution.positions()
              : last;
    }
    return Optional.empty();
  }

  private void report(String place, Progress progress) {
    String phase = place + progress.phase();
    options
        .progress()
        .accept(new Progress(phase, progress.lowerBound(), progress.upperBound(), clock.elapsed()));
  }
}
