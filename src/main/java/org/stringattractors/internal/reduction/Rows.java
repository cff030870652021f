package org.stringattractors.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.EdgeVisitor;
import org.stringattractors.internal.index.EdgeWalk;
import org.stringattractors.internal.index.Successors;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Substring;

/**
 * Substrings to be covered, each as a range of suffix ranks and a length: 8 bytes a row however
 * often it occurs. Rows come in the order of {@link EdgeWalk}, so a row follows its extensions.
 */
public final class Rows {
  /** In a text with more symbols than this for each row, most positions have a copy. */
  private static final int REPETITIVE = 8;

  /** A self-similar word has so few rows, and one that is longer than this share of it. */
  private static final int MOST_SCALED_ROWS = 2000;

  private static final int SYMBOLS_PER_SCALED_ROW = 64;

  private static final int SAMPLE = 1001;
  private static final int SHORTEST_SHARE = 20;

  private final TextIndex index;
  private final int[] firsts;

  /**
   * Occurrences in the high half and the length in the low half; or, for a row too large for that,
   * the complement of its place in the next array.
   */
  private final int[] sizes;

  /** Occurrences and length, in pairs. */
  private final int[] largeSizes;

  private final int[] subtreeBounds;

  private Rows(TextIndex index, int[] subtreeBounds, int largeCount) {
    int count = subtreeBounds[subtreeBounds.length - 1];
    this.index = index;
    this.subtreeBounds = subtreeBounds;
    firsts = new int[count];
    sizes = new int[count];
    largeSizes = new int[2 * largeCount];
  }

  /** Returns all edges of the k-truncated suffix tree; in a sharp problem, the k-grams. */
  public static Rows edges(TextIndex index, Workers workers) {
    return collect(index, null, workers);
  }

  /**
   * Returns the minimal substrings (Bannai et al., 2022): the edges that occur less often than they
   * do without their first symbol. Covering them covers all. In a sharp problem, the k-grams.
   */
  public static Rows minimal(TextIndex index, Workers workers) {
    if (index.problem().isSharp()) {
      return edges(index, workers);
    }
    return collect(index, new Successors(index, workers), workers);
  }

  /** Returns the rows of a model. A kernel starts from the minimal substrings. */
  public static Rows of(ModelKind kind, TextIndex index, Workers workers) {
    return kind == ModelKind.EDGES ? edges(index, workers) : minimal(index, workers);
  }

  /** Without successors it takes all edges. */
  private static Rows collect(TextIndex index, @Nullable Successors successors, Workers workers) {
    List<Collector> parts = EdgeWalk.walkInParts(index, workers, () -> new Collector(successors));
    int[] bounds = new int[parts.size() + 1];
    int[] largeBounds = new int[bounds.length];
    for (int i = 0; i < parts.size(); i++) {
      bounds[i + 1] = bounds[i] + parts.get(i).count;
      largeBounds[i + 1] = largeBounds[i] + parts.get(i).largeCount;
    }
    Rows rows = new Rows(index, bounds, largeBounds[parts.size()]);
    workers.forEach(parts.size(), i -> parts.get(i).copyTo(rows, bounds[i], 2 * largeBounds[i]));
    return rows;
  }

  /** Gathers rows in blocks, so that growing leaves no garbage behind. */
  private static final class Collector implements EdgeVisitor {
    private static final int LARGEST_BLOCK = 3 << 13;

    private final @Nullable Successors successors;
    private final List<int[]> blocks = new ArrayList<>();
    private int[] block = {};
    private int used;
    private int count;
    private int largeCount;

    Collector(@Nullable Successors successors) {
      this.successors = successors;
    }

    @Override
    public int unwantedUntil(int rank) {
      return successors == null ? rank : successors.insideRunUntil(rank);
    }

    @Override
    public void edge(int first, int last, int length, long value) {
      if (successors != null && !successors.isMinimal(first, last, length)) {
        return;
      }
      if (used == block.length) {
        block = new int[Math.min(LARGEST_BLOCK, 2 * block.length + 96)];
        blocks.add(block);
        used = 0;
      }
      block[used++] = first;
      block[used++] = last - first + 1;
      block[used++] = length;
      count++;
      largeCount += isLarge(last - first + 1, length) ? 1 : 0;
    }

