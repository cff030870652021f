package org.stringattractors.internal.format.html;

import java.util.stream.IntStream;
import org.stringattractors.internal.format.Markup;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.tree.TreeFile;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Tree;

/** A tree on a page: a drawing with the root on the left if it is small, and otherwise a list. */
final class TreeSubject implements PageSubject {
  private static final int MOST_DRAWN = 300;
  private static final int MOST_LISTED = 5000;
  private static final int LONGEST_LABEL = 12;
  private static final int ROW_HEIGHT = 34;
  private static final int CHARACTER_WIDTH = 9;

  private final TreeFile file;
  private final Tree tree;

  TreeSubject(TreeFile file) {
    this.file = file;
    this.tree = file.tree();
  }

  @Override
  public Nouns nouns() {
    return new Nouns("tree", "edge", "path");
  }

  @Override
  public boolean isShort() {
    return tree.edgeCount() <= MOST_DRAWN;
  }

  @Override
  public int before(int position) {
    return tree.parentOf(position) == Tree.ROOT ? NONE : tree.parentOf(position);
  }

  @Override
  public int lastOf(Substring witness) {
    return witness.position();
  }

  @Override
  public String spell(int last, int length) {
    return file.show(new Substring(last, length));
  }

  @Override
  public String draw(MarkedPositions marks) {
    return isShort() ? drawing(marks) : list(marks);
  }

  private String drawing(MarkedPositions marks) {
    int[] rows = new int[tree.edgeCount()];
    int height = ROW_HEIGHT * (assignRows(Tree.ROOT, 0, rows) + 1);
    int width = 18 + CHARACTER_WIDTH * edges().map(edge -> label(edge).length()).max().orElse(1);
    int step = width + 36;
    Markup lines = new Markup();
    Markup boxes = new Markup();
    for (int edge = 0; edge < rows.length; edge++) {
      int left = 6 + step * (tree.depthOf(edge) - 1);
      int middle = ROW_HEIGHT * rows[edge] + ROW_HEIGHT / 2;
      int rowAbove = before(edge) == NONE ? 0 : rows[before(edge)];
      lines.add(
          "<path d=\"M%d %dV%dh%d\"/><circle cx=\"%d\" cy=\"%d\" r=\"3\"/>",
          left, ROW_HEIGHT * rowAbove + ROW_HEIGHT / 2, middle, step, left + step, middle);
      boxes.append("<g ").append(marks.attributesOf(edge, before(edge)));
      boxes.add(
          " transform=\"translate(%d %d)\"><title>%s</title>"
              + "<rect x=\"%d\" y=\"-13\" width=\"%d\" height=\"26\" rx=\"6\"/>"
              + "<text y=\"5\">%s</text></g>",
          left + step / 2, middle, line(edge, marks), -width / 2, width, label(edge));
    }
    int right = 12 + step * edges().map(tree::depthOf).max().orElse(0);
    return Markup.fill("<div class=\"tree\"><svg width=\"%d\" height=\"%d\">", right, height)
        + Markup.fill("<circle cx=\"6\" cy=\"%d\" r=\"5\"/>", ROW_HEIGHT / 2)
        + lines
        + boxes
        + "</svg></div>";
  }

  /** Puts a first child on its parent's row and each other on a new one. Returns the last row. */
  private int assignRows(int parent, int row, int[] rows) {
    int next = row;
    for (int edge : edges().filter(any -> tree.parentOf(any) == parent).toArray()) {
      rows[edge] = next;
      next = assignRows(edge, next, rows) + 1;
    }
    return Math.max(row, next - 1);
  }

  private IntStream edges() {
    return IntStream.range(0, tree.edgeCount());
  }

  private String label(int edge) {
    int[] symbols = Quoting.escape(file.labelOf(edge)).codePoints().toArray();
    return new String(symbols, 0, Math.min(symbols.length, LONGEST_LABEL))
        + (symbols.length > LONGEST_LABEL ? "…" : "");
  }

  private String list(MarkedPositions marks) {
    Markup html = new Markup();
    if (tree.edgeCount() > MOST_LISTED) {
      html.add("<p class=\"note\">The first %,d edges are shown.</p>", MOST_LISTED);
    }
    html.append("<div class=\"running\">");
    for (int edge = 0; edge < Math.min(tree.edgeCount(), MOST_LISTED); edge++) {
      html.add("<span class=\"%s\">%s</span>\n", marks.classesOf(edge), line(edge, marks));
    }
    return html.append("</div>").toString();
  }

  private String line(int edge, MarkedPositions marks) {
    String nodes = file.nodeBelow(tree.parentOf(edge)) + " → " + file.nodeBelow(edge);
    return (edge + marks.base()) + ": " + nodes + ", " + file.labelOf(edge);
  }
}
