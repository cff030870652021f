package org.stringattractors.internal.cli.compress;

import java.io.IOException;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.io.AtomicFile;

/**
 * Delivers the file that pack or convert made, and a report when standard output is free for it.
 */
record CompressedOutput(Console console, OutputOptions output, InputText input, int attractorSize) {

  /**
   * Writes the file to its target, or else to standard output unless JSON goes there.
   *
   * @param figures the file's size and shape, as JSON fields
   * @param summary the same for people
   */
  void write(AtomicFile.Content file, JsonObject figures, String summary) throws IOException {
    if (output.target().isEmpty() && output.json) {
      console.notice("only the figures are printed; -o FILE also writes the file");
    } else {
      output.write(console, file);
    }
    if (output.json) {
      figures
          .put("attractorSize", attractorSize)
          .put("length", input.text().length())
          .put("input", input.kind())
          .writeLine(console.out);
    } else if (output.target().isPresent()) {
      console.notice(
          "wrote %s: %s, from %s symbols and an attractor of size %s"
              .formatted(output.target().get(), summary, input.text().length(), attractorSize));
    }
  }
}
