package org.stringattractors.internal.format.cover;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.stringattractors.internal.io.FileNames;
import org.stringattractors.internal.io.InputBytes;

/** Tells set covers from texts, for a command that takes both. */
public final class CoverSniffing {
  /** How much of a file's start is enough to rule out nearly every text. */
  public static final int HEAD_BYTES = 1 << 16;

  private static final Pattern COMMENT = Pattern.compile("c|(?:c\\s|[#%]).*");
  private static final Pattern HEADING =
      Pattern.compile("p\\s+hs\\s+\\d+\\s+\\d+|S_?\\d+ ?[:=] ?\\{?[\\w, ]+}?");
  private static final Pattern NUMBERS = Pattern.compile("[\\d.,\\s]+");

  private CoverSniffing() {}

  /**
   * Returns whether the name or the heading says so, or the file is numbers under the counts of a
   * set-cover format. Bare lines of sets look like any text.
   *
   * @param head the start of the file, unpacked
   */
  public static boolean isCover(String fileName, byte[] head, Supplier<InputBytes> whole) {
    String start = new String(head, StandardCharsets.UTF_8).replace("\uFEFF", "");
    if (List.of(".hgr", ".sets").contains(FileNames.extension(fileName))
        || start.startsWith("# " + CoverLines.MARK)) {
      return true;
    }
    List<String> lines =
        start
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !COMMENT.matcher(line).matches())
            .toList();
    if (!lines.isEmpty() && HEADING.matcher(lines.get(0)).matches()) {
      return true;
    }
    return mayStartWithCounts(lines)
        && CoverDetection.of(CoverLines.of(whole.get()), true) != CoverFormat.SETS;
  }

  private static boolean mayStartWithCounts(List<String> lines) {
    return lines.size() > 1
        && wordsIn(lines.get(0)) <= 2
        && lines.stream().allMatch(NUMBERS.asMatchPredicate())
        && lines.stream().anyMatch(line -> wordsIn(line) > 1);
  }

  private static int wordsIn(String line) {
    return line.split("[,\\s]+", -1).length;
  }
}
