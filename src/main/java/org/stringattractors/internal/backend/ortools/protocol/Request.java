package org.stringattractors.internal.backend.ortools.protocol;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.SetCover;

/**
 * One call, as it travels down a worker's standard input.
 *
 * @param seed not negative, as the engines demand
 * @param settings the engine's own parameters, in the order of their names
 * @param rows for each row, its columns
 */
public record Request(
    NativeEngine engine,
    int seed,
    int threads,
    Map<String, String> settings,
    Optional<Duration> timeLimit,
    int columnCount,
    int[][] rows,
    Goal goal) {
  /** What is wanted of the matrix. */
  public sealed interface Goal {}

  /** A minimum cover, given one to start from. */
  public record Search(int[] start) implements Goal {}

  /** A vertex of a linear program, given what that has besides its matrix. */
  public record Relaxation(double[] demands, BitSet basis, int mostSteps) implements Goal {}

  private static final int STOP = 0;
  private static final int SOLVE = 1;
  private static final long NO_LIMIT = -1;

  /** Sends a call. Returns false if a stop cut it short, which leaves the stream unusable. */
  public static boolean write(
      DataOutputStream out,
      NativeEngine engine,
      SetCover instance,
      Goal goal,
      BackendContext context)
      throws IOException {
    out.write(SOLVE);
    out.writeUTF(engine.name());
    out.writeInt(Long.hashCode(context.seed()) & Integer.MAX_VALUE);
    out.writeInt(context.threads());
    out.writeInt(context.settings().size());
    for (Map.Entry<String, String> setting : context.settings().entrySet()) {
      out.writeUTF(setting.getKey());
      out.writeUTF(setting.getValue());
    }
    out.writeInt(instance.columnCount());
    out.writeInt(instance.rowCount());
    for (int row = 0; row < instance.rowCount(); row++) {
      if (context.shouldStop()) {
        return false;
      }
      writeInts(out, instance.columnsOf(row));
    }
    out.writeLong(context.remainingTime().map(Duration::toMillis).orElse(NO_LIMIT));
    out.writeBoolean(goal instanceof Search);
    if (goal instanceof Search search) {
      writeInts(out, search.start);
    } else {
      writeRelaxation(out, (Relaxation) goal);
    }
    out.flush();
    return true;
  }

  private static void writeInts(DataOutputStream out, int[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  private static int[] readInts(DataInputStream in) throws IOException {
    int[] values = new int[in.readInt()];
    byte[] bytes = new byte[Integer.BYTES * values.length];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asIntBuffer().get(values);
    return values;
  }

  private static void writeRelaxation(DataOutputStream out, Relaxation relaxation)
      throws IOException {
    for (double demand : relaxation.demands) {
      out.writeDouble(demand);
    }
    byte[] basis = relaxation.basis.toByteArray();
    out.writeInt(basis.length);
    out.write(basis);
    out.writeInt(relaxation.mostSteps);
  }

  private static Relaxation readRelaxation(DataInputStream in, int rowCount) throws IOException {
    double[] demands = new double[rowCount];
    for (int row = 0; row < rowCount; row++) {
      demands[row] = in.readDouble();
    }
    return new Relaxation(demands, BitSet.valueOf(in.readNBytes(in.readInt())), in.readInt());
  }

  /** Asks the running call, if there is one, to answer now. */
  public static void writeStop(DataOutputStream out) throws IOException {
    out.write(STOP);
    out.flush();
  }

  /**
   * Returns the next call, or nothing for a stop.
   *
   * @throws EOFException once the parent has gone
   */
  public static Optional<Request> read(DataInputStream in) throws IOException {
    if (in.readByte() == STOP) {
      return Optional.empty();
    }
    NativeEngine engine = NativeEngine.valueOf(in.readUTF());
    int seed = in.readInt();
    int threads = in.readInt();
    Map<String, String> settings = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      settings.put(in.readUTF(), in.readUTF());
    }
    int columnCount = in.readInt();
    int[][] rows = new int[in.readInt()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = readInts(in);
    }
    long millis = in.readLong();
    Optional<Duration> limit =
        millis == NO_LIMIT ? Optional.empty() : Optional.of(Duration.ofMillis(millis));
    Goal goal = in.readBoolean() ? new Search(readInts(in)) : readRelaxation(in, rows.length);
    return Optional.of(
        new Request(engine, seed, threads, settings, limit, columnCount, rows, goal));
  }
}
