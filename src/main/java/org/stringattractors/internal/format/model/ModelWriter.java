package org.stringattractors.internal.format.model;

import java.io.IOException;
import java.io.OutputStream;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.io.AsciiOutput;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.ModelFormat;

/** Streams a set cover in any {@link ModelFormat}. Column c is variable c + 1, or x(c + 1). */
public record ModelWriter(CoverModel model, AsciiOutput out, int variables) {
  /** Keeps an LP line within the 255 characters that the strictest readers take. */
  private static final int LP_TERMS_PER_LINE = 12;

  /** Solvers reject an empty file, so a model with no column gets a variable that means nothing. */
  static int variableCount(int columnCount) {
    return Math.max(1, columnCount);
  }

  /** Returns whether a format can say how many columns a cover may have. Others leave it out. */
  public static boolean canLimitSize(ModelFormat format) {
    return format == ModelFormat.LP
        || format == ModelFormat.MPS
        || format == ModelFormat.OPB
        || format == ModelFormat.OPB_2024;
  }

  /** Returns the file extension by which solvers know a format, with its dot. */
  public static String extension(ModelFormat format) {
    return "." + EnumLabels.of(format).replaceFirst("-.*", "");
  }

  public static void write(CoverModel model, ModelFormat format, OutputStream stream)
      throws IOException {
    AsciiOutput out = new AsciiOutput(stream);
    ModelWriter writer = new ModelWriter(model, out, variableCount(model.columnCount()));
    switch (format) {
      case LP -> writer.writeLp();
      case MPS -> new MpsWriter(model, out, MpsWriter.ENTRIES_PER_PASS).write();
      case WCNF, WCNF_OLD -> writer.writeWcnf(format == ModelFormat.WCNF_OLD);
      case OPB, OPB_2024 -> writer.writeOpb(format == ModelFormat.OPB_2024);
      case HGR -> writer.writeHgr();
    }
    out.drain();
  }

  private void writeLp() throws IOException {
    int[] all = IntSets.range(variables);
    out.addComments("\\", model.comments());
    out.add("Minimize\n size:");
    addLpTerms(all, " + x");
    out.add("\nSubject To\n");
    for (int row = 0; row < model.rowCount(); row++) {
      out.add(" r").add(row + 1).add(":");
      addLpTerms(model.rows().apply(row), " + x");
      out.add(" >= 1\n");
    }
    if (model.atMost().isPresent()) {
      out.add(" most:");
      addLpTerms(all, " + x");
      out.add(" <= ").add(model.atMost().getAsInt()).add("\n");
    } else if (model.rowCount() == 0) {
      // GLPK needs a constraint.
      out.add(" none: x1 >= 0\n");
    }
    out.add("Binary\n");
    addLpTerms(all, " x");
    out.add("\nEnd\n");
  }

  private void addLpTerms(int[] columns, String joiner) throws IOException {
    for (int i = 0; i < columns.length; i++) {
      out.add(i > 0 && i % LP_TERMS_PER_LINE == 0 ? "\n" : "");
      out.add(i == 0 ? " x" : joiner).add(columns[i] + 1);
    }
  }

  private void writeWcnf(boolean isOld) throws IOException {
    String hard = isOld ? Integer.toString(variables + 1) : "h";
    long clauses = (long) model.rowCount() + variables;
    out.addComments("c", model.comments());
    out.add(isOld ? "p wcnf " + variables + " " + clauses + " " + hard + "\n" : "");
    addRows(hard + " ", "", " 0\n");
    for (int variable = 1; variable <= variables; variable++) {
      out.add("1 -").add(variable).add(" 0\n");
    }
  }

  private void writeOpb(boolean hasLongHeader) throws IOException {
    int[] all = IntSets.range(variables);
    int constraints = model.rowCount() + (model.atMost().isPresent() ? 1 : 0);
    out.add("* #variable= " + variables + " #constraint= " + constraints);
    // The bits of the largest sum of the absolute values in a constraint or the objective, at most.
    long largestSum = (long) variables + Math.max(1, model.atMost().orElse(0));
    out.add(
        hasLongHeader
            ? " #equal= 0 intsize= " + (Long.SIZE - Long.numberOfLeadingZeros(largestSum)) + "\n"
            : "\n");
    out.addComments("*", model.comments());
    addLine("min: ", "+1 x", all, " ;\n");
    addRows("", "+1 x", " >= 1 ;\n");
    if (model.atMost().isPresent()) {
      addLine("", "-1 x", all, " >= " + -model.atMost().getAsInt() + " ;\n");
    }
  }

  private void writeHgr() throws IOException {
    out.addComments("c", model.comments());
    out.add("p hs " + variables + " " + model.rowCount() + "\n");
    addRows("", "", "\n");
  }

  private void addRows(String start, String termStart, String end) throws IOException {
    for (int row = 0; row < model.rowCount(); row++) {
      addLine(start, termStart, model.rows().apply(row), end);
    }
  }

  private void addLine(String start, String termStart, int[] columns, String end)
      throws IOException {
    out.add(start);
    for (int i = 0; i < columns.length; i++) {
      out.add(i == 0 ? "" : " ").add(termStart).add(columns[i] + 1);
    }
    out.add(end);
  }
}
