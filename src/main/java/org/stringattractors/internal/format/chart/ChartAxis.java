package org.stringattractors.internal.format.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis of a plot: its range, its scale and the values that are marked on it. */
public record ChartAxis(
    String title, double low, double high, boolean isLogarithmic, double[] ticks) {
  private static final int MOST_TICKS = 10;

  /** Returns a linear axis from 0, marked at round counts. */
  public static ChartAxis counts(String title, int most) {
    int high = Math.max(1, most);
    double step = stepFor(high);
    double[] ticks = DoubleStream.iterate(0, t -> t <= high, t -> t + step).toArray();
    return new ChartAxis(title, 0, high, false, ticks);
  }

  /** Returns a linear axis between the round counts that enclose two others. */
  public static ChartAxis spanning(String title, int least, int most) {
    double step = stepFor(Math.max(1, most - least));
    double low = step * Math.floor(least / step);
    double high = Math.max(low + step, step * Math.ceil(most / step));
    double[] ticks = DoubleStream.iterate(low, t -> t <= high, t -> t + step).toArray();
    return new ChartAxis(title, low, high, false, ticks);
  }

  private static double stepFor(int span) {
    return roundNumbers(1, span).filter(s -> s * MOST_TICKS >= span).findFirst().orElse(span);
  }

  /**
   * Returns a logarithmic axis between round numbers a little beyond both values. It spans at least
   * a factor of ten, so that it has marks however close they are.
   */
  public static ChartAxis logarithmic(String title, double least, double most) {
    double top = 1.1 * Math.max(1e-3, Math.max(least, most));
    double high = roundNumbers(top, 10 * top).min().orElseThrow();
    double bottom = Math.min(Math.max(1e-3, least) / 1.1, high / 9.9);
    double low = roundNumbers(bottom / 10, bottom).max().orElseThrow();
    double[] all = roundNumbers(low, high).toArray();
    DoublePredicate isPowerOfTen = t -> Math.abs(Math.IEEEremainder(Math.log10(t), 1)) < 0.1;
    double[] ticks =
        all.length <= MOST_TICKS ? all : Arrays.stream(all).filter(isPowerOfTen).toArray();
    return new ChartAxis(title, low, high, true, ticks);
  }

  /** Returns 1, 2 and 5 times the powers of ten, within a range. */
  private static DoubleStream roundNumbers(double low, double high) {
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
        .mapToDouble(exponent -> Math.pow(10, exponent))
        .flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power))
        .filter(value -> value >= low && value <= high);
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    return isLogarithmic
        ? Math.log(Math.max(value, low) / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  public static String label(double tick) {
    return new BigDecimal(tick, new MathContext(10)).stripTrailingZeros().toPlainString();
  }
}
