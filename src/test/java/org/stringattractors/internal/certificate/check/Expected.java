package org.stringattractors.internal.certificate.check;

import org.stringattractors.problem.Problem;

/** A way in which a check may end, as the start of what it says and a part of the rest. */
record Expected(String start, String part) {
  static final Expected WRONG_INDEX = new Expected("failed: the index ", "");

  static Expected acceptance(Problem problem, int lowerBound, int size) {
    return new Expected("accepted: " + lowerBound + " to " + size + " for " + problem, "");
  }

  static Expected rejection(int line, String reason) {
    return new Expected("line " + line + ": ", reason);
  }

  static Expected anotherProblem(String stated, String asked) {
    return new Expected(
        "it is about another problem: it has " + stated + ", and you asked for " + asked, "");
  }

  static Expected refusal(String limit) {
    return new Expected("refused: ", limit + ", the limit");
  }

  boolean matches(String outcome) {
    return outcome.startsWith(start) && outcome.contains(part);
  }
}
