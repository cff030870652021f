package org.stringattractors.internal.format.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stringattractors.internal.io.InputFiles;

/**
 * What the head of a certificate or a model says of its text.
 *
 * @param length the number of symbols, or -1 if it does not say
 * @param hash the start of the text's hash, in hexadecimal
 */
public record StatedText(Optional<SymbolReading> reading, long length, String hash) {
  private static final int HEAD = 1 << 16;

  /** Looks ahead in a stream of plain ASCII that supports marks. */
  public static StatedText peek(InputStream in) throws IOException {
    String head = new String(InputFiles.peek(in, HEAD), StandardCharsets.US_ASCII);
    return new StatedText(
        find("^[ \t]*+input[ \t]++(.*)", head).flatMap(SymbolReading::ofLabel),
        find("^[c*\\\\ \t]*+length:?[ \t]++([0-9]{1,10})", head).map(Long::parseLong).orElse(-1L),
        find("^[c*\\\\ \t]*+(?:sha256|text-hash:)[ \t]++([0-9a-f]{32,})", head).orElse("-"));
  }

  private static Optional<String> find(String line, String head) {
    return Pattern.compile(line, Pattern.MULTILINE)
        .matcher(head)
        .results()
        .findFirst()
        .map(found -> found.group(1));
  }
}
