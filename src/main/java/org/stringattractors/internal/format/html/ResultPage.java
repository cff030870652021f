package org.stringattractors.internal.format.html;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Markup;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.tree.TreeFile;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;

/**
 * One HTML file that shows a result and needs nothing else. All of the user's text is in the
 * markup, escaped; the style and the script are the same on every page.
 */
public final class ResultPage {
  private final String name;
  private final SolutionWriter about;
  private final Problem problem;
  private final PageSubject subject;

  public ResultPage(String name, SolutionWriter about) {
    this.name = name;
    this.about = about;
    problem = about.problem();
    TreeFile tree = about.tree();
    subject =
        tree == null
            ? new TextSubject(problem, about.kind(), about.records())
            : new TreeSubject(tree);
  }

  public void write(PageFinding finding, OutputStream out) throws IOException {
    MarkedPositions marks = marksOf(finding);
    Markup html =
        PageFrame.start(
            "Attractor", name, facts(), EnumLabels.of(finding.tone()), finding.verdict());
    html.append(figures(finding));
    if (!subject.isShort() && finding.positions().isPresent()) {
      html.append("<section><h2>Density of the positions</h2>");
      html.append(DensityPlot.draw(marks, problem.text().length())).append("</section>\n");
    }
    if (about.records().areNamed() && finding.positions().isPresent()) {
      html.append(RecordList.draw(about.records(), marks));
    }
    html.add("<section><h2>The %s</h2>", subject.nouns().whole());
    html.append(subject.draw(marks)).append("</section>\n");
    if (subject.isShort() && !marks.chosen().isEmpty()) {
      html.append(panels(marks.chosen()));
      html.append("<script>\n").append(PageFrame.resource("page.js")).append("</script>\n");
    }
    html.append(PageFrame.END);
    out.write(html.toString().getBytes(StandardCharsets.UTF_8));
  }

  private MarkedPositions marksOf(PageFinding finding) {
    MarkedPositions marks = new MarkedPositions(new BitSet(), new BitSet(), about.base());
    finding.positions().stream().flatMapToInt(Arrays::stream).forEach(marks.chosen()::set);
    if (finding.witness().isPresent()) {
      Substring witness = finding.witness().get();
      IntStream.iterate(subject.lastOf(witness), subject::before)
          .limit(witness.length())
          .forEach(marks.missed()::set);
    }
    return marks;
  }

  private String figures(PageFinding finding) {
    return PageFrame.figure(
            subject.nouns().position() + "s", OptionalInt.of(problem.text().length()))
        + PageFrame.figure(
            "positions", finding.positions().stream().mapToInt(all -> all.length).max())
        + PageFrame.figure("lower bound", finding.lowerBound())
        + PageFrame.figure("upper bound", finding.upperBound())
        + "</dl>\n";
  }

  private List<String> facts() {
    List<String> facts = PageFrame.factsOf(problem, about.kind());
    String length = problem.isSharp() ? "length exactly " : "length at most ";
    facts.add(
        subject.nouns().piece()
            + "s of "
            + (problem.k().isPresent() ? length + problem.k().getAsInt() : "every length"));
    if (problem.included().length + problem.excluded().length > 0) {
      facts.add(
          problem.included().length + " included, " + problem.excluded().length + " excluded");
    }
    problem.atMost().ifPresent(size -> facts.add("at most " + size + " positions"));
    return facts;
  }

  /** Returns a hidden panel for each chosen position, which the script shows on a click. */
  private String panels(BitSet chosen) {
    SoleCovers sole = new SoleCovers(subject, problem, chosen);
    Markup html = new Markup().append("<section id=\"panels\" aria-live=\"polite\">");
    html.add(
        "<div id=\"unchosen\" hidden><h2>Position <span></span> is not chosen</h2>"
            + "<p class=\"note\">Click a marked one to see the %ss that only it covers.</p></div>\n",
        subject.nouns().piece());
    chosen.stream().forEach(position -> html.append(panel(sole, position)));
    return html.append("</section>\n").toString();
  }

  private String panel(SoleCovers sole, int position) {
    int count = sole.countOf(position);
    List<SoleCovers.Piece> pieces = sole.shortestOf(position);
    Markup html =
        new Markup().add("<div id=\"only-%d\" hidden><h2>Position %1$d", position + about.base());
    html.add(" alone covers %,d %s%s</h2>", count, subject.nouns().piece(), count == 1 ? "" : "s");
    for (SoleCovers.Piece piece : pieces) {
      html.add(
          "<button data-last=\"%d\" data-length=\"%d\">%s</button>",
          piece.last() + about.base(), piece.length(), subject.spell(piece.last(), piece.length()));
    }
    String remark =
        count == 0
            ? "Nothing is lost without it."
            : count > pieces.size() ? "These are the shortest." : "";
    return html
        + Markup.fill("<p class=\"note\">%s Click any marked position.</p></div>\n", remark);
  }
}
