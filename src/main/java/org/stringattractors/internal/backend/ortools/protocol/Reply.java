package org.stringattractors.internal.backend.ortools.protocol;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.stringattractors.internal.format.Tables;

/**
 * One line from a worker. Native code shares its standard output, so each reply bears a mark and
 * any other line is passed over.
 */
public record Reply(Kind kind, String text) {
  private static final String MARK = "@attractor ";

  /** Shows that the line is whole, and not cut off by the end of the process. */
  private static final String END = " @";

  public enum Kind {
    /** The native library is loaded. The text is its version. */
    READY,
    /** The columns of a better cover. */
    COVER,
    /** A better lower bound. */
    BOUND,
    /** A vertex of the relaxation, as {@link Vertices#decode} reads it. */
    VERTEX,
    /** The text says why the engine does not take a setting. The call goes on to its end. */
    REFUSED,
    /** The call is over. */
    DONE,
    /** The text says what went wrong. The worker takes no more calls. */
    FAILED,
    /** Never sent: it stands for the end of the output. */
    ENDED
  }

  public static Reply of(Kind kind, int... numbers) {
    return new Reply(kind, Tables.joined(numbers, 0, " "));
  }

  public static Optional<Reply> parse(String line) {
    for (Kind kind : Kind.values()) {
      String start = MARK + kind + " ";
      int end = line.length() - END.length();
      if (line.startsWith(start) && line.endsWith(END) && end >= start.length()) {
        return Optional.of(new Reply(kind, line.substring(start.length(), end)));
      }
    }
    return Optional.empty();
  }

  public int[] numbers() {
    return text.isEmpty()
        ? new int[0]
        : Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  /** Prints the line in one write, after a line break that ends whatever came before. */
  public void printTo(PrintStream out) {
    String line = MARK + kind + " " + text.replace('\n', ' ').replace('\r', ' ') + END;
    out.writeBytes(("\n" + line + "\n").getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
