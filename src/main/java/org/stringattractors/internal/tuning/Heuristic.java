package org.stringattractors.internal.tuning;

import java.util.Arrays;
import java.util.List;

/**
 * A part of the solver that only bears on its speed. For developers, the system property {@code
 * attractor.off} lists those to leave out, and {@code attractor.trace} names each that a run needs.
 */
public final class Heuristic {
  private static final List<String> OFF =
      Arrays.asList(System.getProperty("attractor.off", "").split(","));
  private static final boolean IS_TRACED = Boolean.getBoolean("attractor.trace");

  private final String name;
  private final boolean isOn;
  private boolean wasAsked;

  Heuristic(String name) {
    this.name = name;
    isOn = !OFF.contains(name);
  }

  /** Ask this last, once all else calls for it, so that the trace tells where it matters. */
  public boolean isOn() {
    if (IS_TRACED && !wasAsked) {
      wasAsked = true;
      System.err.println("heuristic " + name);
    }
    return isOn;
  }
}
