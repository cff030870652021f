package org.stringattractors.internal.format.html;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Markup;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;

/** A text on a page: a cell for each symbol if it is short, and otherwise running text. */
final class TextSubject implements PageSubject {
  private static final int LONGEST_SHORT = 1000;
  private static final int MOST_SHOWN = 200_000;
  private static final int CONTEXT = 400;

  private final Problem problem;
  private final Text text;
  private final InputKind kind;
  private final Records records;
  private final BitSet recordStarts = new BitSet();

  TextSubject(Problem problem, InputKind kind, Records records) {
    this.records = records;
    this.problem = problem;
    this.text = problem.text();
    this.kind = kind;
    IntStream.range(0, text.recordCount()).map(text::recordStart).forEach(recordStarts::set);
  }

  @Override
  public Nouns nouns() {
    return new Nouns("text", "symbol", "substring");
  }

  @Override
  public boolean isShort() {
    return text.length() <= LONGEST_SHORT;
  }

  @Override
  public int before(int position) {
    if (!recordStarts.get(position)) {
      return position - 1;
    }
    return problem.isCircular() ? text.length() - 1 : NONE;
  }

  @Override
  public int lastOf(Substring witness) {
    return (witness.position() + witness.length() - 1) % text.length();
  }

  @Override
  public String spell(int last, int length) {
    return kind.show(text, new Substring(Math.floorMod(last - length + 1, text.length()), length));
  }

  @Override
  public String draw(MarkedPositions marks) {
    return isShort() ? cells(marks) : excerpt(marks);
  }

  private String cells(MarkedPositions marks) {
    Markup html = new Markup().append("<div class=\"cells\">");
    for (int i = 0; i < text.length(); i++) {
      html.append(heading(i, 0));
      html.append("<span ").append(marks.attributesOf(i, before(i))).append('>');
      html.append("<b>").append(symbol(i)).append("</b><small>").append(i + marks.base());
      html.append("</small></span>");
    }
    return html.append("</div>").toString();
  }

  /** Shows the start of the text, or the surroundings of what is missed. */
  private String excerpt(MarkedPositions marks) {
    int from = Math.max(0, marks.missed().nextSetBit(0) - CONTEXT);
    int to = Math.min(text.length(), from + MOST_SHOWN);
    Markup html = new Markup();
    if (to - from < text.length()) {
      html.add(
          "<p class=\"note\">Positions %,d to %,d are shown.</p>",
          from + marks.base(), to - 1 + marks.base());
    }
    html.append("<div class=\"running\">");
    for (int i = from; i < to; i++) {
      html.append(heading(i, from));
      String classes = marks.classesOf(i);
      if (classes.isEmpty()) {
        html.append(symbol(i));
      } else {
        int offset = records.offsetOf(i) + marks.base();
        String inRecord = records.areNamed() ? ", offset " + offset : "";
        html.add("<mark class=\"%s\" title=\"%d%s\">", classes, i + marks.base(), inRecord);
        html.append(symbol(i)).append("</mark>");
      }
      html.append(kind == InputKind.INTS ? " " : text.symbolAt(i) == '\n' ? "\n" : "");
    }
    return html.append("</div>").toString();
  }

  /** Returns the rule and the name that stand before the first symbol shown of a record. */
  private String heading(int position, int firstShown) {
    int record = records.at(position);
    if (!records.areNamed() || (position > firstShown && position > records.start(record))) {
      return "";
    }
    return (position > firstShown ? "<hr>" : "") + Markup.fill("<h3>%s</h3>", records.name(record));
  }

  /** An escape is set apart, so that a newline does not look like a backslash and an n. */
  private String symbol(int position) {
    String shown = kind.show(text.symbolAt(position));
    String safe = Markup.escape(shown);
    return shown.length() > 1 && shown.startsWith("\\") ? "<i>" + safe + "</i>" : safe;
  }
}
