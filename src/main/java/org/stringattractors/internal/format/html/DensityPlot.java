package org.stringattractors.internal.format.html;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.stringattractors.internal.format.Markup;

/** A bar chart of the share of chosen positions along the input. */
final class DensityPlot {
  private static final int MOST_BARS = 200;
  private static final int LEAST_BAR_SPAN = 10;
  private static final double LEFT = 64;
  private static final double WIDTH = 826;
  private static final double BOTTOM = 160;
  private static final double HEIGHT = 148;

  private DensityPlot() {}

  /** Returns the chart as SVG. The length is at least 1. */
  static String draw(MarkedPositions marks, int length) {
    int bars = Math.max(1, Math.min(MOST_BARS, length / LEAST_BAR_SPAN));
    int[] starts = new int[bars + 1];
    Arrays.setAll(starts, bar -> (int) ((long) length * bar / bars));
    int[] counts = new int[bars];
    Arrays.setAll(counts, bar -> marks.chosen().get(starts[bar], starts[bar + 1]).cardinality());
    double[] shares = new double[bars];
    Arrays.setAll(shares, bar -> (double) counts[bar] / (starts[bar + 1] - starts[bar]));
    double top = Math.max(Arrays.stream(shares).max().orElseThrow(), 1.0 / length);

    Markup svg = new Markup().append("<svg class=\"plot\" viewBox=\"0 0 900 186\">");
    appendAxes(svg, top, length, marks.base());
    for (int bar = 0; bar < bars; bar++) {
      double height = counts[bar] == 0 ? 0 : Math.max(1, HEIGHT * shares[bar] / top);
      svg.add(
          "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\">"
              + "<title>%,d among positions %,d to %,d</title></rect>",
          LEFT + WIDTH * bar / bars,
          BOTTOM - height,
          0.8 * WIDTH / bars,
          height,
          counts[bar],
          starts[bar] + marks.base(),
          starts[bar + 1] - 1 + marks.base());
    }
    if (!marks.missed().isEmpty()) {
      double x = LEFT + WIDTH * marks.missed().nextSetBit(0) / length;
      svg.add("<path class=\"miss\" d=\"M%.1f 4V%.1f\"/>", x, BOTTOM);
    }
    return svg.append("</svg>").toString();
  }

  private static void appendAxes(Markup svg, double top, int length, int base) {
    for (int step = 0; step <= 2; step++) {
      double y = BOTTOM - HEIGHT * step / 2;
      BigDecimal percent = new BigDecimal(50 * top * step, new MathContext(2));
      svg.add(
          "<path d=\"M%.1f %.1fh%.1f\"/><text x=\"%.1f\" y=\"%.1f\" text-anchor=\"end\">%s%%</text>",
          LEFT, y, WIDTH, LEFT - 8, y + 4, percent.stripTrailingZeros().toPlainString());
    }
    for (int step = 0; step <= 4; step++) {
      svg.add(
          "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%,d</text>",
          LEFT + WIDTH * step / 4,
          BOTTOM + 20,
          step == 0 ? "start" : step == 4 ? "end" : "middle",
          (length - 1L) * step / 4 + base);
    }
  }
}
