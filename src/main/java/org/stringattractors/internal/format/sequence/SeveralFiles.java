package org.stringattractors.internal.format.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.records.SampleNames;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/**
 * The records of several files, as one collection.
 *
 * @param reading how the first was read, which stands for all
 */
public record SeveralFiles(SymbolReading reading, NamedText named) {
  private record Part(String name, SymbolReading reading, NamedText named) {
    /** Returns what its symbols are. ASCII is the same as bytes and as characters. */
    String symbols() {
      InputKind kind = reading.kind();
      if (kind.isSequence() || kind == InputKind.INTS) {
        return kind.isSequence() ? "sequences" : "numbers";
      }
      return kind == InputKind.BYTES && !isAscii() ? "bytes" : "text";
    }

    boolean isAscii() {
      Text text = named.text();
      return IntStream.range(0, text.length()).allMatch(at -> text.symbolAt(at) < 0x80);
    }
  }

  /** Reads files as they are stored. Each is recognised, and unpacked, by itself. */
  public static SeveralFiles read(List<InputBytes> stored, ReadingRequest request) {
    List<String> samples = SampleNames.ofFiles(stored.stream().map(InputBytes::name).toList());
    List<Part> parts = stored.stream().map(file -> readOne(file, request)).toList();
    Part leader = leaderOf(parts);
    Text text = Text.collection(parts.stream().map(part -> part.named.text()).toList());
    Records records =
        Records.joined(parts.stream().map(part -> part.named.records()).toList(), samples);
    return new SeveralFiles(
        leader.reading,
        new NamedText(request.concatenates() ? inOneRecord(text, leader.reading) : text, records));
  }

  private static Part readOne(InputBytes stored, ReadingRequest request) {
    InputBytes source = request.staysPacked() ? stored : Unpacking.fully(stored);
    if (source.bytes().length == 0) {
      source.notice("is empty");
    }
    SymbolReading reading = request.settle(source);
    if (reading.kind() == InputKind.TREE || reading.kind() == InputKind.GRAPH) {
      throw source.error("is a " + reading.kind().label() + ", so it cannot go with other inputs");
    }
    return new Part(source.name(), reading, reading.readNamed(source));
  }

  /** Refuses files whose symbols mean different things, such as a README among genomes. */
  private static Part leaderOf(List<Part> parts) {
    List<Part> telling = new ArrayList<>(parts);
    if (parts.stream().anyMatch(part -> part.symbols().equals("bytes"))) {
      telling.removeIf(part -> part.symbols().equals("text") && part.isAscii());
    }
    Part first = telling.get(0);
    for (Part part : telling) {
      if (!part.symbols().equals(first.symbols())) {
        throw new InputException(
            "%s holds %s, but %s holds %s; leave one out, or say what all are with --input"
                .formatted(first.name, first.symbols(), part.name, part.symbols()));
      }
    }
    return telling.stream()
        .filter(part -> part.reading.kind() != InputKind.BYTES)
        .findFirst()
        .orElse(first);
  }

  private static Text inOneRecord(Text text, SymbolReading reading) {
    return reading.kind().isSequence()
        ? Text.ofBytes(
            new int[] {text.length()},
            symbols -> IntStream.range(0, text.length()).map(text::symbolAt).forEach(symbols))
        : Text.of(text.toArray());
  }
}
