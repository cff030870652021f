package org.stringattractors.internal.format.chart;

import org.stringattractors.internal.format.Markup;

/** A standalone SVG drawing with two axes. Places are given in the units of the axes. */
public final class SvgChart {
  private static final int LEFT = 88;
  private static final int TOP = 12;
  private static final int RIGHT = 32;
  private static final int BOTTOM = 46;
  private static final int LEGEND_WIDTH = 170;
  private static final int CHARACTER_WIDTH = 8;
  private static final int LEGEND_ROW = 20;
  private static final int LONGEST_LABEL = 24;

  private final ChartAxis across;
  private final ChartAxis up;
  private final int width;
  private final int height;
  private final Markup body = new Markup();
  private int legendRows;
  private int legendWidth = LEGEND_WIDTH;

  /** How a series is drawn. One that is not solid has hollow dots. */
  public record Pen(String colour, Stroke stroke) {
    public static final Pen GUIDE = new Pen("#888", Stroke.DASHED);
  }

  /** The pattern of a line. */
  public enum Stroke {
    SOLID("none"),
    DASHED("5 3"),
    DOTTED("1.5 2.5");

    private final String dashes;

    Stroke(String dashes) {
      this.dashes = dashes;
    }
  }

  /** Draws the grid. The sizes are those of the area inside the axes. */
  public SvgChart(ChartAxis across, ChartAxis up, int width, int height) {
    this.across = across;
    this.up = up;
    this.width = width;
    this.height = height;
    Pen grid = new Pen("#e6e6e6", Stroke.SOLID);
    for (double tick : across.ticks()) {
      line(grid, tick, up.low(), tick, up.high());
      text(x(tick), TOP + height + 17, "middle", ChartAxis.label(tick));
    }
    for (double tick : up.ticks()) {
      line(grid, across.low(), tick, across.high(), tick);
      text(LEFT - 6, y(tick) + 4, "end", ChartAxis.label(tick));
    }
    text(LEFT + width / 2.0, TOP + height + 38, "middle", across.title());
    body.add("<g transform=\"rotate(-90)\">");
    text(-TOP - height / 2.0, 16, "middle", up.title());
    body.add("</g><rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"", LEFT, TOP, width, height);
    body.add(" fill=\"none\" stroke=\"#888\"/>\n");
  }

  public void line(Pen pen, double fromX, double fromY, double toX, double toY) {
    stroke(pen, x(fromX), y(fromY), x(toX), y(toY));
  }

  /** Joins places in order. One in the middle of a level stretch is left out. */
  public void curve(Pen pen, double[] xs, double[] ys) {
    body.add("<path fill=\"none\" stroke-linejoin=\"round\" d=\"");
    for (int i = 0; i < xs.length; i++) {
      if (i == 0 || i == xs.length - 1 || ys[i] != ys[i - 1] || ys[i] != ys[i + 1]) {
        body.add("%s%.1f %.1f", i == 0 ? "M" : "L", x(xs[i]), y(ys[i]));
      }
    }
    endPath(pen);
  }

  public void dot(Pen pen, double atX, double atY, String tooltip) {
    body.add(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.2\" stroke=\"%s\"", x(atX), y(atY), pen.colour());
    body.add(
        " fill=\"%s\" fill-opacity=\"0.7\">", pen.stroke() == Stroke.SOLID ? pen.colour() : "#fff");
    body.add("<title>%s</title></circle>\n", tooltip);
  }

  /** Writes a name upright beside a place, on the side that has more room. */
  public void label(double atX, double atY, String name) {
    boolean isHigh = up.fraction(atY) > 0.5;
    String shown = shortened(name, LONGEST_LABEL);
    double beside = across.fraction(atX) < 0.01 ? 13 : across.fraction(atX) > 0.99 ? -4 : 4;
    body.add("<g transform=\"rotate(-90)\" font-size=\"11\">");
    text(-y(atY) + (isHigh ? -8 : 8), x(atX) + beside, isHigh ? "end" : "start", shown);
    body.add("</g>\n");
  }

  /** Returns a name cut to so many characters. */
  public static String shortened(String name, int longest) {
    return name.codePointCount(0, name.length()) <= longest
        ? name
        : name.substring(0, name.offsetByCodePoints(0, longest - 1)) + "…";
  }

  public void legend(Pen pen, String name) {
    legendWidth = Math.max(legendWidth, 40 + CHARACTER_WIDTH * name.length());
    double left = LEFT + width + RIGHT;
    double middle = TOP + LEGEND_ROW * (legendRows++ + 0.5);
    stroke(pen, left, middle, left + 26, middle);
    text(left + 32, middle + 4, "start", name);
  }

  public String svg(String description) {
    int fullWidth = LEFT + width + RIGHT + (legendRows > 0 ? legendWidth : 0);
    int fullHeight = TOP + Math.max(height + BOTTOM, legendRows * LEGEND_ROW);
    return Markup.fill(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        role="img" aria-label="%3$s" font-family="sans-serif" font-size="13" fill="#222">
        <rect width="%1$d" height="%2$d" fill="#fff"/>
        %4$s</svg>
        """,
        fullWidth, fullHeight, description, body);
  }

  private double x(double value) {
    return LEFT + width * across.fraction(value);
  }

  private double y(double value) {
    return TOP + height * (1 - up.fraction(value));
  }

  private void stroke(Pen pen, double x1, double y1, double x2, double y2) {
    body.add("<path d=\"M%.1f %.1fL%.1f %.1f", x1, y1, x2, y2);
    endPath(pen);
  }

  private void endPath(Pen pen) {
    body.add("\" stroke=\"%s\"", pen.colour());
    body.add(" stroke-width=\"1.5\" stroke-dasharray=\"%s\"/>\n", pen.stroke().dashes);
  }

  private void text(double x, double y, String anchor, String text) {
    body.add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, text);
  }
}
