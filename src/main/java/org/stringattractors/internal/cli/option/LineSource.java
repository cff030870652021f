package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.LineReading;
import org.stringattractors.internal.format.sequence.ReadingRequest;
import org.stringattractors.internal.io.ArrivingInput;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.Text;

/** The input of --lines, yet to be opened, since that may wait for a pipe. */
public final class LineSource {
  private final String path;
  private final @Nullable InputBytes literal;
  private final ReadingRequest request;
  private final HeapNeed need;

  /** Takes a file, "-", or no path for --text. */
  public LineSource(Console console, TextOptions options, @Nullable String path) {
    ReadingRequest asked = options.format.request(true);
    need = HeapNeed.of(options.command);
    if (path != null && options.literal == null) {
      console.files.addInput(path);
      this.path = path;
      literal = null;
      request = asked;
      return;
    }
    literal = options.stored(console, path);
    this.path = literal.name();
    refuseIf(asked.encoding() != null, "--encoding applies to files, not to --text");
    InputKind byDefault = asked.column() > 0 ? InputKind.INTS : InputKind.TEXT;
    InputKind kind = asked.kind() == null ? byDefault : asked.kind();
    request = new ReadingRequest(kind, null, asked.concatenates(), false, asked.column(), true);
  }

  public String name() {
    return InputFiles.nameOf(path);
  }

  /** Returns whether all of it is there already. */
  public boolean isFile() {
    return literal != null || !ArrivingInput.isPipe(path);
  }

  public ArrivingInput open(Console console) throws IOException {
    if (literal != null) {
      return ArrivingInput.of(literal);
    }
    ArrivingInput input =
        ArrivingInput.open(path, console.in, request.staysPacked(), console::notice);
    if (input.head().bytes().length == 0) {
      input.head().notice("is empty");
    }
    return input;
  }

  public LineReading readingOf(ArrivingInput input, boolean hasArguments) {
    return new LineReading(input, request, isFile(), hasArguments);
  }

  /** Returns the length of the longest line that the heap could serve. */
  public int longest() {
    return (int) Math.min(Text.MAX_LENGTH, HeapLimit.size() / need.least());
  }

  public String whyTooLong() {
    return longest() == Text.MAX_LENGTH
        ? "it is longer than " + Text.MAX_LENGTH + ", the limit"
        : "it is longer than %s, so %s needs more than %s"
            .formatted(longest(), need.command(), HeapLimit.advice(4 * HeapLimit.size()));
  }
}
