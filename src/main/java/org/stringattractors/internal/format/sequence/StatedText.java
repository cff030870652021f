package org.stringattractors.internal.format.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.sequence.SymbolReading.Flag;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/**
 * What a certificate, a model or a result says of its text. That is enough to find how the input
 * was read, be it with other options or by a release that read such files otherwise.
 *
 * @param reading how it says to read the input
 * @param kind what a result says instead
 * @param length the number of symbols, or -1 if it is about no text
 * @param hasHash whether a text of that length is the one
 */
public record StatedText(
    Optional<SymbolReading> reading,
    Optional<InputKind> kind,
    long length,
    Predicate<Text> hasHash) {
  private static final int HEAD = 1 << 16;

  private static final List<InputKind> TEXT_KINDS =
      List.of(
          InputKind.BYTES,
          InputKind.FASTA,
          InputKind.FASTQ,
          InputKind.GENBANK,
          InputKind.GFA,
          InputKind.TEXT,
          InputKind.LINES,
          InputKind.INTS);

  /** What releases up to 0.2.0 took without being told. */
  private static final List<Charset> ONCE_GUESSED =
      List.of(
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE,
          StandardCharsets.ISO_8859_1);

  /** Looks ahead in a certificate or model, a stream of plain ASCII that supports marks. */
  public static StatedText peek(InputStream in, Function<Text, String> hashOf) throws IOException {
    String head = new String(InputFiles.peek(in, HEAD), StandardCharsets.US_ASCII);
    Optional<String> hash = find("^[c*\\\\ \t]*+(?:sha256|text-hash:)[ \t]++([0-9a-f]{32,})", head);
    return new StatedText(
        find("^[ \t]*+input[ \t]++(.*)", head).flatMap(SymbolReading::ofLabel),
        Optional.empty(),
        hash.flatMap(any -> find("^[c*\\\\ \t]*+length:?[ \t]++([0-9]{1,10})", head))
            .map(Long::parseLong)
            .orElse(-1L),
        text -> hashOf.apply(text).startsWith(hash.orElseThrow()));
  }

  private static Optional<String> find(String line, String head) {
    return Pattern.compile(line, Pattern.MULTILINE)
        .matcher(head)
        .results()
        .findFirst()
        .map(found -> found.group(1));
  }

  /** Returns whether it is about a text that was read so. Agreeing in that spares the hash. */
  public boolean is(Text text, SymbolReading used) {
    boolean agrees = reading.equals(Optional.of(used)) || kind.equals(Optional.of(used.kind()));
    return agrees ? text.length() == length : is(text);
  }

  public boolean is(Text text) {
    return text.length() == length && hasHash.test(text);
  }

  /** Returns a reading that gives the text and does not contradict the request. */
  public Optional<SymbolReading> readingOf(InputBytes source, ReadingRequest request) {
    InputBytes silent = new InputBytes(source.name(), source.bytes());
    return candidates(source, request).stream().filter(each -> gives(each, silent)).findFirst();
  }

  /**
   * Returns a request, and then those under which several files may be the text and which do not
   * contradict it. Such files need not be of one kind.
   */
  public List<ReadingRequest> requestsAfter(ReadingRequest asked) {
    Set<ReadingRequest> requests = new LinkedHashSet<>(List.of(asked));
    SymbolReading said =
        reading.or(() -> kind.map(any -> new SymbolReading(any, null))).orElse(null);
    if (said != null && !asked.namesSymbols()) {
      for (boolean keepsGaps : List.of(said.has(Flag.KEEP_GAPS), true)) {
        for (boolean namesKind : List.of(false, true)) {
          requests.add(
              new ReadingRequest(
                  namesKind ? said.kind() : null,
                  said.encoding(),
                  said.has(Flag.CONCATENATE),
                  keepsGaps,
                  said.column(),
                  asked.staysPacked()));
        }
      }
    }
    return List.copyOf(requests);
  }

  private boolean gives(SymbolReading candidate, InputBytes source) {
    try {
      return (candidate.kind() != InputKind.BYTES || source.bytes().length == length)
          && is(candidate.read(source));
    } catch (InputException e) {
      return false;
    }
  }

  private List<SymbolReading> candidates(InputBytes source, ReadingRequest request) {
    List<SymbolReading> plain = new ArrayList<>();
    if (!request.namesSymbols() && reading.isPresent()) {
      plain.add(reading.get());
    } else {
      kind.map(List::of).orElse(TEXT_KINDS).stream()
          .filter(request::admits)
          .map(request::as)
          .forEach(plain::add);
    }
    if (Unpacking.isPacked(source)) {
      return plain.stream().filter(each -> each.kind() == InputKind.BYTES).toList();
    }
    List<SymbolReading> all = new ArrayList<>(plain);
    for (SymbolReading each : plain) {
      if (each.kind().isSequence()) {
        all.add(each.with(Flag.KEEP_GAPS));
        all.add(each.with(Flag.KEEP_GAPS).with(Flag.UNCHECKED));
      } else if (each.kind() == InputKind.INTS) {
        all.add(each.with(Flag.UNCHECKED));
      } else if (each.kind() == InputKind.TEXT) {
        all.add(each.with(Flag.WORD));
      }
    }
    if (!TextDecoding.allMatch(source.bytes(), StandardCharsets.UTF_8, c -> c != 0)) {
      for (SymbolReading each : List.copyOf(all)) {
        if (each.encoding() == null && each.kind() != InputKind.BYTES) {
          ONCE_GUESSED.forEach(
              charset ->
                  all.add(new SymbolReading(each.kind(), charset, each.flags(), each.column())));
        }
      }
    }
    return all;
  }
}
