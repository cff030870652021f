package org.stringattractors.internal.io;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into lines. It never waits for more while it holds a whole one. */
public final class LineSplitter {
  private final Reader in;
  private final boolean isEndedByReturn;
  private final int longest;
  private final char[] buffer = new char[1 << 13];
  private StringBuilder begun = new StringBuilder();
  private boolean isAfterReturn;
  private boolean isSkipping;
  private long count;

  /**
   * A line without its end.
   *
   * @param number counted from 1
   * @param content absent if it is too long
   */
  public record Line(long number, @Nullable String content) {}

  /** Lines end in LF or CRLF, and if asked in CR alone. */
  public LineSplitter(Reader in, boolean isEndedByReturn, int longest) {
    this.in = in;
    this.isEndedByReturn = isEndedByReturn;
    this.longest = longest;
  }

  /** Waits for the next lines that have an end. Returns none when the stream is over. */
  public List<Line> next() throws IOException {
    List<Line> lines = new ArrayList<>();
    for (int size; lines.isEmpty() && (size = in.read(buffer)) >= 0; ) {
      split(size, lines);
    }
    return lines;
  }

  /** Returns what follows the last line end, once the stream is over. */
  public Optional<Line> unended() {
    return begun.isEmpty() ? Optional.empty() : Optional.of(new Line(++count, begun.toString()));
  }

  private void split(int size, List<Line> lines) {
    int from = 0;
    for (int at = 0; at < size; at++) {
      char next = buffer[at];
      if (next == '\n' && isAfterReturn && isEndedByReturn) {
        from = at + 1;
      } else if (next == '\n' || (next == '\r' && isEndedByReturn)) {
        extend(from, at, lines);
        end(isAfterReturn && !isEndedByReturn, lines);
        from = at + 1;
      }
      isAfterReturn = next == '\r';
    }
    extend(from, size, lines);
  }

  private void extend(int from, int to, List<Line> lines) {
    if (!isSkipping && begun.length() + to - from > longest) {
      lines.add(new Line(++count, null));
      begun = new StringBuilder();
      isSkipping = true;
    }
    if (!isSkipping) {
      begun.append(buffer, from, to - from);
    }
  }

  private void end(boolean dropsReturn, List<Line> lines) {
    if (!isSkipping) {
      lines.add(new Line(++count, begun.substring(0, begun.length() - (dropsReturn ? 1 : 0))));
    }
    isSkipping = false;
    begun = new StringBuilder();
  }
}
