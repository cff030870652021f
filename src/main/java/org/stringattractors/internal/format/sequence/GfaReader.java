package org.stringattractors.internal.format.sequence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Text;

/** Reads GFA 1.0 and 1.1: a record for each path or walk, or else for each segment. */
final class GfaReader {
  private static final int BYTE_ORDER_MARK_LENGTH = 3;

  private final InputBytes source;
  private final byte[] bytes;
  private final GfaSegments segments;
  private final List<GfaLine> segmentLines = new ArrayList<>();
  private final List<GfaLine> links = new ArrayList<>();
  private final List<GfaLine> paths = new ArrayList<>();

  private GfaReader(InputBytes source) {
    this.source = source;
    bytes = source.bytes();
    segments = new GfaSegments(bytes);
  }

  static NamedText read(InputBytes source, boolean concatenate) {
    GfaReader reader = new GfaReader(source);
    reader.sortLines();
    return reader.spellAll(concatenate);
  }

  /** Lines may come in any order, so a path can be spelled only after the last. */
  private void sortLines() {
    for (int at = 0, number = 1; at < bytes.length; number++) {
      int end = Sample.lineEnd(bytes, at, bytes.length);
      int from = bytes[at] == (byte) 0xef ? at + BYTE_ORDER_MARK_LENGTH : at;
      int to = end;
      while (to > from && bytes[to - 1] == ' ') {
        to--;
      }
      if (from < to && bytes[from] != '#') {
        sort(new GfaLine(source, number, from, to));
      }
      boolean isCrLf = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
      at = end + (isCrLf ? 2 : 1);
    }
  }

  private void sort(GfaLine line) {
    if (line.end(0) != line.from() + 1 || !Character.isLetter(line.type())) {
      if (line.text(line.from(), line.to()).isBlank()) {
        return;
      }
      throw line.error(
          "a line of GFA starts with a letter and a tab; if this is not GFA, give --input bytes");
    }
    switch (line.type()) {
      case 'S' -> {
        segments.add(line);
        segmentLines.add(line);
      }
      case 'L' -> links.add(line);
      case 'P', 'W' -> paths.add(line);
      case 'Z' -> throw line.error("this walk is compressed; write it out as a W line");
      default -> {
        // Headers, containments and what assemblers add of their own spell nothing.
      }
    }
  }

  /** Measures the records first, so that only the file and the text are ever in memory. */
  private NamedText spellAll(boolean concatenate) {
    GfaOverlaps overlaps = new GfaOverlaps(segments, links);
    if (paths.isEmpty() && segments.count() > 0) {
      source.notice("has no path or walk, so each segment is a record");
    }
    List<GfaLine> lines = paths.isEmpty() ? segmentLines : paths;
    Records.Builder records = new Records.Builder();
    int[] lengths = new int[Math.max(1, lines.size())];
    long total = 0;
    for (int record = 0; record < lines.size(); record++) {
      GfaLine line = lines.get(record);
      long length = measure(line, overlaps);
      if (total + length > Text.MAX_LENGTH) {
        throw source.error("spells more symbols than the limit, " + Text.MAX_LENGTH);
      }
      byte[] name = nameOf(line).replace(' ', '_').getBytes(StandardCharsets.UTF_8);
      records.add((int) total, name, 0, name.length);
      lengths[record] = (int) length;
      total += length;
    }
    Text text =
        Text.ofBytes(
            concatenate ? new int[] {(int) total} : lengths,
            symbols -> lines.forEach(line -> spell(line, overlaps, symbols)));
    return new NamedText(text, records.build(source.fileName(), (int) total));
  }

  private long measure(GfaLine line, GfaOverlaps overlaps) {
    IntList steps = stepsOf(line);
    int[] skipped = overlaps.of(line, steps, statedOverlaps(line));
    long length = 0;
    for (int i = 0; i < skipped.length; i++) {
      length += segments.length(line, steps.getInt(i)) - skipped[i];
    }
    return length;
  }

  private void spell(GfaLine line, GfaOverlaps overlaps, IntConsumer symbols) {
    IntList steps = stepsOf(line);
    int[] skipped = overlaps.of(line, steps, statedOverlaps(line));
    for (int i = 0; i < skipped.length; i++) {
      segments.spell(line, steps.getInt(i), skipped[i], symbols);
    }
  }

  private static String statedOverlaps(GfaLine line) {
    return line.type() == 'P' ? line.field(3) : "*";
  }

  /** A sequence may be walked in several pieces, which only their ranges tell apart. */
  private static String nameOf(GfaLine line) {
    if (line.type() != 'W') {
      return line.field(1);
    }
    String name = String.join("#", line.field(1), line.field(2), line.field(3));
    String start = line.field(4);
    return start.equals("0") || start.equals("*") ? name : name + ":" + start + "-" + line.field(5);
  }

  private IntList stepsOf(GfaLine line) {
    return switch (line.type()) {
      case 'P' -> pathSteps(line);
      case 'W' -> walkSteps(line);
      default -> IntList.of(segments.step(line, line.field(1), false));
    };
  }

  /** Reads steps such as 11+,12-. */
  private IntList pathSteps(GfaLine line) {
    line.requireFields(3, "a name and segments");
    IntList steps = new IntArrayList();
    int to = line.end(2);
    for (int from = firstStep(line, 2); from < to; ) {
      int end = from + 1;
      while (end < to && !(isSign(end - 1) && (bytes[end] == ',' || bytes[end] == ';'))) {
        end++;
      }
      if (!isSign(end - 1) || end == to - 1) {
        throw line.error(
            "a path's steps are segments with + or -, not " + Quoting.quote(line.text(from, to)));
      }
      if (end < to && bytes[end] == ';') {
        throw line.error("the path jumps over unknown bases, as only GFA 1.2 allows");
      }
      steps.add(segments.step(line, line.text(from, end - 1), bytes[end - 1] == '-'));
      from = end + 1;
    }
    return steps;
  }

  /** Reads steps such as {@code >11<12}. */
  private IntList walkSteps(GfaLine line) {
    line.requireFields(7, "a sample, a haplotype, a sequence, a start, an end and a walk");
    IntList steps = new IntArrayList();
    int to = line.end(6);
    for (int from = firstStep(line, 6); from < to; ) {
      if (!isArrow(from)) {
        throw line.error(
            "a walk's steps are segments after > or <, not " + Quoting.quote(line.text(from, to)));
      }
      int end = from + 1;
      while (end < to && !isArrow(end)) {
        end++;
      }
      steps.add(segments.step(line, line.text(from + 1, end), bytes[from] == '<'));
      from = end;
    }
    return steps;
  }

  /** A star stands for no steps. */
  private int firstStep(GfaLine line, int field) {
    int from = line.start(field);
    return line.end(field) == from + 1 && bytes[from] == '*' ? from + 1 : from;
  }

  private boolean isSign(int at) {
    return bytes[at] == '+' || bytes[at] == '-';
  }

  private boolean isArrow(int at) {
    return bytes[at] == '>' || bytes[at] == '<';
  }
}
