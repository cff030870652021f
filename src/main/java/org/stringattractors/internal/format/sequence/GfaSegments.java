package org.stringattractors.internal.format.sequence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.stringattractors.internal.format.Quoting;

/**
 * The segments of a GFA file. Their bases stay in the file's bytes. A step is twice the number of a
 * segment, plus one if it is read backwards.
 */
final class GfaSegments {
  private static final int NO_SEQUENCE = -1;
  private static final String BASES = "ACGTURYKMBVDHSWNX";
  private static final String COMPLEMENTS = "TGCAAYRMKVBHDSWNX";

  private final byte[] bytes;
  private final Object2IntOpenHashMap<String> byName = new Object2IntOpenHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList lengths = new IntArrayList();
  private final byte[] complement = new byte[128];
  private boolean hasT;
  private boolean hasU;

  GfaSegments(byte[] bytes) {
    this.bytes = bytes;
    byName.defaultReturnValue(-1);
    for (int i = 0; i < BASES.length(); i++) {
      complement[BASES.charAt(i)] = (byte) COMPLEMENTS.charAt(i);
    }
  }

  /** Takes an S line. */
  void add(GfaLine line) {
    line.requireFields(3, "a name and a sequence");
    String name = line.field(1);
    if (byName.put(name, names.size()) >= 0) {
      throw line.error("a second segment is called " + Quoting.quote(name));
    }
    int from = line.start(2);
    int to = line.end(2);
    boolean isMissing = from == to || (to == from + 1 && bytes[from] == '*');
    for (int at = from; at < to && !isMissing; at++) {
      int letter = upperCase(at);
      if (letter < 'A' || letter > 'Z') {
        throw line.error(
            line.field(2).matches("[0-9]+")
                ? "this is a segment of GFA 2; convert the file to GFA 1, as 'gfapy-convert' does"
                : "'%s' is not a base (segment %s, offset %s)"
                    .formatted(
                        InputKind.GFA.show(bytes[at] & 0xff), Quoting.quote(name), at - from + 1));
      }
      hasT |= letter == 'T';
      hasU |= letter == 'U';
    }
    names.add(name);
    starts.add(from);
    lengths.add(isMissing ? NO_SEQUENCE : to - from);
  }

  private int upperCase(int at) {
    return bytes[at] & 0xdf;
  }

  int count() {
    return names.size();
  }

  /** Returns the step through a segment that a line names. */
  int step(GfaLine line, String name, boolean isReversed) {
    int segment = byName.getInt(name);
    if (segment < 0) {
      throw line.error("segment " + Quoting.quote(name) + " is missing: no S line has that name");
    }
    return 2 * segment + (isReversed ? 1 : 0);
  }

  String name(int step) {
    return names.get(step / 2);
  }

  /** Returns the number of bases, which a line needs. */
  int length(GfaLine line, int step) {
    int length = lengths.getInt(step / 2);
    if (length == NO_SEQUENCE) {
      throw line.error("segment " + Quoting.quote(name(step)) + " has no sequence");
    }
    return length;
  }

  /** Hands on the bases of a step, less the first so many. */
  void spell(GfaLine line, int step, int skipped, IntConsumer symbols) {
    int from = starts.getInt(step / 2);
    int to = from + length(line, step);
    if (step % 2 == 0) {
      for (int at = from + skipped; at < to; at++) {
        symbols.accept(upperCase(at));
      }
      return;
    }
    for (int at = to - 1 - skipped; at >= from; at--) {
      int base = complement[upperCase(at)];
      if (base == 0) {
        throw line.error(
            "segment %s is read backwards, but its '%c' has no complement"
                .formatted(Quoting.quote(name(step)), upperCase(at)));
      }
      symbols.accept(base == 'T' && hasU && !hasT ? 'U' : base);
    }
  }
}
