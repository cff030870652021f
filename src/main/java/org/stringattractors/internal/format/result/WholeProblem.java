package org.stringattractors.internal.format.result;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Graph;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;

/**
 * All that an answer depends on, as a result names it.
 *
 * @param problem for a tree or a graph, that of its labels
 */
public record WholeProblem(
    Problem problem, InputKind kind, @Nullable Tree tree, @Nullable Graph graph) {
  static final String TEXT_CHECKSUM = "textCrc32";
  static final String SHAPE_CHECKSUM = "shapeCrc32";
  private static final int BUFFER = 1 << 13;

  /** Returns the fields of a result, with positions counted from a base. */
  public JsonObject json(int base) {
    Supplier<Long> text = this::textChecksum;
    Supplier<Long> shape = () -> shapeChecksum().orElseThrow();
    return new JsonObject()
        .putProblem(problem)
        .put("input", kind)
        .putCondition("included", problem.included(), base)
        .putCondition("excluded", problem.excluded(), base)
        .put("atMost", problem.atMost())
        .put(TEXT_CHECKSUM, text)
        .put(SHAPE_CHECKSUM, isText() ? null : shape);
  }

  public boolean isText() {
    return tree == null && graph == null;
  }

  /** Returns whether ascending positions hold all the included ones and none of the excluded. */
  public boolean admits(int[] positions) {
    IntPredicate isHeld = position -> Arrays.binarySearch(positions, position) >= 0;
    return Arrays.stream(problem.included()).allMatch(isHeld)
        && Arrays.stream(problem.excluded()).noneMatch(isHeld);
  }

  /** Covers each record's length and symbols. */
  long textChecksum() {
    Text text = problem.text();
    CRC32 crc = new CRC32();
    for (int record = 0; record < text.recordCount(); record++) {
      add(crc, text.recordStart(record), text.recordEnd(record), text::symbolAt);
    }
    return crc.getValue();
  }

  /** Covers the edge above each of a tree, or the nodes that those of a graph leave and enter. */
  Optional<Long> shapeChecksum() {
    CRC32 crc = new CRC32();
    if (tree != null) {
      add(crc, 0, tree.edgeCount(), tree::parentOf);
    } else if (graph != null) {
      add(crc, 0, graph.edgeCount(), graph::from);
      add(crc, 0, graph.edgeCount(), graph::to);
    }
    return isText() ? Optional.empty() : Optional.of(crc.getValue());
  }

  /** Adds the length of a range and the values in it, as big-endian 32-bit words. */
  private static void add(CRC32 crc, int start, int end, IntUnaryOperator valueAt) {
    int[] words = new int[Math.min(BUFFER, end - start + 1)];
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * words.length);
    crc.update(bytes.putInt(0, end - start).array(), 0, Integer.BYTES);
    for (int from = start; from < end; from += words.length) {
      int count = Math.min(words.length, end - from);
      for (int i = 0; i < count; i++) {
        words[i] = valueAt.applyAsInt(from + i);
      }
      bytes.asIntBuffer().put(words, 0, count);
      crc.update(bytes.array(), 0, Integer.BYTES * count);
    }
  }
}
