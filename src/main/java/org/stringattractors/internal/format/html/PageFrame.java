package org.stringattractors.internal.format.html;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.stringattractors.internal.format.Markup;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Problem;

/** What all pages have in common. */
final class PageFrame {
  static final String END = "</main></body></html>\n";

  private PageFrame() {}

  /** Starts a page, up to the opening of its list of figures. */
  static Markup start(String what, String name, List<String> facts, String tone, String verdict)
      throws IOException {
    return new Markup()
        .add(
            """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy"
             content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <style>
            """,
            what + " of " + name)
        .append(resource("page.css"))
        .add("</style></head><body><main>\n<h1>%s</h1>", name)
        .add("<p class=\"note\">%s</p>\n", String.join(" · ", facts))
        .add("<p class=\"verdict %s\">%s</p>\n<dl>", tone, verdict);
  }

  /** Returns how the input was read, in a list that takes more facts. */
  static List<String> factsOf(Problem problem, InputKind kind) {
    List<String> facts = new ArrayList<>(List.of("Read as " + kind.label()));
    if (problem.text().recordCount() > 1) {
      facts.add(problem.text().recordCount() + " records");
    }
    if (problem.isCircular()) {
      facts.add("circular");
    }
    if (problem.isAcgt()) {
      facts.add("known bases only");
    }
    if (problem.isBothStrands()) {
      facts.add("both strands");
    }
    return facts;
  }

  static String figure(String title, OptionalInt value) {
    return value.isEmpty()
        ? ""
        : Markup.fill("<div><dt>%s</dt><dd>%,d</dd></div>", title, value.getAsInt());
  }

  static String resource(String file) throws IOException {
    try (InputStream in = Objects.requireNonNull(PageFrame.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
