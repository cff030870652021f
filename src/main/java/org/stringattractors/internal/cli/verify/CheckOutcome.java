package org.stringattractors.internal.cli.verify;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/** What the check command says, to people and to programs. */
sealed interface CheckOutcome {
  int exitCode();

  String line();

  void writeFields(JsonGenerator json, int base) throws IOException;

  record Rejected(String reason) implements CheckOutcome {
    @Override
    public int exitCode() {
      return ExitCodes.NO;
    }

    @Override
    public String line() {
      return "rejected: " + reason + "\n";
    }

    @Override
    public void writeFields(JsonGenerator json, int base) throws IOException {
      json.writeBooleanField("accepted", false);
      json.writeStringField("reason", reason);
    }
  }

  /**
   * A certificate whose claims are true.
   *
   * @param isReadingUnasked whether the certificate chose another reading than the command line
   */
  record Accepted(CertificateCheck check, SymbolReading reading, boolean isReadingUnasked)
      implements CheckOutcome {
    Problem problem() {
      return check.problem().orElseThrow();
    }

    private boolean isFull() {
      return check.lowerBound() == check.size();
    }

    private boolean isTree() {
      return reading.kind() == InputKind.TREE;
    }

    private boolean isPlain() {
      Problem problem = problem();
      return problem.k().isEmpty()
          && !problem.isCircular()
          && problem.included().length + problem.excluded().length == 0;
    }

    @Override
    public int exitCode() {
      return isFull() ? ExitCodes.DONE : ExitCodes.STOPPED;
    }

    @Override
    public String line() {
      String claim =
          isFull()
              ? "accepted: the minimum is " + check.size()
              : "accepted as a partial proof: the minimum is at least "
                  + check.lowerBound()
                  + " and at most "
                  + check.size();
      String gamma =
          isFull() ? "γ = " + check.size() : check.lowerBound() + " ≤ γ ≤ " + check.size();
      return claim
          + " for "
          + problemInWords()
          + (isPlain() && !isTree() && !isReadingUnasked ? ", so " + gamma : "")
          + "\n";
    }

    String problemInWords() {
      Problem problem = problem();
      String parts = isTree() ? "paths" : "substrings";
      String required =
          problem.k().isEmpty()
              ? "all " + parts
              : parts
                  + " of length "
                  + (problem.isSharp() ? "exactly " : "at most ")
                  + problem.k().getAsInt();
      List<String> conditions = new ArrayList<>();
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

    @Override
    public void writeFields(JsonGenerator json, int base) throws IOException {
      json.writeBooleanField("accepted", true);
      json.writeNumberField("size", check.size());
      json.writeNumberField("lowerBound", check.lowerBound());
      json.writeBooleanField("optimal", isFull());
      Json.writeProblem(json, problem());
      json.writeStringField("input", reading.kind().label());
      json.writeNumberField("base", base);
      Json.writePositions(json, "included", problem().included(), base);
      Json.writePositions(json, "excluded", problem().excluded(), base);
    }
  }
}
