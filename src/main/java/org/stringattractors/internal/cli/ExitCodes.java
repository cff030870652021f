package org.stringattractors.internal.cli;

import org.stringattractors.problem.Status;

/** The exit codes, which scripts rely on. */
public final class ExitCodes {
  public static final int DONE = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int STOPPED = 3;
  public static final int FAILED = 4;

  private ExitCodes() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL -> DONE;
      case INFEASIBLE -> NO;
      case FEASIBLE, UNKNOWN -> STOPPED;
    };
  }
}
