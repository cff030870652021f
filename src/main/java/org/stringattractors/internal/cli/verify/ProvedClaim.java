package org.stringattractors.internal.cli.verify;

import java.util.ArrayList;
import java.util.List;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * What an accepted certificate has proved, for people and for programs.
 *
 * @param isReadingUnasked whether the certificate chose another reading than the command line
 */
record ProvedClaim(CertificateCheck check, SymbolReading reading, boolean isReadingUnasked) {
  Problem problem() {
    return check.problem().orElseThrow();
  }

  boolean isFull() {
    return check.lowerBound() == check.size();
  }

  private boolean isTree() {
    return reading.kind() == InputKind.TREE;
  }

  private boolean isPlain() {
    Problem problem = problem();
    return problem.k().isEmpty()
        && !problem.isCircular()
        && !problem.isAboutDna()
        && problem.included().length + problem.excluded().length == 0;
  }

  String line() {
    String claim =
        isFull()
            ? "accepted: the minimum is " + check.size()
            : "accepted as a partial proof: the minimum is at least %s and at most %s"
                .formatted(check.lowerBound(), check.size());
    String gamma = isFull() ? "γ = " + check.size() : check.lowerBound() + " ≤ γ ≤ " + check.size();
    boolean isGamma = isPlain() && !isTree() && !isReadingUnasked;
    return claim + " for " + problemInWords() + (isGamma ? ", so " + gamma : "") + "\n";
  }

  String problemInWords() {
    Problem problem = problem();
    String parts = isTree() ? "paths" : "substrings";
    String length = problem.isSharp() ? " of length exactly " : " of length at most ";
    String required =
        problem.k().isEmpty() ? "all " + parts : parts + length + problem.k().getAsInt();
    List<String> conditions = new ArrayList<>();
    if (problem.isAcgt()) {
      conditions.add("known bases only");
    }
    if (problem.isBothStrands()) {
      conditions.add("both strands as one");
    }
    if (problem.included().length > 0) {
      conditions.add(counted(problem.included().length, "position") + " included");
    }
    if (problem.excluded().length > 0) {
      conditions.add(counted(problem.excluded().length, "position") + " excluded");
    }
    return required
        + " of "
        + inputInWords()
        + (isReadingUnasked ? " (the input read as '" + reading.label() + "')" : "")
        + (conditions.isEmpty() ? "" : ", with " + String.join(" and ", conditions));
  }

  private String inputInWords() {
    Text text = problem().text();
    if (isTree()) {
      return "a tree of " + counted(text.length(), "edge");
    }
    String kind =
        text.recordCount() > 1
            ? text.recordCount() + " records with "
            : problem().isCircular() ? "a circular text of " : "a text of ";
    return kind + counted(text.length(), "symbol");
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  JsonObject json(int base) {
    return JsonObject.of("accepted", true)
        .put("size", check.size())
        .put("lowerBound", check.lowerBound())
        .put("optimal", isFull())
        .putProblem(problem())
        .put("input", reading.kind())
        .put("base", base)
        .putCondition("included", problem().included(), base)
        .putCondition("excluded", problem().excluded(), base);
  }
}
