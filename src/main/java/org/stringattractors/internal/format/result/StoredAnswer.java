package org.stringattractors.internal.format.result;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.io.InputBytes;

/** What a file that solve wrote, as JSON or for people, claims. None of it is verified. */
public record StoredAnswer(int[] positions, int lowerBound, boolean isJson) {
  private static final Pattern REPORT =
      Pattern.compile(
          "size \\d+, (?:optimal \\(proved minimum|feasible \\(not proved minimum; lower bound (\\d{1,9}))\\)\npositions: ([0-9,]+)\n");

  /** Refuses any other file, and JSON that says it is of another problem. */
  public static StoredAnswer read(InputBytes source, WholeProblem whole, PositionList.Frame frame) {
    Matcher report = REPORT.matcher(new String(source.bytes(), StandardCharsets.UTF_8));
    if (report.lookingAt()) {
      byte[] list = report.group(2).replace(',', '\n').getBytes(StandardCharsets.UTF_8);
      int[] positions =
          PositionList.read(new InputBytes("positions", list), frame).stream().toArray();
      int bound = report.group(1) == null ? positions.length : Integer.parseInt(report.group(1));
      return new StoredAnswer(positions, bound, false);
    }
    ResultSubject subject = ResultSubject.of(source);
    subject.requireProblem(whole);
    int[] positions = PositionList.read(source, frame).stream().toArray();
    return new StoredAnswer(
        positions, subject.namesWholeProblem() ? subject.claimedBound() : 0, true);
  }
}
