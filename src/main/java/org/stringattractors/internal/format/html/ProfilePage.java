package org.stringattractors.internal.format.html;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.stringattractors.internal.format.Markup;
import org.stringattractors.internal.format.result.ProfileTable;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Profile;

/** One HTML file that shows a profile as a plot and a table, and needs nothing else. */
public record ProfilePage(String name, ProfileTable profile) {
  /** A longer table makes a browser slow, and nobody reads it. */
  private static final int MOST_ROWS = 5000;

  public void write(OutputStream out) throws IOException {
    boolean isProved = profile.openCount() == 0 && profile.stopped().isEmpty();
    Markup html = PageFrame.start("Profile", name, facts(), isProved ? "yes" : "open", verdict());
    html.append(PageFrame.figure("symbols", OptionalInt.of(profile.problem().text().length())));
    html.append(PageFrame.figure("points", OptionalInt.of(profile.points().size())));
    html.append(
        PageFrame.figure(
            "largest size", profile.points().stream().mapToInt(Profile.Point::size).max()));
    html.append("</dl>\n");
    if (!profile.points().isEmpty()) {
      html.add("<section class=\"chart\"><h2>The minimum for each %s</h2>", axisNoun());
      html.append(ProfilePlot.draw(profile)).append("</section>\n");
      appendTable(html);
    }
    out.write(html.append(PageFrame.END).toString().getBytes(StandardCharsets.UTF_8));
  }

  private String axisNoun() {
    return switch (profile.axis()) {
      case PREFIXES -> "prefix";
      case K -> "k";
      case RECORDS -> "number of leading records";
      case SAMPLES -> "number of samples";
    };
  }

  private List<String> facts() {
    Problem problem = profile.problem();
    List<String> facts = PageFrame.factsOf(problem, profile.kind());
    String length = "substrings of length " + (problem.isSharp() ? "exactly " : "at most ");
    facts.add(
        switch (profile.axis()) {
          case K -> length + "k";
          case PREFIXES, RECORDS, SAMPLES ->
              problem.k().isPresent()
                  ? length + problem.k().getAsInt()
                  : "substrings of every length";
        });
    return facts;
  }

  private String verdict() {
    List<String> sentences = new ArrayList<>();
    if (profile.stopped().isPresent()) {
      sentences.add("Stopped early, so later points are missing.");
    }
    if (profile.points().isEmpty()) {
      sentences.add("There is no point.");
    } else if (profile.openCount() == 0) {
      sentences.add("Each point shown is a proved minimum.");
    } else {
      sentences.add(
          Markup.fill("Open points: %,d of %,d.", profile.openCount(), profile.points().size()));
      sentences.add("Each has its minimum between two bounds.");
    }
    return String.join(" ", sentences);
  }

  private void appendTable(Markup html) {
    List<Profile.Point> points = profile.points();
    html.append("<section><h2>The points</h2><div class=\"points\"><table>\n");
    html.add("<tr><th>%s</th><th>minimum</th>", profile.axisTitle());
    html.append(profile.hasNames() ? "<th>name</th></tr>\n" : "</tr>\n");
    for (Profile.Point point : points.subList(0, Math.min(MOST_ROWS, points.size()))) {
      html.append(
          point.size() == point.lowerBound()
              ? Markup.fill("<tr><td>%,d</td><td>%,d</td>", point.at(), point.size())
              : Markup.fill(
                  "<tr class=\"open\"><td>%,d</td><td>%,d to %,d</td>",
                  point.at(), point.lowerBound(), point.size()));
      point.name().ifPresent(sample -> html.add("<td>%s</td>", sample));
      html.append("</tr>\n");
    }
    html.append("</table></div>");
    if (points.size() > MOST_ROWS) {
      html.add("<p class=\"note\">These are the first %,d; --csv gives all.</p>", MOST_ROWS);
    }
    html.append("</section>\n");
  }
}
