package org.stringattractors.internal.cli.lines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.lines.Rows.Row;
import org.stringattractors.internal.format.sequence.LineReading;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.io.LineSplitter.Line;

/**
 * The lines that have been read and whose rows are not yet written: in order, and in bounded
 * memory. One thread adds, several answer, and one collects.
 */
final class Backlog {
  /** Generous, so that a script which writes many words before it reads is not blocked. */
  private static final long MOST_BYTES = Math.min(HeapLimit.size() / 16, 1 << 25);

  private static final long BYTES_OF_A_JOB = 128;

  /** More than these only burden the collector, so they are read only when rows have stalled. */
  private static final int ENOUGH_WAITING = 1 << 11;

  private static final long STALLED_NANOS = 200_000_000;

  /** While input is ready, rows are collected this often, and not one by one. */
  private static final long COLLECTING_NANOS = 20_000_000;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition mayAdd = lock.newCondition();
  private final Condition mayTake = lock.newCondition();
  private final Condition mayCollect = lock.newCondition();
  private final Deque<Job> waiting = new ArrayDeque<>();
  private final Deque<Job> begun = new ArrayDeque<>();
  private long lineBytes;
  private long rowBytes;
  private long lastCollected = System.nanoTime();
  private boolean hasAllLines;
  private boolean isClosed;
  private @Nullable Throwable failure;

  /** A line, and once it is done its row or else what went wrong. */
  static final class Job {
    final Line line;
    final LineReading reading;
    private boolean isDone;
    private @Nullable Row row;
    private @Nullable Throwable failure;

    private Job(Line line, LineReading reading) {
      this.line = line;
      this.reading = reading;
    }

    private long bytes() {
      String content = line.content();
      return BYTES_OF_A_JOB + (content == null ? 0 : content.length());
    }
  }

  /**
   * The next rows.
   *
   * @param isLast whether no more will come
   * @param isComplete whether every line has had its row by now
   * @param failure what ended the rows, if anything did
   */
  record Harvest(List<Row> rows, boolean isLast, boolean isComplete, @Nullable Throwable failure) {}

  /** Waits for room. Returns whether more lines are wanted. */
  boolean add(List<Line> lines, LineReading reading) throws InterruptedException {
    lock.lock();
    try {
      for (Line line : lines) {
        Job job = new Job(line, reading);
        waiting.add(job);
        lineBytes += job.bytes();
      }
      mayTake.signalAll();
      while (hasEnough() && !isClosed) {
        mayAdd.awaitNanos(STALLED_NANOS);
      }
      return !isClosed;
    } finally {
      lock.unlock();
    }
  }

  private boolean hasEnough() {
    return lineBytes > MOST_BYTES
        || (waiting.size() > ENOUGH_WAITING && System.nanoTime() - lastCollected < STALLED_NANOS);
  }

  /** Says that no more lines come, and what went wrong if the input has not simply ended. */
  void endLines(@Nullable Throwable cause) {
    lock.lock();
    try {
      hasAllLines = !isClosed;
      failure = cause;
      mayCollect.signal();
    } finally {
      lock.unlock();
    }
  }

  /** Waits for a line. Returns none once it is closed. */
  @Nullable Job take() {
    lock.lock();
    try {
      while (!isClosed && (waiting.isEmpty() || rowBytes > MOST_BYTES)) {
        mayTake.awaitUninterruptibly();
      }
      if (isClosed) {
        return null;
      }
      if (waiting.size() == ENOUGH_WAITING / 2) {
        mayAdd.signal();
      }
      begun.add(waiting.element());
      return waiting.remove();
    } finally {
      lock.unlock();
    }
  }

  void finish(Job job, @Nullable Row row, @Nullable Throwable cause) {
    lock.lock();
    try {
      job.isDone = true;
      job.row = row;
      job.failure = cause;
      rowBytes += row == null ? 0 : row.bytes().length;
      if (isDue()) {
        mayCollect.signal();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Waits a moment at most, and returns the rows that are due. */
  Harvest collect() throws InterruptedException {
    lock.lock();
    try {
      for (long left = COLLECTING_NANOS; left > 0 && !isDue(); ) {
        left = mayCollect.awaitNanos(left);
      }
      return harvest();
    } finally {
      lock.unlock();
    }
  }

  private boolean isDue() {
    return begun.isEmpty()
        ? isOver()
        : begun.element().isDone && (waiting.isEmpty() || rowBytes > MOST_BYTES || isClosed);
  }

  private Harvest harvest() {
    List<Row> rows = new ArrayList<>();
    while (!begun.isEmpty() && begun.element().isDone) {
      Job job = begun.remove();
      if (job.row == null) {
        return new Harvest(rows, true, false, job.failure);
      }
      rows.add(job.row);
      lineBytes -= job.bytes();
      rowBytes -= job.row.bytes().length;
    }
    if (!rows.isEmpty()) {
      lastCollected = System.nanoTime();
      mayAdd.signal();
      mayTake.signalAll();
    }
    boolean isLast = begun.isEmpty() && isOver();
    boolean isAtEnd = isLast && hasAllLines && waiting.isEmpty();
    return new Harvest(rows, isLast, isAtEnd && failure == null, isAtEnd ? failure : null);
  }

  private boolean isOver() {
    return isClosed || (hasAllLines && waiting.isEmpty());
  }

  /** Lets no more lines be begun. */
  void close() {
    lock.lock();
    try {
      isClosed = true;
      mayAdd.signal();
      mayTake.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
