package org.stringattractors.internal.format.sequence;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.sequence.SymbolReading.Flag;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.problem.InputException;

/**
 * What the user says of a file, and the one place that settles what it is: by the kind that is
 * named, else by unmistakable content, else by its extension.
 *
 * @param column the column of a table of ints, counted from 1, or 0
 */
public record ReadingRequest(
    @Nullable InputKind kind,
    @Nullable Charset encoding,
    boolean concatenates,
    boolean keepsGaps,
    int column,
    boolean staysPacked) {
  public static final ReadingRequest NONE = new ReadingRequest(null, null, false, false, 0, false);

  /** Returns how to read a file as one text, or refuses it. */
  public SymbolReading settle(InputBytes source) {
    return kind != null ? as(kind) : recognise(source, false);
  }

  /** The same for a file with a problem on each line. */
  SymbolReading settleLines(InputBytes source) {
    return kind != null ? as(kind) : recognise(source, true);
  }

  /** Returns the reading of a kind, unless the request contradicts it. */
  public SymbolReading as(InputKind chosen, Flag... more) {
    Optional<String> contradiction = contradiction(chosen);
    if (contradiction.isPresent()) {
      throw new InputException(contradiction.get());
    }
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(Set.of(more));
    if (concatenates) {
      flags.add(Flag.CONCATENATE);
    }
    if (keepsGaps && chosen.isSequence()) {
      flags.add(Flag.KEEP_GAPS);
    }
    return new SymbolReading(chosen, encoding, flags, column);
  }

  /** Returns whether it says anything of what the symbols are. */
  public boolean namesSymbols() {
    return kind != null || encoding != null || concatenates || keepsGaps || column > 0;
  }

  boolean admits(InputKind other) {
    return (kind == null || kind == other)
        && (!keepsGaps || other.isSequence())
        && contradiction(other).isEmpty();
  }

  private Optional<String> contradiction(InputKind chosen) {
    if (encoding != null && chosen == InputKind.BYTES) {
      return Optional.of("--encoding does not apply to --input bytes");
    }
    if (concatenates && !chosen.isSequence() && chosen != InputKind.LINES) {
      return Optional.of(
          "--concatenate applies to FASTA, FASTQ, GenBank, GFA and lines only; give --input fasta or --input lines");
    }
    if (column > 0 && chosen != InputKind.INTS) {
      return Optional.of(
          "--column applies to --input ints and to files of positions, not to " + chosen.label());
    }
    return Optional.empty();
  }

  private SymbolReading recognise(InputBytes source, boolean byLines) {
    if (Unpacking.isPacked(source)) {
      refuse(source, staysPacked ? Optional.empty() : SequenceTar.refusal(source));
      return as(encoding == null ? InputKind.BYTES : InputKind.TEXT);
    }
    boolean isText = encoding != null || TextDecoding.isMarkedText(source.bytes());
    byte[] content = isText ? SymbolReading.asUtf8(source, encoding).bytes() : source.bytes();
    Sample sample = Sample.of(content);
    Optional<InputKind> named = InputKind.ofFileName(source.fileName());
    if (column > 0) {
      return as(SequenceLook.of(sample).or(() -> named).orElse(InputKind.INTS));
    }
    Optional<InputKind> known =
        sample.isBareWord() && ForeignFormat.byName(source.fileName()).isEmpty()
            ? named
            : formatOf(source, sample, named, byLines);
    if (known.isPresent()) {
      return as(known.get());
    }
    if (byLines) {
      return as(isText || needsDecoding(content) ? InputKind.TEXT : InputKind.BYTES);
    }
    return sample.lines().size() <= 1 && isWord(source, content, isText)
        ? as(InputKind.TEXT, Flag.WORD)
        : as(isText ? InputKind.TEXT : InputKind.BYTES);
  }

  /** Returns nothing for a plain text, and refuses what is none or could be several things. */
  private static Optional<InputKind> formatOf(
      InputBytes source, Sample sample, Optional<InputKind> named, boolean byLines) {
    refuse(source, ForeignFormat.byHeading(sample).map(ForeignFormat::refusal));
    Optional<InputKind> known = SequenceLook.of(sample);
    // The edges of a tree may have the shape of anything.
    if (named.filter(kind -> !kind.isSequence()).isPresent()) {
      return known.filter(kind -> kind != InputKind.GFA).or(() -> named);
    }
    if (known.isPresent()) {
      return known;
    }
    Optional<ForeignFormat> byName = ForeignFormat.byName(source.fileName());
    refuse(source, byName.or(() -> ForeignFormat.byRows(sample)).map(ForeignFormat::refusal));
    if (named.isEmpty()) {
      Optional<Ambiguity> doubt = Ambiguity.of(sample);
      refuse(
          source, doubt.filter(any -> !byLines || !any.isSettledByLines()).map(Ambiguity::refusal));
    }
    return named;
  }

  private static void refuse(InputBytes source, Optional<String> refusal) {
    if (refusal.isPresent()) {
      throw source.error(refusal.get());
    }
  }

  /** A bare line of ASCII is the same word as bytes, and so is left to be read as that. */
  private static boolean isWord(InputBytes source, byte[] content, boolean isText) {
    WordLine line = WordLine.of(content).orElse(null);
    if (line == null || (line.isAscii() && line.length() == content.length && !isText)) {
      return false;
    }
    if (line.isAscii() || isUtf8Text(content)) {
      return true;
    }
    if (line.length() < content.length) {
      throw source.error(
          "is one line, but not UTF-8; name its encoding with --encoding, such as windows-1252, or give --input bytes for its raw bytes");
    }
    return false;
  }

  /** Each line is to be the word that it would be as a file of its own. */
  private static boolean needsDecoding(byte[] content) {
    for (int i = 0; i < content.length; i++) {
      if (content[i] < 0
          || (content[i] == '\r' && (i + 1 == content.length || content[i + 1] != '\n'))) {
        return isUtf8Text(content);
      }
    }
    return false;
  }

  static boolean isUtf8Text(byte[] content) {
    return TextDecoding.allMatch(content, StandardCharsets.UTF_8, c -> !TextDecoding.isBinary(c));
  }
}
