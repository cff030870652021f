package org.stringattractors.internal.backend.ortools;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.SetCover;

/**
 * One call, as it travels down a worker's standard input.
 *
 * @param seed not negative, as the engines demand
 * @param rows for each row, its columns
 * @param relaxation present if only the linear relaxation is wanted
 */
record Request(
    NativeEngine engine,
    int seed,
    Optional<Duration> timeLimit,
    int columnCount,
    int[][] rows,
    Optional<Relaxation> relaxation) {
  /** What a linear program has besides its matrix. */
  record Relaxation(double[] demands, BitSet basis, int mostSteps) {}

  private static final int STOP = 0;
  private static final int SOLVE = 1;
  private static final long NO_LIMIT = -1;

  /** Sends a call. Returns false if a stop cut it short, which leaves the stream unusable. */
  static boolean write(
      DataOutputStream out,
      NativeEngine engine,
      SetCover instance,
      Optional<Relaxation> relaxation,
      BackendContext context)
      throws IOException {
    out.write(SOLVE);
    out.writeUTF(engine.name());
    out.writeInt(Long.hashCode(context.seed()) & Integer.MAX_VALUE);
    out.writeInt(instance.columnCount());
    out.writeInt(instance.rowCount());
    for (int row = 0; row < instance.rowCount(); row++) {
      if (context.shouldStop()) {
        return false;
      }
      int[] columns = instance.columnsOf(row);
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * columns.length);
      bytes.asIntBuffer().put(columns);
      out.writeInt(columns.length);
      out.write(bytes.array());
    }
    out.writeLong(context.remainingTime().map(Duration::toMillis).orElse(NO_LIMIT));
    out.writeBoolean(relaxation.isPresent());
    if (relaxation.isPresent()) {
      writeRelaxation(out, relaxation.get());
    }
    out.flush();
    return true;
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
  static void writeStop(DataOutputStream out) throws IOException {
    out.write(STOP);
    out.flush();
  }

  /**
   * Returns the next call, or nothing for a stop.
   *
   * @throws EOFException once the parent has gone
   */
  static Optional<Request> read(DataInputStream in) throws IOException {
    if (in.readByte() == STOP) {
      return Optional.empty();
    }
    NativeEngine engine = NativeEngine.valueOf(in.readUTF());
    int seed = in.readInt();
    int columnCount = in.readInt();
    int[][] rows = new int[in.readInt()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new int[in.readInt()];
      byte[] bytes = new byte[Integer.BYTES * rows[row].length];
      in.readFully(bytes);
      ByteBuffer.wrap(bytes).asIntBuffer().get(rows[row]);
    }
    long millis = in.readLong();
    Optional<Duration> limit =
        millis == NO_LIMIT ? Optional.empty() : Optional.of(Duration.ofMillis(millis));
    Optional<Relaxation> relaxation =
        in.readBoolean() ? Optional.of(readRelaxation(in, rows.length)) : Optional.empty();
    return Optional.of(new Request(engine, seed, limit, columnCount, rows, relaxation));
  }
}
