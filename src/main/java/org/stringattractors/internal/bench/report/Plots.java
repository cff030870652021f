package org.stringattractors.internal.bench.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.format.chart.ChartAxis;
import org.stringattractors.internal.format.chart.SvgChart;

/** The cactus plot and the scatter plot. Each instance is shown by its median repeat. */
public final class Plots {
  /** Chosen so that people with colour blindness can tell them apart. */
  private static final List<String> COLOURS =
      List.of(
          "#000000", "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#999933",
          "#882255", "#332288", "#888888", "#44aa99");

  private static final int LONGEST_AXIS_NAME = 32;

  private Plots() {}

  /** Plots how many instances each contestant solves within a given time for each. */
  public static String cactus(CampaignResults results) {
    int instances = results.instances().size();
    double limit = results.timeLimit();
    SvgChart chart =
        new SvgChart(
            ChartAxis.counts("instances solved, of " + instances, instances),
            ChartAxis.logarithmic("wall time for each (s)", shortest(results), limit),
            600,
            340);
    chart.line(SvgChart.Pen.GUIDE, 0, limit, instances, limit);
    for (Contestant contestant : results.contestants()) {
      SvgChart.Pen pen = penOf(contestant, results);
      List<RunRecord> solved =
          mediansOf(contestant, results)
              .filter(RunRecord::isSolved)
              .sorted(Comparator.comparingDouble(RunRecord::par2))
              .toList();
      for (int i = 1; i < solved.size(); i++) {
        chart.line(pen, i, solved.get(i - 1).par2(), i + 1, solved.get(i).par2());
      }
      for (int i = 0; i < solved.size(); i++) {
        dot(chart, pen, i + 1, solved.get(i));
      }
      chart.legend(pen, contestant.name() + ": " + solved.size());
    }
    return chart.svg("Cactus plot");
  }

  /** Plots one contestant's time against another's, with unsolved runs at twice the limit. */
  static String scatter(CampaignResults results, Contestant across, Contestant up) {
    double limit = results.timeLimit();
    ChartAxis axis = ChartAxis.logarithmic(axisTitle(across), shortest(results), 2 * limit);
    SvgChart chart =
        new SvgChart(
            axis, ChartAxis.logarithmic(axisTitle(up), shortest(results), 2 * limit), 250, 250);
    SvgChart.Pen diagonal = new SvgChart.Pen("#888", SvgChart.Stroke.SOLID);
    chart.line(diagonal, axis.low(), axis.low(), axis.high(), axis.high());
    chart.line(SvgChart.Pen.GUIDE, axis.low(), limit, limit, limit);
    chart.line(SvgChart.Pen.GUIDE, limit, axis.low(), limit, limit);
    SvgChart.Pen pen = penOf(up, results);
    for (List<String> instance : results.instances().keySet()) {
      Optional<RunRecord> x = across.medianOn(instance);
      Optional<RunRecord> y = up.medianOn(instance);
      if (x.isPresent() && y.isPresent()) {
        String tooltip = x.get().instanceName() + ": " + timeOf(x.get()) + ", " + timeOf(y.get());
        chart.dot(pen, x.get().par2(), y.get().par2(), tooltip);
      }
    }
    return chart.svg("Scatter plot of " + up.name() + " against " + across.name());
  }

  private static String axisTitle(Contestant contestant) {
    return SvgChart.shortened(contestant.name(), LONGEST_AXIS_NAME) + " (s)";
  }

  /** Plots a lone contestant's time against the length of the instance. */
  static String scatterByLength(CampaignResults results, Contestant contestant) {
    List<RunRecord> runs =
        mediansOf(contestant, results).filter(run -> run.has(RunField.LENGTH)).toList();
    double[] lengths =
        runs.stream().mapToDouble(run -> Math.max(1, run.number(RunField.LENGTH))).toArray();
    ChartAxis across =
        ChartAxis.logarithmic(
            "length",
            Arrays.stream(lengths).min().orElse(1),
            Arrays.stream(lengths).max().orElse(1));
    double limit = results.timeLimit();
    SvgChart chart =
        new SvgChart(
            across, ChartAxis.logarithmic("wall time (s)", shortest(results), 2 * limit), 600, 250);
    chart.line(SvgChart.Pen.GUIDE, across.low(), limit, across.high(), limit);
    for (int i = 0; i < lengths.length; i++) {
      dot(chart, penOf(contestant, results), lengths[i], runs.get(i));
    }
    return chart.svg("Scatter plot of time against length");
  }

  private static Stream<RunRecord> mediansOf(Contestant contestant, CampaignResults results) {
    return results.instances().keySet().stream().flatMap(key -> contestant.medianOn(key).stream());
  }

  private static void dot(SvgChart chart, SvgChart.Pen pen, double across, RunRecord run) {
    chart.dot(pen, across, run.par2(), run.instanceName() + ": " + timeOf(run));
  }

  private static String timeOf(RunRecord run) {
    return run.contestant()
        + (run.isSolved() ? " " + run.text(RunField.WALL_SECONDS) + " s" : " unsolved");
  }

  private static double shortest(CampaignResults results) {
    return results.runs().stream()
        .mapToDouble(RunRecord::par2)
        .reduce(results.timeLimit(), Math::min);
  }

  private static SvgChart.Pen penOf(Contestant contestant, CampaignResults results) {
    List<String> families =
        results.contestants().stream().map(Contestant::family).distinct().sorted().toList();
    return new SvgChart.Pen(
        COLOURS.get(families.indexOf(contestant.family()) % COLOURS.size()),
        switch (contestant.model()) {
          case KERNEL -> SvgChart.Stroke.SOLID;
          case MINIMAL -> SvgChart.Stroke.DASHED;
          case EDGES -> SvgChart.Stroke.DOTTED;
        });
  }
}