    private static boolean isLarge(int occurrences, int length) {
      return (occurrences | length) > Short.MAX_VALUE;
    }

    void copyTo(Rows rows, int start, int largeStart) {
      int row = start;
      int large = largeStart;
      for (int[] triples : blocks) {
        for (int i = 0; i < triples.length && row < start + count; i += 3, row++) {
          rows.firsts[row] = triples[i];
          if (isLarge(triples[i + 1], triples[i + 2])) {
            rows.sizes[row] = ~large;
            System.arraycopy(triples, i + 1, rows.largeSizes, large, 2);
            large += 2;
          } else {
            rows.sizes[row] = triples[i + 1] << 16 | triples[i + 2];
          }
        }
      }
    }
  }

  /**
   * Returns cuts, from 0 to the count, that separate only a few short rows from their extensions.
   */
  int[] subtreeBounds() {
    return subtreeBounds;
  }

  public TextIndex index() {
    return index;
  }

  public int count() {
    return firsts.length;
  }

  /** Returns whether they are so few that most positions have a copy. */
  public boolean showRepetitiveText() {
    return count() < index.length() / REPETITIVE;
  }

  /** Returns whether they are very few, and some are nearly as long as the text. */
  public boolean showSelfSimilarWord() {
    int share = index.length() / SYMBOLS_PER_SCALED_ROW;
    return count() < Math.min(MOST_SCALED_ROWS, share)
        && IntStream.range(0, count()).anyMatch(row -> length(row) > share);
  }

  public long totalOccurrences() {
    long total = 0;
    for (int row = 0; row < count(); row++) {
      total += occurrences(row);
    }
    return total;
  }

  /** Returns the length that the shortest twentieth of a sample reaches, or 0 with no row. */
  public int lengthOfShortest() {
    int[] sample = new int[Math.min(count(), SAMPLE)];
    Arrays.setAll(sample, i -> length((int) ((long) i * count() / sample.length)));
    Arrays.sort(sample);
    return sample.length == 0 ? 0 : sample[sample.length / SHORTEST_SHARE];
  }

  /** Returns the rank of the row's first occurrence. */
  public int first(int row) {
    return firsts[row];
  }

  /** Returns the rank of the row's last occurrence. */
  public int last(int row) {
    return firsts[row] + occurrences(row) - 1;
  }

  public int length(int row) {
    int size = sizes[row];
    return size >= 0 ? size & 0xffff : largeSizes[~size + 1];
  }

  public int occurrences(int row) {
    int size = sizes[row];
    return size >= 0 ? size >>> 16 : largeSizes[~size];
  }

  /** Returns one occurrence of the row, in constant time. */
  public Substring substring(int row) {
    return new Substring(index.suffix(firsts[row]), length(row));
  }

  /** Returns where the row's occurrences start, ascending. */
  int[] sortedStarts(int row) {
    int[] starts = startsOf(row);
    Arrays.sort(starts);
    return starts;
  }

  private int[] startsOf(int row) {
    int[] starts = new int[occurrences(row)];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = index.suffix(firsts[row] + i);
    }
    return starts;
  }

  /** Receives a run of positions, both ends included. */
  public interface RunConsumer {
    void accept(int from, int to);
  }

  /** Reports the row's cover, the positions inside its occurrences, as ascending disjoint runs. */
  public void forEachRun(int row, RunConsumer runs) {
    join(startsOf(row), length(row), runs);
  }

  /** Sorts the starts of one or more occurrences, and reports their positions in the same way. */
  void join(int[] starts, int length, RunConsumer runs) {
    int n = index.length();
    Arrays.sort(starts);
    // The last occurrence may wrap round, and then the cover starts at 0.
    int from = 0;
    int end = Math.max(0, starts[starts.length - 1] + length - n);
    for (int start : starts) {
      if (start > end) {
        if (end > from) {
          runs.accept(from, end - 1);
        }
        from = start;
      }
      end = Math.max(end, Math.min(n, start + length));
    }
    runs.accept(from, end - 1);
  }
}
