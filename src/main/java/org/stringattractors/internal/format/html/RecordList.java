package org.stringattractors.internal.format.html;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.format.Markup;
import org.stringattractors.internal.format.records.Records;

/** The table of a collection's records, with the positions in each. */
final class RecordList {
  private static final int MOST_RECORDS = 2000;

  /** Shared among the records. It keeps the page of a large collection within about a megabyte. */
  private static final int MOST_OFFSETS = 100_000;

  private static final int OFFSETS_AT_A_GLANCE = 8;

  private RecordList() {}

  static String draw(Records records, MarkedPositions marks) {
    int shown = Math.min(records.count(), MOST_RECORDS);
    Markup html = new Markup().append("<section><h2>The records</h2>");
    html.add("<p class=\"note\">Offsets count from %d within each record.", marks.base());
    if (shown < records.count()) {
      html.add(" The first %,d of %,d records are shown; --bed gives all.", shown, records.count());
    }
    html.append(
        "</p><div class=\"records\"><table><thead><tr><th>Record<th>Length<th>Positions<th>At offsets</thead>\n");
    int budget = MOST_OFFSETS;
    for (int record = 0; record < shown; record++) {
      int start = records.start(record);
      BitSet chosen = marks.chosen().get(start, start + records.length(record));
      int listed =
          Math.min(chosen.cardinality(), Math.max(budget / 4, MOST_OFFSETS / MOST_RECORDS / 4));
      budget -= listed;
      html.add(
          "<tr><td>%s<td>%,d<td>%,d<td>",
          records.name(record), records.length(record), chosen.cardinality());
      html.append(offsets(chosen, listed, at -> records.offsetOf(start + at) + marks.base()))
          .append('\n');
    }
    return html.append("</table></div></section>\n").toString();
  }

  /** Shows the first few, and the rest on a click. */
  private static String offsets(BitSet chosen, int listed, IntUnaryOperator offsetOf) {
    List<String> all =
        chosen.stream().limit(listed).map(offsetOf).mapToObj(Integer::toString).toList();
    int first = Math.min(all.size(), OFFSETS_AT_A_GLANCE);
    String opening = String.join(", ", all.subList(0, first));
    if (first == chosen.cardinality()) {
      return opening;
    }
    String more =
        listed < chosen.cardinality()
            ? Markup.fill(" and %,d more; --bed gives all", chosen.cardinality() - listed)
            : "";
    String rest = String.join(", ", all.subList(first, listed));
    return "<details><summary>" + opening + ", …</summary>" + rest + more + "</details>";
  }
}
