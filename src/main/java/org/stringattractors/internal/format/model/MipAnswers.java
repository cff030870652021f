package org.stringattractors.internal.format.model;

import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.format.InputLine;

/** Reads the solution files of CBC, SCIP, HiGHS, GLPK and Gurobi. */
record MipAnswers(List<InputLine> lines, AnswerCollector assignment) {
  private static final String CBC_OBJECTIVE = " - objective value ";

  /** The default of mip_rel_gap. The file says "Optimal" within it, and does not name it. */
  private static final double HIGHS_GAP = 1e-4;

  /** Returns false if the first line is not how one of these files starts. */
  static boolean tryRead(List<InputLine> lines, AnswerCollector assignment) {
    MipAnswers reader = new MipAnswers(lines, assignment);
    InputLine first = lines.get(0);
    if (first.text().contains(CBC_OBJECTIVE) && !first.startsWith("c")) {
      reader.readCbc();
    } else if (first.startsWith("solution status:") || first.startsWith("objective value:")) {
      reader.readScip();
    } else if (first.text().equals("Model status")) {
      reader.readHighs();
    } else if (first.text().equals("Columns")) {
      reader.readHighsTable();
    } else if (first.startsWith("Problem:")) {
      reader.readGlpkReport();
    } else if (reader.find("s mip").isPresent()) {
      reader.readGlpk();
    } else if (reader.isGurobi()) {
      reader.readGurobi();
    } else {
      return false;
    }
    return true;
  }

  private void readCbc() {
    InputLine first = lines.get(0);
    int split = first.text().indexOf(CBC_OBJECTIVE);
    String status = first.text().substring(0, split);
    boolean hasSolution = status.startsWith("Optimal") || status.startsWith("Stopped");
    if (!hasSolution || status.contains("no integer solution")) {
      throw assignment.noSolution(status);
    }
    // "Optimal (within gap tolerance)" is no proof.
    assignment.claimsOptimal = status.equals("Optimal");
    assignment.objective =
        first.decimal(first.text().substring(split + CBC_OBJECTIVE.length()).strip());
    for (InputLine line : lines.subList(1, lines.size())) {
      // Stars mark a value that is slightly out of bounds. Rows are listed on request.
      int nameAt = line.startsWith("**") ? 2 : 1;
      String name = line.word(nameAt);
      if (!name.startsWith("r") && !name.equals("most") && !name.equals("none")) {
        assignment.set(line, name, line.word(nameAt + 1));
      }
    }
  }

  private void readScip() {
    String status = valueOf("solution status:").orElse("");
    InputLine objective = find("objective value:").orElseThrow(() -> assignment.noSolution(status));
    assignment.claimsOptimal = status.equals("optimal solution found");
    assignment.objective = objective.decimal(objective.word(2));
    readPairs(after(objective));
  }

  private void readHighs() {
    String status = lines.size() > 1 ? lines.get(1).text() : "";
    InputLine columns = find("# Columns").orElseThrow(() -> assignment.noSolution(status));
    highsStatus(status);
    find("Objective").ifPresent(line -> assignment.objective = line.decimal(line.word(1)));
    readPairs(section(columns, "#"));
    // A negative count announces a list of the non-zero values alone.
    if (columns.decimal(columns.word(2)) > 0) {
      assignment.requireAll();
    }
  }

  /** The "pretty" style: index, maybe a basis status, the two bounds, the value, ..., the name. */
  private void readHighsTable() {
    highsStatus(valueOf("Model status:").orElse(""));
    find("Objective value:").ifPresent(line -> assignment.objective = line.decimal(line.word(2)));
    for (InputLine line : section(lines.get(0), "Rows")) {
      if (!line.startsWith("Index")) {
        String value = line.word(Character.isLetter(line.word(1).charAt(0)) ? 4 : 3);
        assignment.set(line, line.word(line.words().size() - 1), value);
      }
    }
    assignment.requireAll();
  }

  private void highsStatus(String status) {
    if (status.equals("Infeasible")) {
      throw assignment.noSolution(status);
    }
    assignment.claimsOptimal = status.equals("Optimal");
    assignment.relativeGap = HIGHS_GAP;
  }

  /** What glpsol -o writes. A star between name and value marks an integer column. */
  private void readGlpkReport() {
    String status = valueOf("Status:").orElse("");
    if (!status.equals("INTEGER OPTIMAL") && !status.equals("INTEGER NON-OPTIMAL")) {
      throw assignment.noSolution(status);
    }
    assignment.claimsOptimal = status.equals("INTEGER OPTIMAL");
    allowForHighs("Problem:");
    find("Objective:").ifPresent(line -> assignment.objective = line.decimal(line.word(3)));
    InputLine columns = find("No. Column name").orElseThrow(() -> assignment.noSolution(status));
    for (InputLine line : section(columns, "Integer feasibility")) {
      if (!line.text().startsWith("-")) {
        assignment.set(line, line.word(1), line.word(3));
      }
    }
    assignment.requireAll();
  }

  /** What glpsol -w writes: "s mip rows columns status objective", and "j column value". */
  private void readGlpk() {
    InputLine summary = find("s mip").orElseThrow();
    if (!summary.word(4).equals("o") && !summary.word(4).equals("f")) {
      throw assignment.noSolution(valueOf("c Status:").orElse(summary.text()));
    }
    assignment.claimsOptimal = summary.word(4).equals("o");
    allowForHighs("c Problem:");
    assignment.objective = summary.decimal(summary.word(5));
    for (InputLine line : lines) {
      if (line.startsWith("j")) {
        assignment.set(line, "x" + line.word(1), line.word(2));
      }
    }
    assignment.requireAll();
  }

  /**
   * HiGHS writes both of GLPK's styles too. It calls the problem after the model's file, so only a
   * file with no such name is surely GLPK's, whose "optimal" has no gap.
   */
  private void allowForHighs(String nameKey) {
    assignment.relativeGap = valueOf(nameKey).filter(String::isEmpty).isPresent() ? 0 : HIGHS_GAP;
  }

  private boolean isGurobi() {
    return lines.stream()
            .filter(line -> !line.text().startsWith("#"))
            .limit(1)
            .anyMatch(line -> line.text().matches("x[0-9]+\\s+\\S+"))
        || find("# Objective value").isPresent();
  }

  /** Comments, and a name and a value for every variable. It does not say whether it is optimal. */
  private void readGurobi() {
    readPairs(lines.stream().filter(line -> !line.text().startsWith("#")).toList());
    assignment.requireAll();
  }

  private void readPairs(List<InputLine> pairs) {
    pairs.forEach(line -> assignment.set(line, line.word(0), line.word(1)));
  }

  private Optional<InputLine> find(String start) {
    return lines.stream().filter(line -> line.startsWith(start)).findFirst();
  }

  private Optional<String> valueOf(String key) {
    return find(key).map(line -> line.after(key));
  }

  private List<InputLine> after(InputLine heading) {
    return lines.subList(lines.indexOf(heading) + 1, lines.size());
  }

  private List<InputLine> section(InputLine heading, String nextHeading) {
    return after(heading).stream().takeWhile(line -> !line.startsWith(nextHeading)).toList();
  }
}
