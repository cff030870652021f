package org.stringattractors.internal.format.html;

import java.util.List;
import java.util.function.ToIntFunction;
import org.stringattractors.internal.format.chart.ChartAxis;
import org.stringattractors.internal.format.chart.SvgChart;
import org.stringattractors.internal.format.result.ProfileTable;
import org.stringattractors.problem.Profile;

/** The curve of a profile. Where points are open, a second curve shows their lower bounds. */
final class ProfilePlot {
  private static final SvgChart.Pen SIZE = new SvgChart.Pen("#4f46e5", SvgChart.Stroke.SOLID);
  private static final SvgChart.Pen BOUND = new SvgChart.Pen("#b45309", SvgChart.Stroke.DASHED);

  /** More dots than this would hide the curve. */
  private static final int MOST_DOTS = 120;

  /** More names than this would run into each other. */
  private static final int MOST_NAMES = 40;

  private ProfilePlot() {}

  /** Returns the plot, as SVG, of a profile with at least one point. */
  static String draw(ProfileTable profile) {
    List<Profile.Point> points = profile.points();
    boolean isOpen = profile.openCount() > 0;
    int least = points.stream().mapToInt(Profile.Point::lowerBound).min().orElseThrow();
    int most = points.stream().mapToInt(Profile.Point::size).max().orElseThrow();
    ChartAxis across =
        ChartAxis.spanning(
            profile.axisTitle(), points.get(0).at(), points.get(points.size() - 1).at());
    ChartAxis up = ChartAxis.spanning("positions", least, most);
    SvgChart chart = new SvgChart(across, up, isOpen ? 640 : 790, 340);
    if (isOpen) {
      curve(chart, BOUND, points, Profile.Point::lowerBound);
      chart.legend(SIZE, "best attractor");
      chart.legend(BOUND, "lower bound");
    }
    curve(chart, SIZE, points, Profile.Point::size);
    for (Profile.Point point : points.size() > MOST_DOTS ? List.<Profile.Point>of() : points) {
      String tooltip =
          profile.axisTitle()
              + " "
              + point.at()
              + point.name().map(name -> " (" + name + ")").orElse("")
              + ": "
              + ProfileTable.minimumAt(point);
      if (point.lowerBound() < point.size()) {
        chart.dot(BOUND, point.at(), point.lowerBound(), tooltip);
      }
      chart.dot(SIZE, point.at(), point.size(), tooltip);
      if (points.size() <= MOST_NAMES) {
        point.name().ifPresent(name -> chart.label(point.at(), point.size(), name));
      }
    }
    return chart.svg("The minimum against " + profile.axisTitle());
  }

  private static void curve(
      SvgChart chart,
      SvgChart.Pen pen,
      List<Profile.Point> points,
      ToIntFunction<Profile.Point> value) {
    chart.curve(
        pen,
        points.stream().mapToDouble(Profile.Point::at).toArray(),
        points.stream().mapToDouble(value::applyAsInt).toArray());
  }
}
