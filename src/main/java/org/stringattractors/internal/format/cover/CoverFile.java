package org.stringattractors.internal.format.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;

/** A set cover and the format of its file. */
public record CoverFile(SetSystem sets, CoverFormat format) {
  private static final int COSTS_PER_LINE = 20;

  /**
   * Reads a set cover.
   *
   * @param given the format, or null to detect it
   * @param k the most elements that a set may have
   */
  public static CoverFile read(
      InputBytes source, @Nullable CoverFormat given, int k, boolean ignoresCosts) {
    CoverLines all = CoverLines.of(source);
    CoverLines file = given == CoverFormat.SETS ? all : all.withoutTitle();
    CoverFormat format = given != null ? given : CoverDetection.of(file, ignoresCosts);
    SetSystem sets;
    try {
      sets =
          given == null && format == CoverFormat.SETS
              ? SetLinesReader.read(file, k, true)
              : readAs(file, format, k, ignoresCosts);
    } catch (InputException e) {
      if (given != null || format == CoverFormat.SETS) {
        throw e;
      }
      throw new InputException(
          e.getMessage() + " (read as " + format + "; --cover-format overrides)", e);
    }
    OptionalInt optimum = file.optimum();
    return new CoverFile(optimum.isPresent() ? sets.withOptimum(optimum.getAsInt()) : sets, format);
  }

  static SetSystem readAs(CoverLines file, CoverFormat format, int k, boolean ignoresCosts) {
    return switch (format) {
      case SETS -> SetLinesReader.read(file, k, false);
      case ORLIB -> ElementListsReader.orLibrary(file, k, ignoresCosts);
      case STEINER -> ElementListsReader.steiner(file, k);
      case HGR -> ElementListsReader.pace(file, k);
      case ORLIB_COLUMNS, COST_FIRST, COUNTS_FIRST ->
          CountedSetsReader.read(file, format, k, ignoresCosts);
    };
  }

  /** Writes the file. The optimum goes into a comment, in the formats that have comments. */
  public void write(OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    switch (format) {
      case SETS -> writeSets(text);
      case ORLIB, STEINER, HGR -> writeElementLists(text);
      case ORLIB_COLUMNS, COST_FIRST, COUNTS_FIRST -> writeCountedSets(text);
    }
    text.flush();
  }

  private void writeSets(Writer text) throws IOException {
    text.write("# " + CoverLines.MARK + CoverLines.VERSION + "\n" + optimumComment("#"));
    for (int set = 0; set < sets.setCount(); set++) {
      text.write(
          Arrays.stream(sets.set(set))
              .mapToObj(sets::elementName)
              .collect(Collectors.joining(" ", "", "\n")));
    }
  }

  private void writeCountedSets(Writer text) throws IOException {
    boolean hasCosts = format != CoverFormat.COUNTS_FIRST;
    if (!hasCosts
        && IntStream.range(0, sets.setCount()).anyMatch(set -> sets.set(set).length == 0)) {
      throw new InputException("the counts-first format cannot hold an empty set");
    }
    text.write(sets.elementCount() + (hasCosts ? " " : "\n") + sets.setCount() + "\n");
    int base = format == CoverFormat.COST_FIRST ? 0 : 1;
    for (int set = 0; set < sets.setCount(); set++) {
      String size = format == CoverFormat.ORLIB_COLUMNS ? sets.set(set).length + " " : "";
      text.write((hasCosts ? "1 " + size : "") + Tables.joined(sets.set(set), base, " ") + "\n");
    }
  }

  private void writeElementLists(Writer text) throws IOException {
    List<IntArrayList> holders =
        Stream.generate(IntArrayList::new).limit(sets.elementCount()).toList();
    for (int set = 0; set < sets.setCount(); set++) {
      for (int element : sets.set(set)) {
        holders.get(element).add(set + 1);
      }
    }
    if (format == CoverFormat.STEINER && holders.stream().anyMatch(list -> list.size() != 3)) {
      throw new InputException("the steiner format needs every element to be in exactly 3 sets");
    }
    text.write(header());
    for (IntArrayList list : holders) {
      String count = format == CoverFormat.ORLIB ? list.size() + " " : "";
      text.write(count + Tables.joined(list.toIntArray(), 0, " ") + "\n");
    }
  }

  private String header() {
    if (format != CoverFormat.ORLIB) {
      String start = format == CoverFormat.HGR ? optimumComment("c") + "p hs " : "";
      return start + sets.setCount() + " " + sets.elementCount() + "\n";
    }
    StringBuilder header = new StringBuilder(sets.elementCount() + " " + sets.setCount());
    for (int set = 0; set < sets.setCount(); set++) {
      header.append(set % COSTS_PER_LINE == 0 ? "\n1" : " 1");
    }
    return header.append('\n').toString();
  }

  private String optimumComment(String mark) {
    OptionalInt optimum = sets.optimum();
    return optimum.isPresent() ? mark + " " + CoverLines.OPTIMUM + optimum.getAsInt() + "\n" : "";
  }
}
