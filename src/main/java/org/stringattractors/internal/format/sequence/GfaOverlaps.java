package org.stringattractors.internal.format.sequence;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;

/** How many bases of each step of a GFA path the step before it has spelled already. */
final class GfaOverlaps {
  private static final Pattern OPERATION = Pattern.compile("([0-9]{1,9})([MIDNSHPX=])");
  private static final String OF_FIRST = "MDN=X";
  private static final String OF_SECOND = "MIS=X";
  private static final int NO_LINK = -1;
  private static final int DISPUTED = -2;

  private final GfaSegments segments;

  /** The overlap for each pair of steps. Empty if no link has one, as in a pangenome graph. */
  private final Long2IntOpenHashMap byLink = new Long2IntOpenHashMap();

  GfaOverlaps(GfaSegments segments, List<GfaLine> links) {
    this.segments = segments;
    byLink.defaultReturnValue(NO_LINK);
    boolean areBlunt = links.stream().allMatch(link -> isBlunt(link.field(5)));
    for (GfaLine link : links) {
      link.requireFields(5, "two segments with their orientations");
      int first = step(link, 1);
      int second = step(link, 3);
      if (!areBlunt) {
        put(first, second, basesOf(link, link.field(5), OF_SECOND));
        put(second ^ 1, first ^ 1, basesOf(link, link.field(5), OF_FIRST));
      }
    }
  }

  private int step(GfaLine link, int field) {
    String sign = link.field(field + 1);
    if (!sign.equals("+") && !sign.equals("-")) {
      throw link.error("an orientation is + or -, not " + Quoting.quote(sign));
    }
    return segments.step(link, link.field(field), sign.equals("-"));
  }

  private void put(int first, int second, int bases) {
    int known = byLink.get(key(first, second));
    byLink.put(key(first, second), known == NO_LINK || known == bases ? bases : DISPUTED);
  }

  private static long key(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  private static boolean isBlunt(String cigar) {
    return cigar.equals("0M") || isUnstated(cigar);
  }

  private static boolean isUnstated(String cigar) {
    return cigar.equals("*") || cigar.isEmpty();
  }

  private static int basesOf(GfaLine line, String cigar, String operations) {
    if (isBlunt(cigar)) {
      return 0;
    }
    long bases = 0;
    Matcher operation = OPERATION.matcher(cigar);
    for (int at = 0; at < cigar.length(); at = operation.end()) {
      if (!operation.region(at, cigar.length()).lookingAt()) {
        throw line.error("an overlap is a CIGAR string such as 5M, not " + Quoting.quote(cigar));
      }
      bases += operations.contains(operation.group(2)) ? Long.parseLong(operation.group(1)) : 0;
    }
    return (int) Math.min(bases, Integer.MAX_VALUE);
  }

  /** Returns a number for each step. What the path does not state, its links do. */
  int[] of(GfaLine path, IntList steps, String stated) {
    String[] cigars = listed(path, steps, stated);
    int[] overlaps = new int[steps.size()];
    for (int i = 1; i < overlaps.length; i++) {
      int first = steps.getInt(i - 1);
      int second = steps.getInt(i);
      overlaps[i] =
          cigars.length == 0 || isUnstated(cigars[i - 1])
              ? ofLink(path, first, second)
              : basesOf(path, cigars[i - 1], OF_SECOND);
      if (overlaps[i] > segments.length(path, second)) {
        throw path.error(
            "the overlap of %s is %s bases, which is more than the second has"
                .formatted(pair(first, second), overlaps[i]));
      }
    }
    return overlaps;
  }

  private String[] listed(GfaLine path, IntList steps, String stated) {
    String[] cigars = isUnstated(stated) ? new String[0] : stated.split(",", -1);
    if (cigars.length == 0 || cigars.length == steps.size() - 1) {
      return cigars;
    }
    // vg and seqwish once wrote each segment's own length here, which is no overlap.
    if (cigars.length == steps.size()
        && IntStream.range(0, cigars.length)
            .allMatch(
                i ->
                    isBlunt(cigars[i])
                        || cigars[i].equals(segments.length(path, steps.getInt(i)) + "M"))) {
      return new String[0];
    }
    throw path.error(
        "the path has %s overlaps for %s segments; it needs one between each two, or *"
            .formatted(cigars.length, steps.size()));
  }

  private int ofLink(GfaLine path, int first, int second) {
    int bases = byLink.isEmpty() ? 0 : byLink.get(key(first, second));
    if (bases < 0) {
      throw path.error(
          "the overlap of %s is unknown: %s"
              .formatted(
                  pair(first, second),
                  bases == NO_LINK ? "no link joins them" : "their links disagree"));
    }
    return bases;
  }

  private String pair(int first, int second) {
    return "segments %s and %s"
        .formatted(Quoting.quote(segments.name(first)), Quoting.quote(segments.name(second)));
  }
}
